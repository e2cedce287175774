/** Finds the rows of a table in the cells of a file that a library typed. */
import type { RowSource } from './table';

export interface NumberedLine {
  /** Counted from 1, as an editor or spreadsheet shows it. */
  line: number;
  cells: string[];
}

export interface TypedRow extends RowSource {
  line: number;
}

const ENTRY_HEADING =
  /^(?:entry|entrada|apellidos?|prefijo|prefix|ra[ií]z|stem|combinaci[oó]n|letras|nombre|name|surname)$/i;
const NUMBER_HEADING =
  /^(?:number|n[uú]mero|n[°º.]|nro\.?|num\.?|cifras?|c[oó]digo|code|notaci[oó]n|valor|mark)$/i;
// An entry, then its number, which may repeat the letter (G23).
const PAIR =
  /(\p{L}[\p{L}\p{M}'’ ,_?()\t-]*?)[\s.:;,=|…]+(?:(?:Ch|Ll|CH|LL|\p{Lu})(?=\d))?(\d{1,4})(?:[.,]0+)?(?![\p{L}\d])/gu;
// A stem or surname, perhaps after particles, and perhaps with an initial or a range of them.
const ENTRY = /^(?!total$)(?:\p{L}{1,5} ){0,3}[\p{L}'’]{1,20}(?:, (?:\?|\p{L}{1,2}(?:-\p{L}{1,2})?))?$/iu;

export function readRows(lines: readonly NumberedLine[]): { rows: TypedRow[]; unread: NumberedLine[] } {
  const header = lines
    .slice(0, 20)
    .find(({ cells }) =>
      [ENTRY_HEADING, NUMBER_HEADING].every((name) => cells.some((cell) => name.test(cell.trim()))),
    );
  const columnsOf = (name: RegExp): number[] =>
    header?.cells.flatMap((cell, index) => (name.test(cell.trim()) ? [index] : [])) ?? [];
  const [entries, numbers] = [columnsOf(ENTRY_HEADING), columnsOf(NUMBER_HEADING)];

  // A printed table has several columns to a page, and each is read downwards.
  const columns: TypedRow[][] = [];
  const unread: NumberedLine[] = [];
  for (const { line, cells } of lines) {
    if (line <= (header?.line ?? 0) || cells.every((cell) => !cell.trim())) continue;
    const wanted = header
      ? entries.flatMap((column, index) => [cells[column] ?? '', cells[numbers[index] ?? -1] ?? ''])
      : inReadingOrder(cells);
    const text = wanted
      .join('\t')
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '')
      .replace(/[‐-―−]/g, '-');
    const pairs =
      text.length > 2000
        ? []
        : [...text.matchAll(PAIR)].map(([, entry = '', number = '']) => ({
            line,
            entry: tidyEntry(entry),
            number,
          }));
    // Only a further cell, such as a note, may be left over.
    const leftOver = text.replace(PAIR, '\0').replace(/\0\t[^\0]*$/, '');
    const isRow =
      pairs.length > 0 && pairs.every(({ entry }) => ENTRY.test(entry)) && !/[\p{L}\d]/u.test(leftOver);
    if (isRow) pairs.forEach((pair, column) => (columns[column] ??= []).push(pair));
    else if (!/^(?:ch|ll|\p{L})$/iu.test(text.trim())) unread.push({ line, cells });
  }
  return { rows: columns.flat(), unread };
}

/** Without a leading column that only names the letter, and with the entry before its number. */
function inReadingOrder(cells: string[]): string[] {
  const filled = cells.map((cell) => cell.trim()).filter(Boolean);
  const [first = '', second = ''] = filled;
  if (filled.length === 2 && /^\d+$/.test(first)) return [second, first];
  const namesLetter =
    filled.length > 2 &&
    /^(?:ch|ll|\p{L})$/iu.test(first) &&
    second.toLowerCase().startsWith(first.toLowerCase());
  return namesLetter ? filled.slice(1) : filled;
}

/** `Garcia_A-M` and `García (A-M)` as `García, A-M`. */
function tidyEntry(entry: string): string {
  const initial = '(?:Ch|Ll|CH|LL|\\p{L})';
  return entry
    .replace(new RegExp(`[\\s,_(]+(${initial})\\s*-\\s*(${initial})\\)?$`, 'u'), ', $1-$2')
    .replace(/\s*[,_\t]\s*/g, ', ')
    .replace(/\s+/g, ' ')
    .replace(/[, ]+$/, '');
}
