/** The spreadsheet in which a table is exported. It says all that a look-up needs, so the table comes back whole. */
import { type Alphabet, capitalise } from '../../text/alphabet';
import { fold } from '../../text/spelling';
import type { NumberedLine, TypedRow } from './read-rows';
import type { Row } from './table';

const HEADINGS = {
  letter: { es: 'Letra', en: 'Letter' },
  entry: { es: 'Entrada', en: 'Entry' },
  number: { es: 'Número', en: 'Number' },
  only: { es: 'Solo ese apellido', en: 'That surname only' },
  witnesses: { es: 'Autores a favor', en: 'Authors for' },
  against: { es: 'Autores en contra', en: 'Authors against' },
  inherited: { es: 'Autores de la tabla de partida', en: 'Authors in the starting table' },
  books: { es: 'Ejemplos', en: 'Examples' },
};
type Column = keyof typeof HEADINGS;
const COLUMNS = Object.keys(HEADINGS) as Column[];
const ESSENTIAL: Column[] = ['letter', 'entry', 'number', 'only'];
const COUNTS = ['witnesses', 'against', 'inherited'] as const;

const ENTRY = /^\p{Script=Latin}[\p{Script=Latin}\p{M}'’ ,_?-]{0,59}$/u;

export function tableSheet(rows: readonly Row[], language: 'es' | 'en'): string[][] {
  const cellsOf = (row: Row): Record<Column, string | number | undefined> => ({
    ...row,
    letter: capitalise(row.letter),
    only: row.only ? 'x' : '',
    witnesses: row.witnesses,
    against: row.against,
    inherited: row.inherited,
    books: row.evidence?.books
      .map(({ callNumber, author, title }) => `${author ?? title} (${callNumber})`)
      .join(' · '),
  });
  return [
    COLUMNS.map((column) => HEADINGS[column][language]),
    ...rows.map(cellsOf).map((cells) => COLUMNS.map((column) => String(cells[column] ?? ''))),
  ];
}

export interface SheetRows {
  alphabet: Alphabet;
  rows: TypedRow[];
  unread: NumberedLine[];
}

function placesIn({ cells }: NumberedLine): Map<Column, number> {
  const headings = cells.map((cell) => fold(cell.trim()));
  return new Map(
    COLUMNS.map((column) => {
      const names = Object.values(HEADINGS[column]).map(fold);
      return [column, headings.findIndex((heading) => names.includes(heading))];
    }),
  );
}

const isHeader = (line: NumberedLine): boolean =>
  ESSENTIAL.every((column) => placesIn(line).get(column) !== -1);

/** Nothing if the file is not such a sheet. A title may have been put above its headings. */
export function readTableSheet(lines: readonly NumberedLine[]): SheetRows | undefined {
  const header = lines.slice(0, 20).find(isHeader);
  if (!header) return undefined;
  const places = placesIn(header);
  const body = lines.filter(({ line, cells }) => line > header.line && cells.some((cell) => cell.trim()));

  const sheet: SheetRows = { alphabet: 'modern', rows: [], unread: [] };
  for (const { line, cells } of body) {
    const cell = (column: Column): string => cells[places.get(column) ?? -1]?.trim().normalize() ?? '';
    const row: TypedRow = { line, entry: cell('entry'), number: cell('number').replace(/[.,]0+$/, '') };
    if (/^(?:ch|ll)$/i.test(cell('letter'))) sheet.alphabet = 'traditional';
    if (/^(?:x|s[ií]|yes|1)$/i.test(cell('only'))) row.only = true;
    for (const count of COUNTS) if (/^\d{1,7}$/.test(cell(count))) row[count] = Number(cell(count));
    if (ENTRY.test(row.entry) && /^\d{1,4}$/.test(row.number)) sheet.rows.push(row);
    else sheet.unread.push({ line, cells });
  }
  return sheet;
}
