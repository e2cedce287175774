/** Which row of a spreadsheet is its header, and what each column holds. */
import { wordsOf } from '../../text/spelling';
import type { SheetRow } from '../sheet/sheet';
import type { ColumnRole, Columns } from './catalogue';

const NUMBER = '(?:numero|n|no|nro|num)';
const HEADINGS = Object.entries({
  callNumber: `signatura(?: \\w+)?|sig(?: top\\w*)?|(?:${NUMBER} de )?(?:llamada|chamada)|(?:item ?|full )?call ?(?:number|no)|cota|cote|shelf ?mark|codigo (?:de clasificacion|topografico)|topografic[oa]`,
  class: `(?:${NUMBER} (?:de )?)?(?:clas{1,2}ific\\w*(?: \\w+)?|clase|class(?: number)?|dewey|cdd|cdu|ddc|lcc?)`,
  mark: 'notacion(?: interna| de autor)?|cutter|(?:author )?mark|marca|malaga|(?:clave|codigo) de autor|libristica',
  author:
    '(?:nombre del )?autor(?: ?es| ?a| principal| personal)?|(?:main )?author(?: ?s)?|auteur|creator|asiento principal',
  title: 'titulo(?: propio| del libro| de la obra)?|title|titre|obra|(?:nombre del )?libro',
  year: '(?:a[nñ]o|anio|fecha)(?: de)?(?: pub\\w*| edic\\w*)?|(?:publication ?)?year|copyright ?date',
  publisher: 'editorial|editora|publisher(?: ?code)?',
  edition: 'edicion|edition',
  language: 'idioma|lengua|language',
  volume: 'vol(?:umen|ume)?|tomo',
  copy: `(?:${NUMBER} (?:de )?)?(?:ejemplar|ej|copia)|copy(?: ?number)?`,
  barcode: 'codigo de barras|bar ?code|inventario',
  subjects: 'materias?|temas?|subjects?|descriptores',
}).map(([role, pattern]) => [role as ColumnRole, new RegExp(`^(?:${pattern})$`)] as const);

const ROWS_TO_SEARCH = 40;
const CALL_NUMBER = /^(?:\p{L}+[ /])?(?:[A-Z]{1,3} ?\d{1,4}\b|\d{2,3}(?:[./ (]|$))/u;

function byHeadings(cells: string[]): Columns {
  const columns: Columns = {};
  cells.forEach((cell, column) => {
    const heading = wordsOf(cell.slice(0, 60)).join(' ');
    const role = HEADINGS.find(([, pattern]) => pattern.test(heading))?.[0];
    if (role) columns[role] ??= column;
  });
  return columns;
}

export function isCallNumberHeading(cell: string): boolean {
  const { callNumber, class: classNumber } = byHeadings([cell]);
  return (callNumber ?? classNumber) !== undefined && !/\d/.test(cell);
}

/** The early row that names most columns; 0 if none names two. */
export function guessHeaderRow(rows: SheetRow[]): number {
  const scored = rows
    .slice(0, ROWS_TO_SEARCH)
    .map(({ row, cells }) => ({ row, named: Object.keys(byHeadings(cells)).length }));
  return scored.reduce((best, other) => (other.named > best.named ? other : best), { row: 0, named: 1 }).row;
}

/** By the header, and by what the cells look like where it leaves the essentials out. */
export function guessColumns(header: string[] | undefined, rows: SheetRow[]): Columns {
  const columns = byHeadings(header ?? []);
  const sample = rows.slice(0, 300);
  const guess = (role: ColumnRole, score: (cell: string) => number | boolean, least: number): void => {
    const width = Math.max(0, ...sample.map(({ cells }) => Math.min(cells.length, 100)));
    const means = Array.from({ length: width }, (_, column) =>
      Object.values(columns).includes(column)
        ? 0
        : sample.reduce((sum, { cells }) => sum + Number(score(cells[column]?.trim() ?? '')), 0) /
          sample.length,
    );
    const best = Math.max(...means);
    if (best > least) columns[role] = means.indexOf(best);
  };
  if (columns.callNumber === undefined && columns.class === undefined) {
    // Under a header that does not name them, bare numbers are a count or a page, and no class.
    const bareNumber = header ? 0 : 0.45;
    guess(
      'callNumber',
      (cell) =>
        cell.length < 40 &&
        CALL_NUMBER.test(cell) &&
        (/\d.*\p{L}|\d\.\d|^[A-Z]/u.test(cell) ? 1 : bareNumber),
      0.4,
    );
  }
  if (header) return columns;
  guess('year', (cell) => /^(?:1[5-9]|20)\d\d$/.test(cell), 0.5);
  guess(
    'author',
    (cell) =>
      /^[\p{L} .'-]+, \p{Lu}/u.test(cell) ? 1 : /^(?:\p{Lu}\p{Ll}*\.? ?){2,4}$/u.test(cell) ? 0.7 : 0,
    0.3,
  );
  guess('title', (cell) => (/\p{L}/u.test(cell) ? cell.length : 0), 3);
  return columns;
}

export function namesBooks(columns: Columns): boolean {
  return (
    (columns.callNumber ?? columns.class) !== undefined && (columns.author ?? columns.title) !== undefined
  );
}

/** Tells a sheet of books from a cover or a sheet of notes. */
export function holdsBooks(rows: SheetRow[]): boolean {
  const headerRow = guessHeaderRow(rows);
  const body = rows.filter(({ row }) => row > headerRow);
  return body.length > 0 && namesBooks(guessColumns(rows.find(({ row }) => row === headerRow)?.cells, body));
}
