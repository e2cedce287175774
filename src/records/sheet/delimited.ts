import Papa from 'papaparse';
import { editLines } from '../decode';
import { checkWidth } from '../limits';
import type { CellEdits, Sheet, SheetRow } from './sheet';

export const SEPARATORS = [';', ',', '\t', '|'] as const;
export type Separator = (typeof SEPARATORS)[number];

const SAMPLE_ROWS = 200;

export function readDelimited(whole: string, chosen?: Separator): Sheet {
  // DOS ends a file with Ctrl+Z, and Excel may name the separator in a first line.
  const text = whole.replace(/\r\n?/g, '\n').replace(/[\x1a\0]+\s*$/, ''); // eslint-disable-line no-control-regex
  const declared = SEPARATORS.find((separator) => new RegExp(`^"?sep=\\${separator}"?\\n`).test(text));
  const separator = chosen ?? declared ?? guessSeparator(text);
  const sheet: Sheet = { rows: [], damagedRows: [], separator };
  let from = declared ? text.indexOf('\n') + 1 : 0;
  let row = 1;
  let line = declared ? 2 : 1;

  // A stray quotation mark would swallow the rest of the file, so its line is split as it stands.
  while (from < text.length) {
    const start = from;
    Papa.parse<string[]>(text.slice(start), {
      delimiter: separator,
      newline: '\n',
      step({ data, errors, meta }, parser) {
        let cells = data;
        let end = start + meta.cursor;
        if (errors.length > 0) {
          end = text.indexOf('\n', from) + 1 || text.length;
          cells = text.slice(from, end).replace(/\n$/, '').split(separator);
          if (cells.some((cell) => cell.split('"').length % 2 === 0)) sheet.damagedRows.push(row);
        }
        checkWidth(cells.length);
        addRow(sheet.rows, { line, row: row++, cells: compact(cells) });
        for (let at = text.indexOf('\n', from); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) line++;
        from = end;
        if (errors.length > 0) parser.abort();
      },
    });
    if (from === start) break;
  }
  return sheet;
}

/**
 * One dash or curly quote makes V8 hold a whole file, and every cell cut from it, at two bytes a character. A copy
 * through JSON takes one where it can, which makes all later work on a list quicker and lets the file's text go.
 */
const compact = (cells: string[]): string[] => JSON.parse(JSON.stringify(cells));

export function addRow(rows: SheetRow[], row: SheetRow): void {
  if (row.cells.some((cell) => cell.trim() !== '')) rows.push(row);
}

/** The separator that gives most rows the same number of cells. Commas are common in names, so they lose a tie. */
function guessSeparator(text: string): Separator {
  const sample = text.slice(0, 1 << 16);
  const score = (delimiter: Separator): number => {
    const { data, errors } = Papa.parse<string[]>(sample, {
      delimiter,
      newline: '\n',
      preview: SAMPLE_ROWS,
      skipEmptyLines: true,
    });
    const doubtfulRows = new Set(errors.map(({ row }) => row)).size;
    const rowsByWidth = new Map<number, number>();
    for (const { length } of data)
      if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
    return (
      (Math.max(0, ...rowsByWidth.values()) - doubtfulRows / 2) / Math.max(1, data.length) -
      (delimiter === ',' ? 0.001 : 0)
    );
  };
  const [best] = SEPARATORS.map((separator) => ({ separator, score: score(separator) })).sort(
    (a, b) => b.score - a.score,
  );
  return best && best.score > 0.3 ? best.separator : '\t';
}

/** Sets some cells, and leaves every other byte as it is: encoding, quotation marks and line endings. */
export function editDelimited(bytes: Uint8Array, sheet: Sheet, edits: CellEdits): Uint8Array<ArrayBuffer> {
  const { rows, separator = ',', encoding = 'utf-8' } = sheet;
  const plain = `[^${separator}\\r\\n]*`;
  const [plainCell, anyCell] = [plain, `"(?:[^"]|"")*" *(?![^${separator}\\r\\n])|${plain}`].map(
    (pattern) => new RegExp(pattern, 'y'),
  ) as [RegExp, RegExp];

  return editLines(bytes, encoding, (lines, encoded) => {
    rows.forEach(({ row, line, cells }, index) => {
      const values = edits.get(row);
      if (!values) return;
      const end = (rows[index + 1]?.line ?? lines.length + 1) - 1;
      const whole = lines.slice(line - 1, end).join('');
      const written = writtenCells(whole, anyCell, separator);
      // A row with a stray quotation mark was split as it stands.
      const old = written.length === cells.length ? written : writtenCells(whole, plainCell, separator);
      const after = whole.slice(old.join(separator).length);
      for (const [column, value] of values) {
        while (old.length < column) old.push('');
        const needsQuotes =
          old[column]?.startsWith('"') || value.includes(separator) || /["\r\n]/.test(value);
        old[column] = encoded(needsQuotes ? `"${value.replaceAll('"', '""')}"` : value);
      }
      lines.fill('', line - 1, end)[line - 1] = old.join(separator) + after;
    });
  });
}

/** The cells of the row that opens the text, as they are written. */
function writtenCells(text: string, cell: RegExp, separator: Separator): string[] {
  const cells: string[] = [];
  for (let at = 0; at === 0 || text[at - 1] === separator; at += (cells.at(-1)?.length ?? 0) + 1) {
    cell.lastIndex = at;
    cells.push(cell.exec(text)?.[0] ?? '');
  }
  return cells;
}
