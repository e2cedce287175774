/** The engine's edge: requests are checked, and answers and refusals are worded. */
import type { Language } from '../locales/language';
import { capitalise, filingKey } from '../text/alphabet';
import { bareSymbols } from '../notation/bare-symbol';
import { answering, markOn, type Options } from './answering';
import { checkSortRequest } from './request';
import { compareKeys, filingKey as shelfKey } from '../call-number/filing';
import { readCallNumbers } from '../call-number/read-list';
import type { Learnt } from '../house/learn/learn';
import { printRow, type Table, type TableSource } from '../notation/table/table';
import type { ExplainedAnswer, MarkRequest, PrintedRow, Refusal, SortRequest } from '../notation/types';
import { houseOf, tableOf } from '../house/house';
import { NO_SETTINGS, type Settings } from '../house/settings';

export { answering, type Options };
export { numericKey } from '../text/alphabet';
export type { Note, Step } from '../notation/notes';
export type { Profile, Style } from '../notation/style';
export type * from '../notation/types';
export { writeSettingsFile } from '../house/file';
export { NO_SETTINGS, withTable } from '../house/settings';
export type { Language, Learnt, Settings, TableSource };

export function mark(request: MarkRequest, options: Options = {}): ExplainedAnswer | Refusal {
  return markOn(undefined, request, options);
}

/** For many headings: the function gives the mark that `mark` gives with no shelf, or nothing if it would refuse. */
export function headingMarker(options: Options = {}): (heading: string) => string | undefined {
  return bareSymbols(houseOf(options.settings ?? NO_SETTINGS, options.catalogue));
}

/** Puts call numbers in shelf order. Each comes back as it was given. */
export function sort(request: SortRequest, options: Options = {}): { callNumbers: string[] } | Refusal {
  return answering(options, () => {
    const { callNumbers, scheme } = checkSortRequest(request);
    const { table, style } = houseOf(options.settings ?? NO_SETTINGS, options.catalogue);
    const filing = { scheme, alphabet: table().alphabet, bySeries: style.bySeries };
    const keyed = readCallNumbers(callNumbers).map((read, index) => ({
      callNumber: callNumbers[index] ?? '',
      key: shelfKey(read, filing),
    }));
    return {
      callNumbers: keyed.sort((a, b) => compareKeys(a.key, b.key)).map(({ callNumber }) => callNumber),
    };
  });
}

export interface PrintedTable {
  id: string;
  name: string;
  letters: { letter: string; rows: PrintedRow[] }[];
}

/** A whole table, letter by letter: the one in use, unless `id` names another. */
export function printedTable(settings: Settings = NO_SETTINGS, id?: string): PrintedTable {
  return printTable(id ? tableOf(settings, id) : houseOf(settings).table());
}

export function printTable(table: Table): PrintedTable {
  const key = (letter: string): string => filingKey([letter], table.alphabet);
  const ordered = table.letters.toSorted((a, b) => compareKeys(key(a), key(b)));
  return {
    id: table.id,
    name: table.name,
    letters: ordered.map((letter) => ({
      letter: capitalise(letter),
      rows: table.rowsOf(letter)?.rows.map(printRow) ?? [],
    })),
  };
}
