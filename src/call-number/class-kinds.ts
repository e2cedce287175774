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

/** Biography and imaginative literature, in LC or a decimal scheme. Dewey's 800-809 is theory and history. */
export function isLiterature(classNumber: string): boolean {
  return (
    readLc(classNumber)?.within(LITERATURE) ??
    /^(?:8[1-9]|808\.8|92(?!9))/.test(readClass(classNumber).number)
  );
}

export function isBiographyClass(classNumber: string): boolean {
  return /^(?:CT\s*\d|92(?!9)|\d{3}\.\d*092)/i.test(readClass(classNumber).number);
}

export function needsAuthorCutter(classNumber: string): boolean {
  return readLc(classNumber)?.within(AUTHOR_CUTTERS) ?? false;
}

/**
 * Whether the class already stands for this person. LC takes an author's cutter from the surname's
 * first letter, or from its second where the number gives the first (`PQ 6627.R8` is Ortega).
 */
export function judgeOwnNumber(classNumber: string, surname: string): 'yes' | 'unsure' | 'no' {
  const lc = readLc(classNumber);
  if (!lc) return /^822\.33/.test(readClass(classNumber).number) ? 'unsure' : 'no';
  const spells = lc.cutter !== undefined && wordsOf(surname).join('').slice(0, 2).includes(lc.cutter);
  if (lc.within(AUTHOR_CUTTERS)) return !lc.cutter ? 'no' : spells ? 'yes' : 'unsure';
  if (lc.within(PERHAPS_AUTHORS)) return spells ? 'yes' : 'unsure';
  return spells && (lc.within(LITERATURE) || lc.within({ B: [[850, 5739]] })) ? 'unsure' : 'no';
}
