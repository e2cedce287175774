/** What is too large to read, found from the bytes alone so that a refusal takes little time and no memory. */
import { refuse } from '../text/refusal';

export const MEGABYTE = 2 ** 20;

export const LIMITS = {
  megabytes: 500,
  holdings: 2_000_000,
  columns: 16_384,
  callNumber: 255,
  unpackedXlsxMegabytes: 800,
  /** Of xls, ods and HTML, which are held whole in memory. */
  otherWorkbookMegabytes: 100,
};

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.megabytes * MEGABYTE) refuse('too-large', { limit: `${LIMITS.megabytes} MB` });
}

export function checkUnpackedSize(bytes: number, megabytes: number): void {
  if (bytes > megabytes * MEGABYTE) refuse('workbook-too-large', { limit: `${megabytes} MB` });
}

const grouped = (number: number): string => String(number).replace(/\B(?=(?:\d{3})+$)/g, ' ');

export function checkCount(count: number, unit: 'rows' | 'records'): void {
  if (count > LIMITS.holdings) refuse(`too-many-${unit}`, { limit: grouped(LIMITS.holdings) });
}

/** The limit twice over, since a count from the bytes takes in the cells' own commas. */
export function checkWidth(cells: number): void {
  if (cells > 2 * LIMITS.columns) refuse('too-many-columns', { limit: grouped(LIMITS.columns) });
}

/** A row takes two bytes at least. A smaller file is harmless to read, whatever it holds. */
export const mayHaveTooManyRows = (bytes: Uint8Array): boolean => bytes.length > 2 * LIMITS.holdings;

/** How often this ASCII text occurs. */
export function occurrences(bytes: Uint8Array, text: string): number {
  const [first, ...rest] = Array.from(text, (character) => character.charCodeAt(0));
  let count = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== first) continue;
    let matched = 0;
    while (matched < rest.length && bytes[at + 1 + matched] === rest[matched]) matched++;
    if (matched === rest.length) count++;
  }
  return count;
}

const [TAB, LINE_FEED, RETURN, SPACE, QUOTE, COMMA, SEMICOLON, BAR] = [9, 10, 13, 32, 34, 44, 59, 124];

/** The rows of delimited text that hold something. Refuses one that is wider than any spreadsheet. */
export function countTextRows(bytes: Uint8Array): number {
  let [rows, cells] = [0, 0];
  let [isFilled, isQuoted, mayOpenQuote] = [false, false, true];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    // A closing quotation mark may be the first half of a doubled one, which opens again.
    if (byte === QUOTE && (isQuoted || mayOpenQuote)) isQuoted = !isQuoted;
    else if (isQuoted || byte === 0) isFilled ||= byte > SPACE;
    else if (byte === LINE_FEED || byte === RETURN) {
      if (isFilled) rows++;
      cells = 0;
      isFilled = false;
      mayOpenQuote = true;
    } else {
      mayOpenQuote = byte === COMMA || byte === SEMICOLON || byte === TAB || byte === BAR;
      if (!mayOpenQuote) isFilled ||= byte > SPACE;
      else checkWidth(++cells);
    }
  }
  return rows + Number(isFilled);
}
