/** What a class number says about the books in it. */
import { wordsOf } from '../text/spelling';
import { readClass } from './class-number';

type Ranges = Record<string, [from: number, to: number][]>;

const one = (number: number): [number, number] => [number, number];

// Where LC gives each author a cutter of his own, so that the class is incomplete without one.
const AUTHOR_CUTTERS: Ranges = {
  PQ: [
    [2149, 2726], one(3919), one(3949), one(3989), [4675, 4926], [6500, 6726], [7079, 7079], [7296, 7298], [7389, 7392],
    one(7409), one(7439), one(7440), one(7489), one(7499), one(7509), one(7519), one(7529), one(7539), [7797, 7798], [7819, 7822], [8097, 8098],
    [8179, 8180], [8219, 8220], one(8259), [8496, 8498], [8519, 8520], [8549, 8550], [9261, 9288], [9697, 9698],
  ],
  PR: [[6000, 6126], one(9199), one(9619)],
  PS: [[3500, 3626]],
  PT: [[2600, 2728]],
  PG: [[3476, 3493]],
}; // prettier-ignore

// Where some authors have a whole number, some a cutter, and some neither.
const PERHAPS_AUTHORS: Ranges = {
  PQ: [[1411, 2148], [4265, 4674], [6271, 6499], [9191, 9260]],
  PR: [[1803, 5999]],
  PS: [[700, 3499]],
  PT: [[1501, 2599]],
  PG: [[3300, 3475]],
  PA: [[3818, 4505], [6202, 6971]],
}; // prettier-ignore

const PHILOSOPHERS: Ranges = { B: [[850, 5739]] };

const LITERATURE: Ranges = {
  CT: [[0, 9999]], PA: [[3000, 8595]], PG: [[2900, 9999]], PN: [[6010, 6790]], PQ: [[0, 9999]], PR: [[0, 9999]],
  PS: [[0, 9999]], PT: [[0, 9999]], PZ: [[0, 9999]],
}; // prettier-ignore

function readLc(classNumber: string): { within(ranges: Ranges): boolean; cutter?: string } | undefined {
  const [, letters = '', number, cutter] =
    /^([A-Z]+)\s*(\d+)(?:\.\d+)?[\s.]*([A-Z](?=\d))?/.exec(readClass(classNumber).number.toUpperCase()) ?? [];
  if (!number) return undefined;
  return {
    within: (ranges) =>
      ranges[letters]?.some(([from, to]) => from <= Number(number) && Number(number) <= to) ?? false,
    cutter: cutter?.toLowerCase(),
  };
}

/** Biography and imaginative literature, in LC or a decimal scheme. Dewey's 800-809 is theory and history; the 1926 schedule has `8-1`. */
export function isLiterature(classNumber: string): boolean {
  return (
    readLc(classNumber)?.within(LITERATURE) ??
    /^(?:8[1-9]|8 ?[-(]|8$|808\.8|92(?!9))/.test(readClass(classNumber).number)
  );
}

export function isBiographyClass(classNumber: string): boolean {
  return /^(?:CT\s*\d|92(?!9)|\d{3}\.\d*092)/i.test(readClass(classNumber).number);
}

export function needsAuthorCutter(classNumber: string): boolean {
  return readLc(classNumber)?.within(AUTHOR_CUTTERS) ?? false;
}

/** The book that a person is the author or the subject of. */
export interface NamedIn {
  title?: string;
  isSubject?: boolean;
}

/**
 * Whether the class already stands for this person. LC takes an author's cutter from the surname's
 * first letter, or from its second where the number gives the first (`PQ 6627.R8` is Ortega).
 */
export function judgeOwnNumber(
  classNumber: string,
  surname: string,
  book: NamedIn = {},
): 'yes' | 'unsure' | 'no' {
  const lc = readLc(classNumber);
  if (!lc) return /^822\.33/.test(readClass(classNumber).number) ? 'unsure' : 'no';
  const spells = lc.cutter !== undefined && wordsOf(surname).join('').slice(0, 2).includes(lc.cutter);
  if (lc.within(AUTHOR_CUTTERS)) return !lc.cutter ? 'no' : spells ? 'yes' : 'unsure';
  if (lc.within(PERHAPS_AUTHORS)) return spells ? 'yes' : 'unsure';
  // There a cutter is a philosopher's or a school's, and a book's subject leaves no doubt which.
  if (spells && lc.within(PHILOSOPHERS))
    return book.isSubject && lastCutterSpells(classNumber, surname, {}) ? 'yes' : 'unsure';
  if (spells && lc.within(LITERATURE)) return 'unsure';
  return lastCutterSpells(classNumber, surname, book) ? 'unsure' : 'no';
}

// LC's cutter table: the second letters at which the figures 2 to 9 begin, after each kind of initial.
const SECOND_LETTERS = { vowel: 'bdlnprsu', s: 'acehmtuw', consonant: ' aeioruy' };

function figureFor([initial = '', second = '']: string): number {
  const starts = SECOND_LETTERS['aeiou'.includes(initial) ? 'vowel' : initial === 's' ? 's' : 'consonant'];
  return (
    2 +
    Math.max(
      0,
      [...starts].findLastIndex((start) => start <= second),
    )
  );
}

/** In any class the last cutter may be a person's, as `L44` is Leguía's; but the `J38` of a book on Java is not Jara's. */
function lastCutterSpells(classNumber: string, surname: string, { title = '', isSubject }: NamedIn): boolean {
  const [, letter, figure] = /\d[\s.]*([a-z])(\d)\d*$/.exec(classNumber.trim().toLowerCase()) ?? [];
  // Cataloguers move a cutter by one to keep the order, but in the sciences nearly all are topics.
  const leeway = /^[Q-V]/i.test(readClass(classNumber).number) ? 0 : 1;
  const isSpelt = (word: string): boolean =>
    word.charAt(0) === letter && Math.abs(figureFor(word) - Number(figure)) <= leeway;
  const names = wordsOf(surname);
  // Older cutters follow no table (Einstein is E5), so for a book's subject the initial is enough.
  if (isSubject) return letter !== undefined && names.join('').startsWith(letter);
  if (!isSpelt(names.join(''))) return false;
  return !wordsOf(title).some((word) => word.length > 3 && !names.includes(word) && isSpelt(word));
}
