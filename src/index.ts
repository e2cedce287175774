/** The library: what the extension, the command line and other programs all call. */
import type { Language } from './locales/language';
import { explain, explainRefusal } from './locales/notation/explain';
import { capitalise, filingKey } from './notation/alphabet';
import { markBook } from './notation/mark';
import { Refused } from './notation/refusal';
import { checkRequest } from './notation/request';
import { compareKeys } from './notation/shelf/filing';
import { table1964 } from './notation/table/built-in';
import { printRow } from './notation/table/table';
import type { ExplainedAnswer, MarkRequest, PrintedRow, Refusal } from './notation/types';

export { numericKey } from './notation/alphabet';
export type { Language };
export type { Note, Step } from './notation/notes';
export type * from './notation/types';

export interface MarkOptions {
  /** Of the sentences. Spanish by default. */
  language?: Language;
}

/** Marks one book. Bad input gets a refusal that names the cause, never an exception. */
export function mark(request: MarkRequest, { language = 'es' }: MarkOptions = {}): ExplainedAnswer | Refusal {
  try {
    return explain(markBook(checkRequest(request)), language);
  } catch (error) {
    if (error instanceof Refused) return explainRefusal(error, language);
    throw error;
  }
}

export interface PrintedTable {
  name: string;
  letters: { letter: string; rows: PrintedRow[] }[];
}

/** The whole table, letter by letter in alphabetical order. */
export function printedTable(): PrintedTable {
  const { name, letters, alphabet } = table1964();
  const ordered = [...letters].sort(([a], [b]) =>
    compareKeys(filingKey([a], alphabet), filingKey([b], alphabet)),
  );
  return {
    name,
    letters: ordered.map(([letter, { rows }]) => ({ letter: capitalise(letter), rows: rows.map(printRow) })),
  };
}
