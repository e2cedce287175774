/** SQL LIKE patterns that find all of a query's items and few others. The engine sorts out the rest. */
import type { ShelfQuery } from '../../fill/types';

const escape = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

// What may stand between the class and its mark: up to four characters of any kind, or a run of spaces.
const GAPS = ['', '_', '__', '___', '____', '  %'];

/** The class, after any prefix and however it is spaced. It ends where the class does. */
export function classPattern({ classPieces }: ShelfQuery): string {
  return `%${classPieces.map(escape).join('%')}`;
}

/** A class whose figures stand together, with any one character for its point. */
function closePattern(number: string): string {
  const pieces = number.match(/\p{L}+|\d+(?:\.\d+)*/gu) ?? [];
  return `%${pieces.join('%').replaceAll('.', '_')}`;
}

/** The whole class, with few of its look-alikes: `classPattern` for 869.56 also finds `869.5 V36`. */
export function wholeClassPatterns({ classSpellings: [number = ''] }: ShelfQuery): string[] {
  const decimals = /^\d{3}\.(\d+)$/.exec(number)?.[1] ?? '';
  // Where a segmentation mark may first stand: before the point, or before a decimal.
  const breaks = [...decimals].map((_figure, at) => '000.'.length + at);
  const segmented = (decimals ? ['000'.length, ...breaks] : []).flatMap((at) =>
    ['/', "'"].map((sign) => `%${number.slice(0, at)}${sign}${[...number.slice(at)].join('%')}%`),
  );
  const spaced = number.includes('.') ? [`${closePattern(number).replace('_', '__')}%`] : [];
  return [`${closePattern(number)}%`, ...spaced, ...segmented];
}

/** The classes that only begin as this one does. */
export function longerClassPatterns({ classSpellings: [number = ''] }: ShelfQuery): string[] {
  const starts = number.includes('.') ? [number] : [number, `${number}.`];
  return /\d$/.test(number)
    ? starts.flatMap((start) => [...'0123456789'].map((figure) => `${escape(start)}${figure}%`))
    : [];
}

export function slipPatterns({ slipClasses = [] }: ShelfQuery): string[] {
  return slipClasses.flatMap((slip) => [...' ./-'].map((end) => `${closePattern(slip)}${end}%`));
}

/** A stored Ñ may be an N and a combining tilde. */
export function markLetters({ markStarts }: ShelfQuery): string[] {
  const letters = markStarts.map((start) => start.charAt(0));
  return [...new Set(letters.flatMap((letter) => (letter === 'Ñ' ? ['Ñ', 'N'] : [letter])))];
}

/** A digit may follow its letter after a stray space. */
export function markBeginnings({ markStarts }: ShelfQuery): string[] {
  const spellings = markStarts.flatMap((start) => [
    start,
    start.replace(/\d/, ' $&'),
    start.normalize('NFD'),
  ]);
  return [...new Set(spellings)];
}

export function markPatterns(query: ShelfQuery, beginnings: string[]): string[] {
  return beginnings.flatMap((beginning) =>
    GAPS.map((gap) => `${classPattern(query)}${gap}${escape(beginning)}%`),
  );
}

/** The column ignores accents, but a combining one is a character of its own that needs room. */
export function authorPatterns({ authorWords }: Pick<ShelfQuery, 'authorWords'>): string[] {
  const word = (text: string): string => escape(text).replace(/[aeiounc]|[^ -~]/gi, '$&%');
  return authorWords.map((words) => `%${words.map(word).join('%')}%`.replace(/%+/g, '%'));
}

/** As a heading's first word, and inside a name in direct order. */
export function surnamePatterns({ surname }: ShelfQuery): string[] {
  return surname ? ['*,%', '* %', '% *', '% * %'].map((shape) => shape.split('*').join(escape(surname))) : [];
}
