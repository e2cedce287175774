/** Keys by which `<` puts call numbers in shelf order. */
import { type Alphabet, filingKey, lettersOf } from '../../text/alphabet';
import { fold } from '../../text/spelling';
import { parseTail, symbolParts, type Tail } from './call-number';
import { classAtoms } from './class-number';
import { splitCallNumber } from './split-call-number';

// What may follow a symbol's digits, in filing order. All sort before a further digit.
const [END, LANGUAGE, SUFFIX, SYMBOL] = ['!', '#', '$', '%'];
const CLASS_SIGNS: Record<string, string> = { '+': '"', ':': '#', '=': '$', '(': '%', ')': '', '-': '&' };

function numbersInOrder(text: string | undefined): string {
  if (!text) return '';
  return fold(/^[IVX]+$/.test(text) ? String(romanValue(text)) : text).replace(/\d+/g, (number) =>
    number.padStart(6, '0'),
  );
}

function romanValue(numeral: string): number {
  const values = [...numeral].map((letter) => ({ I: 1, V: 5 })[letter] ?? 10);
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0);
}

/** In a modern table CH533 is a number of the letter C. */
function symbolKey(symbol: string, alphabet: Alphabet): string {
  if (/^[A-Z]\d*$/.test(symbol))
    return filingKey([symbol.charAt(0).toLowerCase()], alphabet) + symbol.slice(1);
  const { letter, digits, suffix } = symbolParts(fold(symbol));
  const later = suffix.replace(/[a-zñ]+/g, (word) =>
    lettersOf(word, alphabet)
      .map((one) => SUFFIX + filingKey([one], alphabet))
      .join(''),
  );
  return filingKey([letter], alphabet).charAt(0) + digits + later;
}

/** Rule S6, within one class. */
export function tailFilingKey(
  { symbols, language, edition, volume, copy }: Tail,
  alphabet: Alphabet = 'traditional',
): string {
  const marks = symbols.map((symbol) => symbolKey(symbol, alphabet)).join(SYMBOL);
  return `${marks}${language ? LANGUAGE + language : ''}${END}${numbersInOrder(edition)} ${numbersInOrder(volume)} ${numbersInOrder(copy)}`;
}

export const SCHEMES = ['lc', 'dewey', 'decimal-1926'] as const;
export type FilingScheme = (typeof SCHEMES)[number];

/** Each prefix is a sequence of its own, after the main one. An LC topic cutter files among its class's marks. */
export function callNumberFilingKey(callNumber: string, scheme?: FilingScheme, alphabet?: Alphabet): string {
  const { prefix, number, scheme: shape, tail } = splitCallNumber(callNumber);
  const collection = `${fold(prefix).replace(/[^\p{L}\d]/gu, '')} `;
  if (shape === 'other') return `${collection}3${numbersInOrder(number)}`;
  if (shape === 'lc') {
    const [, letters = '', whole = '', decimals = '', cutters = ''] =
      /^(\p{L}+)\s*(\d+)((?:\s?\.\s?\d+)*)(.*)$/su.exec(number) ?? [];
    const topic = parseTail(cutters);
    const rest = tailFilingKey({ ...tail, symbols: [...topic.symbols, ...tail.symbols] }, alphabet);
    return `${collection}2${letters.toUpperCase().padEnd(3)}${whole.padStart(6, '0')}${decimals.replace(/\D/g, '')} ${numbersInOrder(topic.edition)} ${rest}`;
  }
  // A Dewey number that lost its leading zeros in a spreadsheet (4.6 for 004.6) still files in its place.
  const digits =
    scheme === 'dewey' ? number.replace(/^\d{1,2}(?!\d)/, (whole) => whole.padStart(3, '0')) : number;
  const decimal = classAtoms(digits)
    .map((atom) => CLASS_SIGNS[atom] ?? atom.replaceAll('.', ''))
    .join('');
  return `${collection}1${decimal} ${tailFilingKey(tail, alphabet)}`;
}

export function compareKeys(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
