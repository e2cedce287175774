import { fold } from '../../text/spelling';
import { mendTwiceEncoded } from '../decode';
import { decodeEntities } from '../entities';
import { checkCount, countTextRows, LIMITS, mayHaveTooManyRows } from '../limits';
import { isShown, readSheet, readSheets, type Sheet } from '../sheet/sheet';
import { workbookFormat } from '../sheet/workbook-loader';
import { unguarded } from '../sheet/write';
import type { Catalogue, Columns, FirstRows, Holding, ImportOptions, ImportProblem } from './catalogue';
import { isDate } from './contents';
import { guessHeaderRow } from './headings';
import { type BookSheet, bookSheets } from './sheet-layouts';
import { optionsOf, SheetWriter } from './write-sheets';

const PREVIEW_ROWS = 12;
const OPENING_BYTES = 1 << 16;
const MOST_COPIES = 9999;

export function sheetCatalogue(bytes: Uint8Array, given: ImportOptions): Catalogue {
  const source = workbookFormat(bytes);
  if (!source) checkBookRows(bytes, given);
  const all = readSheets(bytes, given);
  const shown = source ? all.filter(isShown) : all;
  const books = bookSheets(shown, given);
  const isOneOfSeveral = shown.length > 1;
  const problems: ImportProblem[] = [];
  const holdings = books.flatMap((book) => {
    const sheet = isOneOfSeveral ? { sheet: book.sheet.name } : {};
    return holdingsOf(book, (problem) => problems.push({ ...problem, ...sheet }));
  });
  const bookOf = (sheet: Sheet): BookSheet | undefined => books.find((book) => book.sheet === sheet);
  // A cover or a note has no table that could have been missed.
  const isTable = ({ rows }: Sheet): boolean =>
    rows.filter(({ cells }) => cells.filter(Boolean).length > 1).length > 1;
  for (const sheet of given.sheets ? [] : shown)
    if (!bookOf(sheet) && isTable(sheet)) problems.push({ code: 'other-sheets', row: 0, sheet: sheet.name });

  const writer = new SheetWriter({ bytes, source, all, books, holdings, isOneOfSeveral });
  const previewOf = (sheet: Sheet): FirstRows => {
    const headerRow = bookOf(sheet)?.headerRow ?? guessHeaderRow(sheet.rows);
    return sheet.rows.slice(0, sheet.rows.findLastIndex(({ row }) => row <= headerRow) + 1 + PREVIEW_ROWS);
  };
  return {
    format: source ? 'xlsx' : 'csv',
    convertedFrom: source === 'xlsx' ? undefined : source,
    holdings,
    problems,
    options: optionsOf(books, isOneOfSeveral),
    firstRows: previewOf((books[0] as BookSheet).sheet),
    sheets: isOneOfSeveral
      ? shown.map((sheet) => ({ name: sheet.name ?? '', firstRows: previewOf(sheet) }))
      : undefined,
    write: (format, changes) => writer.write(format, changes),
    edit: (changes) => writer.edit(changes),
  };
}

/** The limit is on books, so the header and what stands above it do not count. */
function checkBookRows(bytes: Uint8Array, given: ImportOptions): void {
  const count = mayHaveTooManyRows(bytes) ? countTextRows(bytes) : 0;
  if (count <= LIMITS.holdings) return;
  const { rows } = readSheet(bytes.subarray(0, OPENING_BYTES), given);
  const headerRow = given.headerRow ?? guessHeaderRow(rows);
  checkCount(count - rows.filter(({ row }) => row <= headerRow).length, 'rows');
}

/** A spreadsheet turns a class such as 1.5 into a date, and its number cannot be had back. */
function dropDateForClass(holding: Holding): boolean {
  if (!isDate(holding.callNumber) && !isDate(holding.class ?? '')) return false;
  if (holding.callNumber.startsWith(holding.class ?? '')) holding.callNumber = '';
  holding.class = undefined;
  return true;
}

const isBlank = ({ callNumber, title, author }: Holding): boolean => !callNumber && !title && !author;

function isTwiceEncoded(cells: string[], column = -1): boolean {
  const cell = cells[column] ?? '';
  return mendTwiceEncoded(cell) !== cell;
}

function holdingsOf(book: BookSheet, report: (problem: ImportProblem) => void): Holding[] {
  const { sheet, header, body, columns, doubts } = book;
  for (const doubt of doubts) report({ ...doubt, row: 0 });
  for (const row of sheet.damagedRows) report({ code: 'open-quote', row });

  const used = Object.values(columns);
  // A printed list repeats its header on each page.
  const repeatsHeader = (cells: string[]): boolean =>
    header !== undefined && used.every((column) => !cells[column] || cells[column] === header[column]);
  const overflows = (cells: string[]): boolean =>
    Boolean(sheet.separator && header && cells.findLastIndex(Boolean) >= header.length);
  let wasMended = false;
  const holdings: Holding[] = [];
  for (const { row, cells } of body) {
    if (repeatsHeader(cells)) continue;
    const holding = readHolding(row, cells, columns);
    if (isBlank(holding) || isTotal(holding, cells)) continue;
    if (overflows(cells)) report({ code: 'extra-cells', row });
    if (used.some((column) => isError(cells[column]))) report({ code: 'error-cell', row });
    if (dropDateForClass(holding)) report({ code: 'date-for-class', row });
    wasMended ||= isTwiceEncoded(cells, columns.author) || isTwiceEncoded(cells, columns.title);
    if (sheet.name !== undefined) holding.sheet = sheet.name;
    holdings.push(holding);
  }
  const lacksAuthors = holdings.some(({ title }) => title) && !holdings.some(({ author }) => author);
  if (lacksAuthors) report({ code: 'no-author-column', row: 0 });
  if (wasMended) report({ code: 'twice-encoded', row: 0 });
  return holdings;
}

const COUNTED = '(?:general|libros|ejemplares|titulos|volumenes|obras|registros|textos|items|books|copies)';
const TOTAL = new RegExp(
  `^(?:(?:sub|gran|grand|suma|cantidad)[ -]?)?total(?:es)?(?: (?:de )?${COUNTED})*[\\s:=.,\\d]*$`,
);

const saysTotal = (cell: string): boolean => /total/i.test(cell) && TOTAL.test(fold(cell).trim());
const hasNoWords = (cell = ''): boolean => saysTotal(cell) || !/\p{L}/u.test(cell);

/** A book may be called "Total", but then it has an author or a mark. */
function isTotal({ callNumber, author, title }: Holding, cells: string[]): boolean {
  return hasNoWords(author) && hasNoWords(title) && hasNoWords(callNumber) && cells.some(saysTotal);
}

/** What a failed formula shows, in English and in Spanish. */
const ERROR = /^#[¡¿]?(?:N\/[AD]|DIV\/0!|(?:REF|VALUE|VALOR|NUM|NULL|NULO)!|(?:NAME|NOMBRE)\?)$/;
const isError = (cell = ''): boolean => cell.startsWith('#') && ERROR.test(cell);

/** A catalogue copied from a web page keeps tags and entities, which would be read as the name's first word. */
function withoutHtml(name: string | undefined): string | undefined {
  if (!name || !/[<&]/.test(name)) return name;
  return tidy(
    decodeEntities(name.replace(/<\/?(?:[abipu]|br|em|strong|span|font|div)\b[^<>]*>|&nbsp;/gi, ' ')),
  );
}

const UNUSUAL_CHARACTER = /[^ -~À-ÿ]/;
const UNTIDY_SPACE = /[^\S ]|^ | $| {2}/;

function tidy(cell: string | undefined): string | undefined {
  if (!cell || isError(cell)) return undefined;
  const text = mendTwiceEncoded(unguarded(cell));
  const visible = UNUSUAL_CHARACTER.test(text) ? text.replace(/\p{Cf}/gu, '').normalize() : text;
  return (UNTIDY_SPACE.test(visible) ? visible.replace(/\s+/g, ' ').trim() : visible) || undefined;
}

function fullName(surname?: string, secondSurname?: string, forenames?: string): string | undefined {
  if (!secondSurname && !forenames) return surname;
  const surnames = [surname, secondSurname].filter(Boolean).join(' ').replace(/,$/, '');
  return [surnames, forenames].filter(Boolean).join(', ');
}

/** Out of a date, or of a number shown as 1,998. */
function yearIn(cell: string | undefined): string | undefined {
  if (!cell || cell.length === 4) return cell;
  return (
    (isDate(cell) && /\d{4}/.exec(cell)?.[0]) || cell.replace(/^([12])[., ]?(\d{3})(?:[.,]0+)?$/, '$1$2')
  );
}

function readHolding(row: number, cells: string[], columns: Columns): Holding {
  const at = (column: number | undefined): string | undefined =>
    column === undefined ? undefined : tidy(cells[column]);
  const classNumber = at(columns.class);
  const mark = at(columns.mark);
  // Alone, a column headed "Clasificación" usually holds the whole call number.
  const classIsApart = columns.callNumber !== undefined || columns.mark !== undefined;
  const start = at(columns.callNumber) ?? classNumber ?? '';
  const copies = parseInt(at(columns.copies) ?? '');
  return {
    row,
    callNumber: mark && !start.includes(mark) && !isDate(start) ? `${start} ${mark}`.trim() : start,
    class: classIsApart ? classNumber : undefined,
    author: withoutHtml(fullName(at(columns.author), at(columns.secondSurname), at(columns.forenames))),
    title: at(columns.title),
    year: yearIn(at(columns.year)),
    publisher: at(columns.publisher),
    edition: at(columns.edition),
    language: at(columns.language),
    volume: at(columns.volume),
    copy: at(columns.copy),
    copies: copies > 0 && copies <= MOST_COPIES ? copies : undefined,
    barcode: at(columns.barcode),
    serial: at(columns.serial),
    subjects: at(columns.subjects),
  };
}
