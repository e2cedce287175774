/** Spanish words reduced so that accents, number and gender do not matter. */
import { wordSet } from '../names/words';
import { fold } from '../text/spelling';

export interface Word {
  /** As written. */
  text: string;
  plain: string;
  stem: string;
}

const EMPTY_WORDS = wordSet(
  `a al ante con de del desde e el en entre etc la las lo los o para por segun sobre su sus u un una y como que
  general generales generalidades introduccion elementos elemental principios fundamentos nociones curso lecciones apuntes
  guia breve basico basica nuevo nueva tomo volumen edicion siglo propiamente dicho dicha`,
);

function stemOf(plain: string): string {
  const stem = plain.replace(/z$/, 'c').replace(/(?<=.{3})[aeos]+$/, '');
  return stem.length > 3 ? stem.replace(/(?<=.{3})z$/, 'c') : stem;
}

export function searchWords(text: string): Word[] {
  return (text.normalize('NFC').match(/\p{L}+/gu) ?? [])
    .map((word) => ({ text: word, plain: fold(word) }))
    .filter(({ plain }) => !EMPTY_WORDS.has(plain) && !/^[ivx]+$/.test(plain))
    .map((word) => ({ ...word, stem: stemOf(word.plain) }));
}
