import { bodyType, isBodyNoun } from './bodies';
import { wordKey, wordSet } from './words';

/** What a piece of text stands for. A meeting is marked as a body is. */
export type EntryKind = 'person' | 'body' | 'title';

export interface KindGuess {
  kind: EntryKind;
  /** Read as a name, but a title of this shape is common too ("La Torre", "La Celestina"). */
  mayBeTitle: boolean;
}

const TITLE_OPENERS = wordSet(`
  anales antologia apuntes atlas boletin catalogo compendio cuentos curso diccionario enciclopedia ensayos
  estudios fundamentos guia historia introduccion manual memorias obras poemas principios revista teoria
  tratado dictionary handbook history introduction`);
const NEVER_IN_NAMES = wordSet('como con desde en entre hacia para por que sobre su sus un una and for the');
const ARTICLES = wordSet('el la las lo los un una unas unos the');
const SURNAME_ARTICLES = wordSet('el la las lo');
const PARTICLES = wordSet('da das de del della den der di do dos du e el i la las le los van von y');
const MAX_NAME_WORDS = 10;

const isLowerCase = (word: string): boolean => /^\p{Ll}\P{Lu}*$/u.test(word);

/** Judges by the text's shape alone, so the interface always shows the guess and lets it be changed. */
export function guessKind(text: string): KindGuess {
  const guess = guessByShape(text);
  return guess.kind === 'person' && bodyType(text) ? { ...guess, kind: 'body' } : guess;
}

function guessByShape(text: string): KindGuess {
  const [beforeComma = '', afterComma] = text.replace(/^[^\p{L}\p{N}]+/u, '').split(/,\s*(?=\S)/);
  const words: string[] = beforeComma.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}'’-]*/gu) ?? [];
  const folded = words.map(wordKey);
  const [first = ''] = folded;
  const isCapitalised = !isLowerCase(words[0] ?? '');
  const commonWords = isCapitalised ? words.filter((word) => isLowerCase(word) && !PARTICLES.has(word)) : [];
  const hasArticle = ARTICLES.has(first) && words.length > 1;
  const surely = (kind: EntryKind): KindGuess => ({ kind, mayBeTitle: false });

  if (TITLE_OPENERS.has(first) && words.length > 1) return surely('title');
  if (hasArticle && afterComma === undefined && commonWords.includes(words[1] ?? '')) return surely('title');
  if (folded.slice(0, 3).some(isBodyNoun) && bodyType(text)) return surely('body');
  if (/^\d/.test(first) || words.length > MAX_NAME_WORDS) return surely('title');
  if (words.length > 2 && folded.some((word) => NEVER_IN_NAMES.has(word))) return surely('title');
  if (hasArticle && !SURNAME_ARTICLES.has(first)) return surely('title');
  if (afterComma !== undefined) return { kind: 'person', mayBeTitle: hasArticle && commonWords.length > 0 };

  const isPhrase = folded.slice(1).some((word) => PARTICLES.has(word));
  if (isPhrase && (hasArticle || commonWords.length > 1)) return surely('title');
  if (hasArticle && first === 'el') return surely('title');
  return { kind: 'person', mayBeTitle: hasArticle || commonWords.length > 0 };
}
