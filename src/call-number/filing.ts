/** Keys by which `<` puts call numbers in shelf order. */
import { type Alphabet, filingKey as wordKey, lettersOf } from '../text/alphabet';
import { fold } from '../text/spelling';
import type { CallNumber } from './call-number';
import { classAtoms } from './class-number';
import { markKey, symbolParts } from './symbol';

export const SCHEMES = ['lc', 'dewey', 'decimal-1926'] as const;
export type FilingScheme = (typeof SCHEMES)[number];

export interface Filing {
  alphabet?: Alphabet;
  /** Only to say that Dewey numbers may have lost their leading zeros. */
  scheme?: FilingScheme;
  /** A letter and a number apart (`M 12`) are a series and a place in it, not a decimal. */
  bySeries?: boolean;
}

// What may follow a symbol's digits, in filing order. All sort before a further digit.
const [END, LANGUAGE, SUFFIX, SYMBOL] = ['!', '#', '$', '%'];
const CLASS_SIGNS: Record<string, string> = { '+': '"', ':': '#', '=': '$', '(': '%', ')': '', '-': '&' };
// Under one prefix: decimal classes, then LC's.
const [DECIMAL, LC, OTHER] = ['1', '2', '3'];

const numbersInOrder = (text: string | number | undefined): string =>
  text ? fold(String(text)).replace(/\d+/g, (number) => number.padStart(8, '0')) : '';

/** In a modern table CH533 is a number of the letter C. */
function symbolKey(symbol: string, alphabet: Alphabet): string {
  const { letter, digits, suffix } = symbolParts(fold(symbol));
  return wordKey([letter], alphabet).charAt(0) + digits + lettersKey(suffix, alphabet);
}

function lettersKey(letters: string, alphabet: Alphabet): string {
  return letters.replace(/[a-zñ]+/g, (word) =>
    lettersOf(word, alphabet)
      .map((one) => SUFFIX + wordKey([one], alphabet))
      .join(''),
  );
}

type ItemPart = Pick<CallNumber, 'mark'> &
  Partial<Pick<CallNumber, 'language' | 'edition' | 'rest' | 'volume' | 'copy'>>;

/** Rule S6, within one class. */
export function itemFilingKey(item: ItemPart, alphabet: Alphabet = 'traditional'): string {
  const { mark, language, edition, rest, volume, copy } = item;
  const marks = (mark ? mark.split(' ') : []).map((part, index) => {
    if (index === 0) return symbolKey(part, alphabet);
    const isWorkLetters = /^\p{L}{2,}$/u.test(part);
    return isWorkLetters ? lettersKey(fold(part), alphabet) : SYMBOL + symbolKey(part, alphabet);
  });
  const later = [edition, volume, rest?.replace(/[^\p{L}\d]+/gu, '.'), copy].map(numbersInOrder).join(' ');
  return `${marks.join('')}${language ? LANGUAGE + language : ''}${END}${later}`;
}

/** Each prefix is a sequence of its own, after the main one. An LC topic cutter files among its class's marks. */
export function filingKey(callNumber: CallNumber, { alphabet, scheme, bySeries }: Filing = {}): string {
  const { prefix, classNumber, elements, mark } = callNumber;
  const collection = `${markKey(prefix)} `;
  const inSeries =
    bySeries &&
    elements.some(
      ({ kind, text }) => kind === 'mark' && /^\p{L}+\P{L}\d+$/u.test(text) && !/^\p{L}+\d+$/u.test(text),
    );
  const item = { ...callNumber, mark: inSeries ? numbersInOrder(mark) : mark };
  if (callNumber.scheme === 'lc') return collection + lcKey(classNumber, item, alphabet);
  if (callNumber.scheme === 'dewey')
    return `${collection}${DECIMAL}${decimalKey(classNumber, scheme)} ${itemFilingKey(item, alphabet)}`;
  return classNumber
    ? `${markKey(prefix + classNumber)} ${OTHER}${itemFilingKey(item, alphabet)}`
    : collection + runningKey(callNumber);
}

function lcKey(classNumber: string, item: ItemPart, alphabet: Alphabet | undefined): string {
  const [, letters = '', whole = '', decimals = '', year, cutters = ''] =
    /^(\p{L}+)\P{N}*(\d+)((?: ?[.,] ?\d+)*)(?: (\d{4}))?(.*)$/su.exec(classNumber) ?? [];
  const topics = cutters.replace(/(?<=\p{L}) (?=\d)/gu, '').match(/[\p{L}\d]+/gu) ?? [];
  const rest = itemFilingKey({ ...item, mark: [...topics, item.mark].join(' ').trim() }, alphabet);
  const number = whole.padStart(6, '0') + decimals.replace(/\D/g, '');
  return `${LC}${letters.toUpperCase().padEnd(3)}${number} ${numbersInOrder(year)} ${rest}`;
}

function decimalKey(classNumber: string, scheme: FilingScheme | undefined): string {
  // A Dewey number that lost its leading zeros in a spreadsheet (4.6 for 004.6) still files in its place.
  const digits =
    scheme === 'dewey'
      ? classNumber.replace(/^\d{1,2}(?!\d)/, (whole) => whole.padStart(3, '0'))
      : classNumber;
  return classAtoms(digits)
    .map((atom) => CLASS_SIGNS[atom] ?? atom.replaceAll('.', ''))
    .join('');
}

/** By its running number, which files with three figures as a class does, since `Tesis 120` may be read as either. */
function runningKey({ elements, volume, copy, edition, rest }: CallNumber): string {
  const running = elements.findLast(({ kind }) => kind === 'number')?.value.replace(/^\D*0*/, '');
  const others = [edition, rest, volume, copy].map(numbersInOrder).join(' ');
  if (running === undefined) return `${edition || volume || rest ? OTHER : ' '}${others}`;
  return `${DECIMAL}${running.length > 3 ? `:${numbersInOrder(running)}` : running.padStart(3, '0')} ${others}`;
}

export function compareKeys(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
