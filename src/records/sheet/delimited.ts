import Papa from 'papaparse';
import type { Sheet, SheetRow } from './sheet';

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
        let [cells, end] = [data, start + meta.cursor];
        if (errors.length > 0) {
          end = text.indexOf('\n', from) + 1 || text.length;
          cells = text.slice(from, end).replace(/\n$/, '').split(separator);
          if (cells.some((cell) => cell.split('"').length % 2 === 0)) sheet.damagedRows.push(row);
        }
        addRow(sheet.rows, { line, row: row++, cells });
        for (let at = text.indexOf('\n', from); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) line++;
        from = end;
        if (errors.length > 0) parser.abort();
      },
    });
    if (from === start) break;
  }
  return sheet;
}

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
