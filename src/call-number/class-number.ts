/** A class number by itself: its prefix, its scheme, and what makes two of them the same. */
import { plainText } from './plain-text';

export type Scheme = 'lc' | 'dewey' | 'other';

export interface ClassNumber {
  /** What stands before the class: `REF`, `Foll`. */
  prefix: string;
  /** What parts the prefix from the class, where it was written with one. */
  separator?: string;
  /** As written, less Dewey's segmentation marks. */
  number: string;
  /** `dewey` is any decimal scheme, and `other` is text with no figure. */
  scheme: Scheme;
}

const SEPARATOR = '[\\s./,;_·|–—-]';
const OUTER_SEPARATORS = new RegExp(`^${SEPARATOR}+|${SEPARATOR}+$`, 'g');
// LC has no class in I, O, W, X or Y but NLM has W; no three-letter one but in D and K.
const LC_LETTERS = /(?<![\p{L}\d(])(?:[A-HJ-NP-WZ][A-Z]?|[DK][A-Z]{2}) ?$/iu;
const THREE_FIGURES = /^\d{3}(?!\d)/;
const NEVER_LC = /^0\d\d(?!\d)|^\d{3}\.\d{5}/;
const SLASHED = /^\d{3}(?:[.,]\d+)? ?[/_-]/;

export const withoutOuterSeparators = (text: string): string => text.replace(OUTER_SEPARATORS, '');

/**
 * Where the class begins in plain text that has a figure. One letter before three figures (`T869.56`) is LC or a
 * prefix, and only `likely`, the scheme of the books around it, can settle that.
 */
export function classStart(plain: string, likely?: Scheme): { at: number; scheme: Scheme } {
  const figure = plain.search(/\d/);
  if (figure === 0) return { at: 0, scheme: 'dewey' };
  const letters = LC_LETTERS.exec(plain.slice(0, figure));
  const number = plain.slice(figure);
  if (!letters) return { at: /[("«[=]*$/.exec(plain.slice(0, figure))?.index ?? figure, scheme: 'dewey' };
  const mayBePrefix = THREE_FIGURES.test(number) && !/^[A-Z]{2}/.test(letters[0]);
  const isPrefix =
    mayBePrefix && (NEVER_LC.test(number) || likely === 'dewey' || (!likely && SLASHED.test(number)));
  return isPrefix ? { at: figure, scheme: 'dewey' } : { at: letters.index, scheme: 'lc' };
}

/** Reads text that is all prefix and class. */
export function readClass(text: string): ClassNumber {
  const plain = withoutOuterSeparators(plainText(text).plain);
  if (!/\d/.test(plain)) return { prefix: '', separator: '', number: plain, scheme: 'other' };
  const { at, scheme } = classStart(plain);
  const prefix = withoutOuterSeparators(plain.slice(0, at));
  return { prefix, separator: plain.slice(prefix.length, at), number: plain.slice(at), scheme };
}

/** The letters, numbers and signs that make a class what it is, whatever stands between them. */
export function classAtoms(number: string): string[] {
  return (
    number
      .toUpperCase()
      .replace(/(?<=\d) ?[.,] ?(?=\d)/g, '.')
      .match(/\p{L}+|\d+(?:\.\d+)*|[():=+]|-(?=\d)/gu) ?? []
  ).filter((atom, index, atoms) => atom !== '-' || /\d|\)/.test(atoms[index - 1] ?? ''));
}

/** Of a class with no prefix. */
export function classKeyOf(number: string): string {
  return /^\d*(?:\.\d+)?$/.test(number) ? number : classAtoms(number).join(' ');
}

/** Equal for every way to write one class. It is part of the settings' format. */
export function classKey(text: string): string {
  return classKeyOf(readClass(text).number);
}

export function sameClass(a: string, b: string): boolean {
  return classKey(a) === classKey(b);
}

/** The first two numbers in a class or a call number. They find a class's items however each is to be read. */
export function leadingNumbers(text: string): string[] {
  const numbers = plainText(text).plain.match(/\d+(?: ?[.,] ?\d+)*/g) ?? [];
  return numbers.slice(0, 2).map((number) => number.replace(/\D+/g, '.'));
}

// Whatever is no part of an atom: separators, and also the quotes and brackets of a decimal class.
const GAP = /[^\p{L}\d():=+]/u;
const AFTER_CLASS = /^(["»”\]>]*)(?:[^\p{L}\d()=+]*(?:\p{L}|$))/u;

/** Rule S1: where this class stands in a plain call number, after any prefix. Nothing if it is of another class. */
export function findClass(plain: string, number: string): { from: number; to: number } | undefined {
  // Compared piece by piece, since compiling a pattern for each class would cost more than a book's whole mark.
  const atoms = classAtoms(number);
  const text = plain.replace(/\p{Ll}/gu, (letter) => letter.toUpperCase().charAt(0));
  // A prefix has no figures.
  const figure = text.search(/\d|$/);
  for (let from = 0; from <= figure; from++) {
    const mayBegin = from === 0 || from === figure || GAP.test(text.charAt(from - 1));
    const end = mayBegin ? endOfAtoms(text, from, atoms) : -1;
    if (end < 0 || /^\p{L}{2}/u.test(text.slice(end - 1))) continue;
    const closing = AFTER_CLASS.exec(text.slice(end))?.[1];
    if (closing !== undefined) return { from, to: end + closing.length };
  }
  return undefined;
}

/** Where the atoms end if the text has them from `start`, or else -1. */
function endOfAtoms(text: string, start: number, atoms: string[]): number {
  let at = start;
  for (const atom of atoms) {
    while (at > start && !text.startsWith(atom.charAt(0), at) && GAP.test(text.charAt(at))) at++;
    for (const character of atom) {
      const point = character === '.' ? /^ ?[.,] ?/.exec(text.slice(at, at + 3))?.[0] : undefined;
      if (!point && text[at] !== character) return -1;
      at += point?.length ?? 1;
    }
  }
  return at;
}
