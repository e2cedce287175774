/** Spanish words reduced so that accents, number, gender and a lost tilde do not matter. */
import { wordSet } from '../names/words';
import { fold } from '../text/spelling';

export interface Word {
  /** As written. */
  text: string;
  plain: string;
  /** Without its plural ending, but with its gender. */
  singular: string;
  stem: string;
}

const EMPTY_WORDS = wordSet(
  `a al ante con de del desde e el en entre etc la las lo los o para por segun sobre su sus u un una y como que
  asi sin the and of general generalidades introduccion elementos elemental principios fundamentos nociones curso lecciones apuntes
  guia breve basico basica nuevo nueva tomo volumen edicion siglo propiamente dicho dicha`,
);

// A science, its adjective and its practitioner: geología, geológico, geólogo.
const LEARNED_ENDING = /(?<=.{2}(?:log|graf|nom|sof|metr|gog|iatr))ic?$/;

function stemOf(plain: string): string {
  const stem = plain
    .replace(/z$/, 'c')
    .replace(/(?<=.{3})[aeos]+$/, '')
    .replace(LEARNED_ENDING, '');
  return stem.length > 3 ? stem.replace(/(?<=.{3})z$/, 'c') : stem;
}

export function searchWords(text: string): Word[] {
  return (text.normalize('NFC').match(/\p{L}+/gu) ?? [])
    .map((word) => ({ text: word, plain: fold(word).replaceAll('ñ', 'n') }))
    .filter(({ plain }) => !EMPTY_WORDS.has(plain) && !/^[ivx]+$/.test(plain))
    .map((word) => ({
      ...word,
      singular: word.plain.replace(/(?<=.{2})e?s?$/, '').replace(/z$/, 'c'),
      stem: stemOf(word.plain),
    }));
}
