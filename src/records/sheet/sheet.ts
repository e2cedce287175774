import { refuse } from '../../text/refusal';
import { decodeFile, type Encoding } from '../decode';
import { readDelimited, type Separator } from './delimited';
import { checkCount, countTextRows, mayHaveTooManyRows } from '../limits';
import { workbookFormat, workbookReader } from './workbook-loader';

export interface SheetRow {
  /** Counted from 1: the line of a text file where the row begins, or the spreadsheet's row. */
  line: number;
  /** As a spreadsheet would number it, where a cell with line breaks is still one row. */
  row: number;
  cells: string[];
}

/** Cells shown as one: rows from 1, columns from 0. */
export interface Merge {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** The new text of some cells, by row and column. */
export type CellEdits = Map<number, Map<number, string>>;

export interface Sheet {
  /** Without the empty ones. */
  rows: SheetRow[];
  /** The rows where a quotation mark opens and never closes. */
  damagedRows: number[];
  /** Of a workbook. */
  name?: string;
  isHidden?: boolean;
  merges?: Merge[];
  /** Of an xlsx: its part of the archive. */
  path?: string;
  /** Of a text file. */
  encoding?: Encoding;
  separator?: Separator;
}

export interface SheetOptions {
  encoding?: Encoding;
  separator?: Separator;
}

const OTHER_FORMATS: [signature: string, name: string][] = [
  ['%PDF', 'PDF'],
  ['\x89PNG', 'PNG'],
  ['\xff\xd8\xff', 'JPEG'],
  ['\x1f\x8b', 'gzip'],
  ['{\\rtf', 'RTF'],
];

// More than any title and header take.
const ROWS_ABOVE_BOOKS = 40;

/** Every sheet of a workbook, or a text file as one, whatever the file is called. Throws `Refused`. */
export function readSheets(bytes: Uint8Array, options: SheetOptions = {}): Sheet[] {
  if (bytes.length === 0) refuse('empty-file', {});
  const format = workbookFormat(bytes);
  if (format) return workbookReader()(bytes, format, options.encoding);
  const opening = String.fromCharCode(...bytes.subarray(0, 8));
  const other = OTHER_FORMATS.find(([signature]) => opening.startsWith(signature));
  if (other) refuse('other-format', { format: other[1] });
  if (mayHaveTooManyRows(bytes)) checkCount(countTextRows(bytes) - ROWS_ABOVE_BOOKS, 'rows');
  const { text, encoding } = decodeFile(bytes, options.encoding);
  if (/[\0-\x08]/.test(text.slice(0, 4096).replace(/\0+$/, ''))) refuse('not-text-file', {}); // eslint-disable-line no-control-regex
  return [{ ...readDelimited(text, options.separator), encoding }];
}

export const isShown = ({ rows, isHidden }: Sheet): boolean => rows.length > 0 && !isHidden;

/** The first sheet that shows anything. */
export function readSheet(bytes: Uint8Array, options: SheetOptions = {}): Sheet {
  return readSheets(bytes, options).find(isShown) ?? { rows: [], damagedRows: [] };
}
