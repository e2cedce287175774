/** A workbook's sheets, with their cells as they are shown. Import it only through workbook-loader.ts. */
import { type CellObject, read, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { refuse, Refused } from '../../text/refusal';
import { decodeFile, type Encoding } from '../decode';
import { decodeEntities } from '../entities';
import { checkUnpackedSize, LIMITS } from '../limits';
import { addRow } from './delimited';
import type { Sheet, SheetRow } from './sheet';
import { shownNumber } from './shown';
import type { WorkbookFormat } from './workbook-loader';
import { readXlsx, unpackedSize } from './xlsx';

export function readWorkbook(bytes: Uint8Array, format: WorkbookFormat, encoding?: Encoding): Sheet[] {
  const sheets = format === 'xlsx' ? readXlsx(bytes) : readWithLibrary(bytes, format, encoding);
  sheets.forEach(fillMerges);
  return sheets;
}

function readWithLibrary(bytes: Uint8Array, format: WorkbookFormat, chosen?: Encoding): Sheet[] {
  try {
    checkUnpackedSize(format === 'ods' ? unpackedSize(bytes) : bytes.length, LIMITS.otherWorkbookMegabytes);
    const page = format === 'html' ? decodeFile(bytes, chosen) : undefined;
    const { SheetNames, Sheets, Workbook } = quietly(() =>
      page
        ? read(tablesOf(page.text), { type: 'string', dense: true, raw: true })
        : read(bytes, { type: 'array', dense: true, cellNF: true, cellFormula: false }),
    );
    // An ods keeps the text that each cell shows, and an xls only its number and format.
    const shown = ({ v: value = '', w: text, z: pattern }: CellObject): string =>
      typeof value === 'number' && !(format === 'ods' && text)
        ? shownNumber(value, pattern?.toString(), Workbook?.WBProps?.date1904)
        : (text ?? String(value));
    return SheetNames.map((name, index) => ({
      name,
      encoding: page?.encoding,
      isHidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
      ...cellsOf(Sheets[name] ?? {}, shown),
    }));
  } catch (error) {
    if (error instanceof Refused) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    return /password|encrypt/i.test(cause)
      ? refuse('locked-workbook', {})
      : refuse('damaged-workbook', { cause });
  }
}

/** The library prints remarks on styles that it does not know, which mean nothing to a cataloguer. */
function quietly(work: () => WorkBook): WorkBook {
  const { error } = console;
  console.error = () => undefined;
  try {
    return work();
  } finally {
    console.error = error;
  }
}

/** The library knows a page by its first tag and few of its entities. Excel's "XML 2003" it reads as it is. */
function tablesOf(text: string): string {
  if (/<(?:\w+:)?Workbook\b/.test(text.slice(0, 4096))) return text;
  return decodeEntities(text.slice(text.search(/<table/i)));
}

function cellsOf(sheet: WorkSheet, shown: (cell: CellObject) => string): Sheet {
  const rows: SheetRow[] = [];
  (sheet['!data'] as (CellObject | undefined)[][] | undefined)?.forEach((cells, index) =>
    addRow(rows, {
      line: index + 1,
      row: index + 1,
      cells: Array.from(cells, (cell) => (cell ? shown(cell) : '')),
    }),
  );
  const merges = sheet['!merges']?.map(({ s: first, e: last }) => ({
    top: first.r + 1,
    bottom: last.r + 1,
    left: first.c,
    right: last.c,
  }));
  return { rows, merges, damagedRows: [] };
}

/** A cell merged downwards speaks for each of its rows. One merged across is a title, and is not repeated. */
function fillMerges({ rows, merges = [] }: Sheet): void {
  if (merges.length === 0) return;
  const positions = new Map(rows.map(({ row }, index) => [row, index]));
  for (const { top, bottom, left } of merges) {
    const first = positions.get(top) ?? rows.length;
    const value = rows[first]?.cells[left];
    for (let at = first + 1; value && (rows[at]?.row ?? Infinity) <= bottom; at++) {
      const { cells } = rows[at] as SheetRow;
      while (cells.length < left) cells.push('');
      cells[left] = value;
    }
  }
}
