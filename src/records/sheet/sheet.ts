import { refuse } from '../../text/refusal';
import { decodeAs, type Encoding, guessEncoding } from '../decode';
import { readDelimited, type Separator } from './delimited';
import { readXlsx } from './xlsx';

export interface SheetRow {
  /** Counted from 1: the line of a text file where the row begins, or the spreadsheet's row. */
  line: number;
  /** As a spreadsheet would number it, where a cell with line breaks is still one row. */
  row: number;
  cells: string[];
}

export interface Sheet {
  /** Without the empty ones. */
  rows: SheetRow[];
  /** The rows where a quotation mark opens and never closes. */
  damagedRows: number[];
  /** Of a workbook: the sheet that was read. */
  path?: string;
  /** A later sheet was wanted too, and is not among the rows. */
  hasMore?: boolean;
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
  ['\xd0\xcf\x11\xe0', 'Excel 97-2003 / Word'],
  ['\x89PNG', 'PNG'],
  ['\xff\xd8\xff', 'JPEG'],
  ['\x1f\x8b', 'gzip'],
  ['{\\rtf', 'RTF'],
];

/** Reads CSV, TSV, plain text or xlsx, whatever the file is called. `isWanted` picks a workbook's sheet. Throws `Refused`. */
export function readSheet(
  bytes: Uint8Array,
  options: SheetOptions = {},
  isWanted?: (rows: SheetRow[]) => boolean,
): Sheet {
  const opening = String.fromCharCode(...bytes.subarray(0, 8));
  if (bytes.length === 0) refuse('empty-file', {});
  if (opening.startsWith('PK\x03\x04')) return { ...readXlsx(bytes, isWanted), damagedRows: [] };
  const other = OTHER_FORMATS.find(([signature]) => opening.startsWith(signature));
  if (other) refuse('other-format', { format: other[1] });
  const encoding = options.encoding ?? guessEncoding(bytes);
  const text = decodeAs(bytes, encoding);
  if (/[\0-\x08]/.test(text.slice(0, 4096).replace(/\0+$/, ''))) refuse('not-text-file', {}); // eslint-disable-line no-control-regex
  return { ...readDelimited(text, options.separator), encoding };
}
