/** Knows a workbook when it sees one, and keeps its large reader out of every program that opens none. */
import { decodeText, type Encoding } from '../decode';
import { occurrences } from '../limits';
import type { Sheet } from './sheet';

export type WorkbookFormat = 'xlsx' | 'xls' | 'ods' | 'html';
export type WorkbookReader = (bytes: Uint8Array, format: WorkbookFormat, encoding?: Encoding) => Sheet[];

/** Enough of a file to tell its format. A page may open with a long style sheet. */
export const TELLING_BYTES = 1 << 18;

/** An archive's directory is at its end. */
const isOds = (zip: Uint8Array): boolean =>
  occurrences(zip.subarray(-TELLING_BYTES), 'META-INF/manifest.xml') > 0;

export const isMarkup = (bytes: Uint8Array): boolean =>
  /^\s*<[?!a-z]/i.test(decodeText(bytes.subarray(0, 256)));

export function workbookFormat(bytes: Uint8Array): WorkbookFormat | undefined {
  const opening = String.fromCharCode(...bytes.subarray(0, 4));
  if (opening.startsWith('PK\x03\x04')) return isOds(bytes) ? 'ods' : 'xlsx';
  if (opening.startsWith('\xd0\xcf\x11\xe0')) return 'xls';
  if (!isMarkup(bytes)) return undefined;
  const first = /<(?:\w+:)?(table|record)[\s>]/i.exec(decodeText(bytes.subarray(0, TELLING_BYTES)))?.[1];
  return first?.toLowerCase() === 'table' ? 'html' : undefined;
}

let reader: WorkbookReader | undefined;

export function provideWorkbookReader(given: WorkbookReader): void {
  reader = given;
}

export async function loadWorkbookReader(): Promise<void> {
  reader ??= (await import('./workbook')).readWorkbook;
}

/** To be awaited before a file is read, since reading is synchronous. */
export async function readyFor(bytes: Uint8Array): Promise<Uint8Array> {
  if (workbookFormat(bytes)) await loadWorkbookReader();
  return bytes;
}

export function workbookReader(): WorkbookReader {
  if (!reader) throw new Error('A workbook was read before `readyFor`.');
  return reader;
}
