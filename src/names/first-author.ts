/** Finds the first author in a cell that goes on to co-authors or a statement of responsibility. */
import { dropOthers, isAddition } from './additions';
import { isPlainlyDirect } from './author-lists';
import { isForename, isOnlyForename } from './name-lists';
import { isParticle } from './particles';
import { statementStart } from './roles';
import { isInitial, splitWords, type Word } from './words';

const NEXT_AUTHOR = /[;:/&]/;
const SPACED_DASH = /\s[-‐‑–—]+\s?|[-‐‑–—]\s|—/;
const COMMA = /[,，،]/;

function areForenames(words: Word[]): boolean {
  return words.every((word) => isForename(word) || isInitial(word) || isParticle(word));
}

function beforeSeparator(text: string): string {
  if (!NEXT_AUTHOR.test(text)) return text;
  const [first = '', second] = text.split(NEXT_AUTHOR).filter((part) => /[\p{L}\p{N}]/u.test(part));
  // "Palma; Ricardo" has a mistyped comma.
  const isOneName = second !== undefined && !COMMA.test(first) && areForenames(splitWords(second));
  return isOneName && !isPlainlyDirect(splitWords(first)) ? `${first},${second}` : first;
}

/** A dash parts two whole names. In "Riva - Agüero, José" and "Reboul, Anne - Marie" it is a hyphen. */
function beforeDash(text: string): string {
  if (!SPACED_DASH.test(text)) return text;
  const parts = text.split(SPACED_DASH);
  const end = parts.findIndex((part, at) => {
    const before = parts.slice(0, at).join('-');
    const [name, next] = [splitWords(before), splitWords(part.split(COMMA, 1)[0] ?? '')];
    if (name.length < 2) return false;
    if (COMMA.test(before)) return next.length > 1 || !next.every(isOnlyForename);
    return next.length > 1 && !areForenames(name);
  });
  return end < 0 ? text : parts.slice(0, end).join('-');
}

export function firstAuthorOf(text: string): string {
  return beforeDash(beforeSeparator(text));
}

/** The parts between commas as far as any statement, without those that only give a role or a degree. */
export function splitParts(text: string): Word[][] {
  const parts: Word[][] = [];
  for (const part of text.split(COMMA)) {
    const all = dropOthers(splitWords(part));
    const end = statementStart(all, parts.length === 0 ? 1 : 0);
    const words = end < 0 ? all : all.slice(0, end);
    if (parts.length === 0 ? words.length > 0 : !isAddition(words)) parts.push(words);
    if (end >= 0) break;
  }
  return parts;
}
