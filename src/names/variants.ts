/** Whether two spellings may be one name's. Words are folded. */
import { lookUp } from './name-lists';

const ABBREVIATIONS = new Map(
  Object.entries({
    fco: 'francisco',
    fca: 'francisca',
    fdo: 'fernando',
    gmo: 'guillermo',
    ma: 'maria',
    wm: 'william',
  }),
);
/** In less, another letter is as likely to make another name. */
const LONG_WORD = 6;
const LONG_NAME = 11;

function mayBeOneWord(a: string, b: string): boolean {
  if (a === b || ABBREVIATIONS.get(a) === b || ABBREVIATIONS.get(b) === a) return true;
  return Math.min(a.length, b.length) === 1 && a[0] === b[0];
}

/** `J.` and `Julio César`; `Vargas` and `Vargas Llosa`. */
export function agreeAsFarAsGiven(a: string[], b: string[]): boolean {
  return a.slice(0, b.length).every((word, index) => mayBeOneWord(word, b[index] ?? ''));
}

/** `Javier` and `Francisco Javier`. An initial alone is too little. */
export function omitsFirstForename(a: string[], b: string[]): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const [first = ''] = shorter;
  const start = first.length > 2 ? longer.indexOf(first) : -1;
  return (
    start > 0 && longer.length - start >= shorter.length && agreeAsFarAsGiven(shorter, longer.slice(start))
  );
}

/** One letter changed, added, dropped or swapped with the next. */
function isOneSlipApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restAgrees = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restAgrees(2, 2);
  return restAgrees(1, 1) || restAgrees(1, 0) || restAgrees(0, 1) || isSwap;
}

const asSpoken = (word: string): string =>
  word
    .replace(/z|c(?=[ei])/g, 's')
    .replaceAll('v', 'b')
    .replaceAll('y', 'i')
    .replaceAll('ñ', 'n')
    .replace(/(?<!c)h/g, '');

/** Fernández and Hernández, or Roberto and Roberta, but not Gonzales and González. */
function areTwoNames(a: string, b: string): boolean {
  if (asSpoken(a) === asSpoken(b)) return false;
  const isListed = (key: string): boolean => Object.values(lookUp({ key })).some(Boolean);
  const stem = (word: string): string => word.replace(/[ao]$/, '');
  return stem(a) === stem(b) || (isListed(a) && isListed(b));
}

/** A long name with one letter mistyped, whose other words agree. */
export function differByASlip(a: string[], b: string[]): boolean {
  if (a.length !== b.length || a.length < 2 || a.join('').length < LONG_NAME) return false;
  const at = a.findIndex((word, index) => word !== b[index]);
  const [one = '', other = ''] = [a[at], b[at]];
  const othersAgree = a.every((word, index) => index === at || word === b[index]);
  const isLong = Math.max(one.length, other.length) >= LONG_WORD && !/^(?:\d+|[ivxl]+)$/.test(one);
  return othersAgree && isLong && isOneSlipApart(one, other) && !areTwoNames(one, other);
}
