import type { MarkRequest, ShelfItem } from '../../notation/types';
import type { SheetOptions, SheetRow } from '../sheet/sheet';

/** One copy of a book in a library's file. Its call number may be only a class, or empty. */
export interface Holding extends ShelfItem, Omit<MarkRequest, 'shelf' | 'class'> {
  /** The spreadsheet's row, or the record's place in a MARC file, from 1. */
  row: number;
  /** Of a workbook, where each sheet counts its own rows. */
  sheet?: string;
  /** The library's own number for the row or record. */
  serial?: string;
  /** How many copies the row stands for, where a column counts them. */
  copies?: number;
  /** Where the file is Koha's own export. */
  kohaItem?: { biblionumber: string; itemnumber: string };
  /** Where the file gives the class apart from the call number. */
  class?: string;
  barcode?: string;
  subjects?: string;
}

export const copiesOf = ({ copies = 1 }: Pick<Holding, 'copies'>): number => copies;

export const COLUMN_ROLES = [
  'callNumber',
  'class',
  'mark',
  'author',
  'secondSurname',
  'forenames',
  'title',
  'year',
  'publisher',
  'edition',
  'language',
  'volume',
  'copy',
  'copies',
  'barcode',
  'serial',
  'subjects',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];
export type Columns = Partial<Record<ColumnRole, number>>;

export interface SheetLayout {
  /** 0 when there is none. */
  headerRow?: number;
  columns?: Columns;
}

/** Whatever is absent is guessed. The layout is that of the first sheet that is read, and of others with its header. */
export interface ImportOptions extends SheetOptions, SheetLayout {
  /** The sheets of a workbook to read, each with its layout. */
  sheets?: (SheetLayout & { name: string })[];
}

export interface ImportProblem {
  code:
    | 'guessed-column'
    | 'doubtful-column'
    | 'no-author-column'
    | 'other-sheets'
    | 'twice-encoded'
    | 'damaged-record'
    | 'open-quote'
    | 'lost-characters'
    | 'extra-cells'
    | 'error-cell'
    | 'date-for-class'
    | 'long-call-number';
  /** 0 for a file or sheet as a whole. */
  row: number;
  /** Where there are several. */
  sheet?: string;
  column?: { role: ColumnRole; index: number; heading: string };
}

/** A new call number, whole and in its two parts. */
export interface Change {
  callNumber: string;
  classPart: string;
  itemPart: string;
}

/** By the holding's index. */
export type Changes = Map<number, Change>;

export type MarcFormat = 'iso2709' | 'marcxml' | 'mrk' | 'isis';
export type FileFormat = 'csv' | 'xlsx' | MarcFormat;

export const EXTENSIONS: Record<FileFormat, string> = {
  csv: 'csv',
  xlsx: 'xlsx',
  iso2709: 'mrc',
  marcxml: 'xml',
  mrk: 'mrk',
  isis: 'iso',
};

export type FirstRows = Pick<SheetRow, 'row' | 'cells'>[];

export interface Catalogue {
  /** The format in which it is written back. */
  format: FileFormat;
  /** The file's own format, where that can be read and not written. */
  convertedFrom?: 'xls' | 'ods' | 'html';
  holdings: Holding[];
  problems: ImportProblem[];
  /** Of a spreadsheet: how it was read, and its first rows. */
  options: ImportOptions;
  firstRows?: FirstRows;
  /** Of a workbook with several: each sheet that shows anything, read or not. */
  sheets?: { name: string; firstRows: FirstRows }[];
  /** The file with these changes and all its other data, in its own format or as a spreadsheet. */
  write(format: FileFormat, changes: Changes): Uint8Array<ArrayBuffer>;
  /** Of a spreadsheet: the file with nothing else changed, and the options that open it again. */
  edit?(changes: Changes): { bytes: Uint8Array<ArrayBuffer>; options: ImportOptions };
}
