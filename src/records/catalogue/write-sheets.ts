/** New call numbers, written into the cells that the old ones were read from. */
import { isOfClass } from '../../call-number/call-number';
import { readCallNumber } from '../../call-number/read';
import { refuse } from '../../text/refusal';
import { editDelimited } from '../sheet/delimited';
import type { CellEdits, Sheet } from '../sheet/sheet';
import type { WorkbookFormat } from '../sheet/workbook-loader';
import { editXlsx, unguarded, writeCsv, writeWorkbook, xlsxSheetName } from '../sheet/write';
import type { Change, Changes, Columns, FileFormat, Holding, ImportOptions } from './catalogue';
import type { BookSheet } from './sheet-layouts';
import { writeHoldings } from './write-holdings';

const ADDED_HEADING = 'Signatura';

interface ReadFile {
  bytes: Uint8Array;
  source?: WorkbookFormat;
  all: Sheet[];
  books: BookSheet[];
  holdings: Holding[];
  isOneOfSeveral: boolean;
}

/** With the columns that it has once it is written. */
type EditedSheet = BookSheet & { edits: CellEdits };

export function optionsOf(books: BookSheet[], isOneOfSeveral: boolean): ImportOptions {
  const [{ sheet, headerRow, columns }] = books as [BookSheet];
  const sheets = books.map((book) => ({
    name: book.sheet.name ?? '',
    headerRow: book.headerRow,
    columns: book.columns,
  }));
  return {
    encoding: sheet.encoding,
    separator: sheet.separator,
    headerRow,
    columns,
    ...(isOneOfSeveral && { sheets }),
  };
}

export class SheetWriter {
  constructor(private readonly file: ReadFile) {}

  write(format: FileFormat, changes: Changes): Uint8Array<ArrayBuffer> {
    if (format === 'xlsx') return this.asXlsx(this.edited(changes));
    return format === 'csv' ? this.asCsv(this.edited(changes), changes) : refuse('not-marc', {});
  }

  edit(changes: Changes): { bytes: Uint8Array<ArrayBuffer>; options: ImportOptions } {
    const { bytes, source, all, isOneOfSeveral } = this.file;
    const edited = this.edited(changes);
    const [{ sheet, edits }] = edited as [EditedSheet];
    if (!source) return { bytes: editDelimited(bytes, sheet, edits), options: optionsOf(edited, false) };
    const renamed = (own: Sheet): Sheet =>
      source === 'xlsx'
        ? own
        : { ...own, encoding: undefined, name: xlsxSheetName(own.name ?? '', all.indexOf(own)) };
    const books = edited.map((book) => ({ ...book, sheet: renamed(book.sheet) }));
    return { bytes: this.asXlsx(edited), options: optionsOf(books, isOneOfSeveral) };
  }

  private edited(changes: Changes): EditedSheet[] {
    const { books, holdings } = this.file;
    // A class column is written to only where the library keeps whole call numbers in it.
    let hasMarks: boolean | undefined;
    const keepsMarks = (): boolean =>
      (hasMarks ??= holdings.some(({ callNumber }) => readCallNumber(callNumber).mark));
    return books.map((book) => {
      const own = new Map<number, Change>();
      for (const [index, change] of changes) {
        const holding = holdings[index];
        if (holding && holding.sheet === book.sheet.name) own.set(holding.row, change);
      }
      return editedSheet(book, own, keepsMarks);
    });
  }

  private asXlsx(edited: EditedSheet[]): Uint8Array<ArrayBuffer> {
    const { bytes, source, all } = this.file;
    if (source === 'xlsx') {
      const changed = edited.filter(({ edits }) => edits.size > 0);
      return editXlsx(bytes, new Map(changed.map(({ sheet, edits }) => [sheet.path ?? '', edits])));
    }
    const editsOf = (sheet: Sheet): CellEdits | undefined => edited.find((one) => one.sheet === sheet)?.edits;
    return writeWorkbook(all.map((sheet) => ({ ...sheet, rows: gridOf(sheet, editsOf(sheet)) })));
  }

  /** Sheets that are laid out alike follow one another. Others cannot share columns, so only their books are listed. */
  private asCsv(edited: EditedSheet[], changes: Changes): Uint8Array<ArrayBuffer> {
    if (new Set(edited.map(({ columns }) => JSON.stringify(columns))).size > 1)
      return writeHoldings(
        this.file.holdings.map((holding, index) => ({ ...holding, ...changes.get(index) })),
        'csv',
      );
    const rows = edited.flatMap(({ sheet, edits, headerRow }, index) =>
      gridOf(sheet, edits).slice(index > 0 ? headerRow : 0),
    );
    return writeCsv(rows, edited[0]?.sheet.separator);
  }
}

function editedSheet(book: BookSheet, changes: Map<number, Change>, keepsMarks: () => boolean): EditedSheet {
  const { sheet, headerRow } = book;
  const edits: CellEdits = new Map();
  if (changes.size === 0) return { ...book, edits };
  let { columns } = book;
  if ((columns.callNumber ?? columns.mark) === undefined && headerRow && !keepsMarks()) {
    const added = sheet.rows.reduce((width, { cells }) => Math.max(width, cells.length), 0);
    columns = { ...columns, callNumber: added };
    edits.set(headerRow, new Map([[added, ADDED_HEADING]]));
  }
  for (const { row, cells } of book.body) {
    const change = changes.get(row);
    if (change) edits.set(row, new Map(changedCells(cells, columns, change)));
  }
  keepMergedValues(sheet, edits);
  return { ...book, columns, edits };
}

/** Whichever of the columns hold the mark, so that none is left with the old one. */
function changedCells(
  cells: string[],
  columns: Columns,
  { callNumber, classPart, itemPart }: Change,
): [number, string][] {
  const at = (column = -1): string => cells[column]?.trim() ?? '';
  const mainColumn = at(columns.callNumber) ? columns.callNumber : (columns.class ?? columns.callNumber);
  const [main, mark] = [at(mainColumn), at(columns.mark)];
  if (columns.mark === undefined) return [[columns.callNumber ?? columns.class ?? 0, callNumber]];
  if (mark && main.includes(mark))
    return [
      [mainColumn ?? 0, callNumber],
      [columns.mark, itemPart],
    ];
  if (!mark && columns.callNumber !== undefined) return [[columns.callNumber, callNumber]];
  if (!main) return [[columns.mark, callNumber]];
  // What follows the class in its cell (`985 t.1`) now follows the mark, and must not be read twice.
  const hasTail =
    !classPart.includes(main) && readCallNumber(main).elements.some((element) => !isOfClass(element));
  return hasTail
    ? [
        [mainColumn ?? 0, classPart],
        [columns.mark, itemPart],
      ]
    : [[columns.mark, itemPart]];
}

/** Rows that shared a merged cell part ways when one of them changes, so each gets its own text. */
function keepMergedValues({ rows, merges = [] }: Sheet, edits: CellEdits): void {
  const tall = merges.filter(({ top, bottom }) => bottom > top);
  const cellsOf = new Map(tall.length > 0 ? rows.map(({ row, cells }) => [row, cells]) : []);
  for (const { top, bottom, left } of tall) {
    const covered: number[] = [];
    for (let row = top; row <= Math.min(bottom, rows.at(-1)?.row ?? 0); row++)
      if (cellsOf.has(row)) covered.push(row);
    if (!covered.some((row) => edits.get(row)?.has(left))) continue;
    for (const row of covered)
      edits.set(row, new Map([[left, cellsOf.get(row)?.[left] ?? ''], ...(edits.get(row) ?? [])]));
  }
}

/** Empty rows stay, so that every row keeps its number. */
function gridOf({ rows }: Sheet, edits: CellEdits = new Map()): string[][] {
  const grid = Array.from({ length: rows.at(-1)?.row ?? 0 }, (): string[] => []);
  for (const { row, cells } of rows) {
    const written = cells.map(unguarded);
    for (const [column, value] of edits.get(row) ?? []) written[column] = value;
    grid[row - 1] = Array.from(written, (cell: string | undefined) => cell ?? '');
  }
  return grid;
}
