// The real catalogues that the project is measured on. They have no licence, so they are not in the repository.
import Papa from 'papaparse';
import { readWorkbook } from '../src/records/sheet/workbook';
import { sample } from './samples';

export interface Item {
  callNumber: string;
  author: string;
  title: string;
}

/** The rows under a header that has these three headings. */
function itemsIn(rows: string[][], headings: [callNumber: string, author: string, title: string]): Item[] {
  const header = rows.findIndex((cells) => headings.every((heading) => cells.includes(heading)));
  if (header < 0) return [];
  const columns = headings.map((heading) => rows[header]!.indexOf(heading));
  return rows
    .slice(header + 1)
    .map((cells) => columns.map((column) => cells[column] ?? ''))
    .map(([callNumber = '', author = '', title = '']) => ({ callNumber, author, title }))
    .filter(({ callNumber }) => callNumber.trim());
}

const sheetsOf = (bytes: Buffer | undefined): string[][][] =>
  bytes ? readWorkbook(bytes, 'xlsx').map(({ rows }) => rows.map(({ cells }) => cells)) : [];

const rowsOf = (name: string, delimiter: string): string[][] =>
  Papa.parse<string[]>(String(sample(name) ?? ''), { delimiter }).data;

/** Nothing where the samples are absent. */
export function realCatalogues(): Record<string, Item[]> | undefined {
  const catalogues = {
    Arequipa: itemsIn(rowsOf('arequipa-catalogue.csv', ','), ['code', 'author', 'title']),
    FISI: itemsIn(rowsOf('fisi-catalogue.csv', ';'), ['CLASIFICACION', 'AUTOR', 'TITULO']),
    'Liceo Trujillo': sheetsOf(sample('liceo-trujillo.xlsx')).flatMap((rows) =>
      itemsIn(rows, ['codigo', 'autor', 'nombre']),
    ),
  };
  return Object.values(catalogues).every((items) => items.length > 0) ? catalogues : undefined;
}
