import { refuse } from '../../text/refusal';
import { readCallNumber } from '../../call-number/read';
import { readSheet, type Sheet } from '../sheet/sheet';
import { editXlsx, unguarded, writeCsv, writeXlsx } from '../sheet/write';
import {
  type Catalogue,
  type Changes,
  type Columns,
  type Holding,
  type ImportOptions,
  type ImportProblem,
} from './catalogue';
import { guessColumns, guessHeaderRow, holdsBooks } from './columns';

const PREVIEW_ROWS = 12;
const ADDED_HEADING = 'Signatura';

export function sheetCatalogue(bytes: Uint8Array, given: ImportOptions): Catalogue {
  const sheet = readSheet(bytes, given, holdsBooks);
  const headerRow = given.headerRow ?? guessHeaderRow(sheet.rows);
  const header = sheet.rows.find(({ row }) => row === headerRow)?.cells;
  const body = sheet.rows.filter(({ row }) => row > headerRow);
  const columns = given.columns ?? guessColumns(header, body);
  const problems: ImportProblem[] = sheet.damagedRows.map((row) => ({ code: 'open-quote', row }));
  if (sheet.hasMore) problems.push({ code: 'other-sheets', row: 0 });
  const holdings: Holding[] = [];
  const headerText = header?.join();

  for (const { row, cells } of body) {
    // A printed list repeats its header on each page.
    if (cells[0] === header?.[0] && cells.join() === headerText) continue;
    const holding = readHolding(row, cells, columns);
    if (!holding.callNumber && !holding.title && !holding.author) continue;
    if (/^total(?:es)?:?$/i.test(holding.callNumber + (holding.author ?? '') + (holding.title ?? '')))
      continue;
    if (sheet.separator && header && cells.slice(header.length).some(Boolean))
      problems.push({ code: 'extra-cells', row });
    holdings.push(holding);
  }
  const options = { encoding: sheet.encoding, separator: sheet.separator, headerRow, columns };
  return {
    format: sheet.path ? 'xlsx' : 'csv',
    holdings,
    problems,
    options,
    firstRows: sheet.rows.slice(0, sheet.rows.length - body.length + PREVIEW_ROWS),
    write(format, changes) {
      const { column, values } = changedCells(sheet, options, holdings, changes);
      if (format === 'xlsx' && sheet.path) return editXlsx(bytes, sheet.path, column, values);
      // Empty rows stay, so that every row keeps its number.
      const rows = Array.from({ length: sheet.rows.at(-1)?.row ?? 0 }, (): string[] => []);
      for (const { row, cells } of sheet.rows) rows[row - 1] = cells.map(unguarded);
      for (const [row, value] of values)
        rows[row - 1] = Array.from(
          { ...rows[row - 1], [column]: value, length: Math.max(column + 1, rows[row - 1]?.length ?? 0) },
          (cell: string | undefined) => cell ?? '',
        );
      if (format === 'xlsx') return writeXlsx(rows);
      return format === 'csv' ? writeCsv(rows, sheet.separator) : refuse('not-marc', {});
    },
  };
}

function tidy(cell: string | undefined): string | undefined {
  if (!cell) return undefined;
  const text = unguarded(cell);
  return (
    (/[^!-~À-ÿ ]|^ | $| {2}/.test(text)
      ? text
          .replace(/\p{Cf}/gu, '')
          .replace(/\s+/g, ' ')
          .trim()
          .normalize()
      : text) || undefined
  );
}

function readHolding(row: number, cells: string[], columns: Columns): Holding {
  const at = (column: number | undefined): string | undefined =>
    column === undefined ? undefined : tidy(cells[column]);
  const [whole, classNumber, mark] = [at(columns.callNumber), at(columns.class), at(columns.mark)];
  // Alone, a column headed "Clasificación" usually holds the whole call number.
  const classIsApart = columns.callNumber !== undefined || columns.mark !== undefined;
  const start = whole ?? classNumber ?? '';
  return {
    row,
    callNumber: mark && !start.includes(mark) ? `${start} ${mark}`.trim() : start,
    class: classIsApart ? classNumber : undefined,
    author: at(columns.author),
    title: at(columns.title),
    year: at(columns.year),
    publisher: at(columns.publisher),
    edition: at(columns.edition),
    language: at(columns.language),
    volume: at(columns.volume),
    copy: at(columns.copy),
    barcode: at(columns.barcode),
    subjects: at(columns.subjects),
  };
}

/** The column that holds marks already, or else a new one. */
function changedCells(
  sheet: Sheet,
  { columns = {}, headerRow }: ImportOptions,
  holdings: Holding[],
  changes: Changes,
): { column: number; values: Map<number, string> } {
  const hasMarks = (): boolean => holdings.some(({ callNumber }) => readCallNumber(callNumber).mark);
  const own = columns.callNumber ?? columns.mark ?? (!headerRow || hasMarks() ? columns.class : undefined);
  const column = own ?? sheet.rows.reduce((width, { cells }) => Math.max(width, cells.length), 0);
  const values = new Map<number, string>();
  for (const [index, { callNumber, itemPart }] of changes) {
    const holding = holdings[index];
    if (holding) values.set(holding.row, column === columns.mark && holding.class ? itemPart : callNumber);
  }
  if (own === undefined && headerRow && values.size > 0) values.set(headerRow, ADDED_HEADING);
  return { column, values };
}
