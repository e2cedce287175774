/** What a column's cells look like. */
import { lookUp } from '../../names/name-lists';
import { wordsOf } from '../../text/spelling';
import { mendTwiceEncoded } from '../decode';

/** Each share is of the cells that hold something. */
export interface Contents {
  /** How many do, and their share of all the rows. */
  count: number;
  filled: number;
  /** A class with a decimal, LC's letters or a mark. */
  callNumbers: number;
  /** Three figures alone, which may as well be a page count. */
  bareClasses: number;
  marks: number;
  years: number;
  counts: number;
  words: number;
  commas: number;
  names: number;
  /** It opens with a word that may be a forename, or with one that may be a surname. */
  forenames: number;
  surnames: number;
  distinct: number;
  meanLength: number;
  /** It counts the rows: 1, 2, 3 or L-001, L-002, L-003. */
  isRunning: boolean;
}

const LONGEST_CALL_NUMBER = 40;
const OPENS_WITH_CLASS = /^(?:\p{L}+[ /])?(?:[A-Z]{1,3} ?\d{1,4}\b|\d{2,3}(?:[./ (,-]|$))/u;
const MORE_THAN_A_NUMBER = /\d.*\p{L}|\d[.,]\d|^[A-Z]/u;
const MARK = /^(?:ch|ll|\p{L}) ?\d{0,4}(?:(?<=\d)\p{L}{1,3}\d?)?(?: .*)?$/iu;
const INVERTED_NAME = /^[\p{L}'’.-]+(?: [\p{L}'’.-]+){0,3}, ?\p{Lu}/u;
const LONGEST_NAME = 6;
const DATE = /^(?:\d{4}-\d\d-\d\d|\d\d?([/-])\d\d?\1\d{4})(?:[ T][\d:.]+Z?)?$/;
const MONTH = '(?:ene|feb|mar|abr|may|jun|jul|ago|se[pt]|oct|nov|dic|jan|apr|aug|dec)[a-z]*\\.?';
const WORDED_DATE = new RegExp(
  `^(?:\\d\\d?[/-]${MONTH}(?:[/-]\\d+)?|${MONTH}[/-]\\d\\d(?:\\d\\d)?|(?:\\p{L}+, )?\\d\\d? de ${MONTH} de \\d{4})$`,
  'iu',
);

export const isDate = (cell: string): boolean => DATE.test(cell) || WORDED_DATE.test(cell);

export const opensWithClass = (cell: string): boolean =>
  cell.length < LONGEST_CALL_NUMBER && OPENS_WITH_CLASS.test(cell) && !isDate(cell);

function isName(cell: string): boolean {
  if (INVERTED_NAME.test(cell)) return true;
  const words = wordsOf(cell).filter(({ length }) => length > 2);
  const listed = words.map((key) => lookUp({ key })).filter(({ forename, surname }) => forename ?? surname);
  return words.length > 1 && words.length <= LONGEST_NAME && listed.length >= words.length * 0.6;
}

function isRunning(cells: string[]): boolean {
  const numbers = cells.map((cell) => Number(/(\d+)\D*$/.exec(cell.slice(-20))?.[1]));
  const steps = numbers.filter((number, at) => number === (numbers[at - 1] ?? NaN) + 1).length;
  return steps >= 2 && steps >= (cells.length - 1) * 0.7;
}

export function contentsOf(column: string[]): Contents {
  const cells = column.map((cell) => mendTwiceEncoded(cell.slice(0, 200)).trim()).filter(Boolean);
  const share = (test: (cell: string) => unknown): number => cells.filter(test).length / (cells.length || 1);
  return {
    count: cells.length,
    filled: cells.length / (column.length || 1),
    callNumbers: share((cell) => opensWithClass(cell) && MORE_THAN_A_NUMBER.test(cell)),
    bareClasses: share((cell) => /^\d{3}$/.test(cell)),
    marks: share((cell) => MARK.test(cell)),
    years: share((cell) => /^(?:1[5-9]|20)\d\d$/.test(cell)),
    counts: share((cell) => /^\d{1,4}(?!\d)/.test(cell)),
    words: share((cell) => /\p{L}{2}/u.test(cell)),
    commas: share((cell) => cell.includes(',')),
    // Asked for only when a heading leaves the author in doubt, since they load the lists of names.
    get names() {
      return share(isName);
    },
    get forenames() {
      return share((cell) => lookUp({ key: wordsOf(cell)[0] ?? '' }).forename);
    },
    get surnames() {
      return share((cell) => lookUp({ key: wordsOf(cell)[0] ?? '' }).surname);
    },
    distinct: new Set(cells).size / (cells.length || 1),
    meanLength: cells.join('').length / (cells.length || 1),
    isRunning: isRunning(cells),
  };
}
