/** A list read from Koha is kept as a spreadsheet, with Koha's own numbers in two further columns. */
import Papa from 'papaparse';
import type { ListInfo } from '../../extension/list-store';
import { wholeTitle } from '../../fill/shelf-items';
import type { CatalogueItem } from '../../fill/types';
import type { Holding, ImportOptions } from '../../records/catalogue/catalogue';
import { writeCsv } from '../../records/sheet/write';

const HEADINGS = [
  'Signatura',
  'Autor',
  'Título',
  'Año',
  'Editorial',
  'Edición',
  'biblionumber',
  'itemnumber',
];
const [RECORD_COLUMN, ITEM_COLUMN] = [6, 7];

export const KOHA_SHEET: ImportOptions = {
  encoding: 'utf-8',
  separator: ',',
  headerRow: 1,
  columns: { callNumber: 0, author: 1, title: 2, year: 3, publisher: 4, edition: 5 },
};

export function kohaSheet(items: CatalogueItem[]): Uint8Array<ArrayBuffer> {
  const rows = items.map((item) => {
    const { callNumber, author, year, publisher, edition, recordId, itemId } = item;
    const cells = [callNumber, author, wholeTitle(item), year, publisher, edition, recordId, itemId];
    return cells.map((cell) => String(cell ?? '').replace(/\s+/g, ' '));
  });
  return writeCsv([HEADINGS, ...rows]);
}

export function addKohaIds(holdings: Holding[], sheet: Uint8Array): void {
  const { data } = Papa.parse<string[]>(new TextDecoder().decode(sheet), { delimiter: ',' });
  for (const holding of holdings) {
    const cells = data[holding.row - 1];
    holding.recordId = cells?.[RECORD_COLUMN] || undefined;
    holding.itemId = cells?.[ITEM_COLUMN] || undefined;
  }
}

/** Nothing for an item that came from a file. */
export function editorAddress(
  { origin, pathPrefix = '' }: Pick<ListInfo, 'origin' | 'pathPrefix'>,
  { recordId, itemId }: Pick<Holding, 'recordId' | 'itemId'>,
): string | undefined {
  if (!origin || !recordId || !itemId) return undefined;
  const query = new URLSearchParams({ op: 'edititem', biblionumber: recordId, itemnumber: itemId });
  return `${origin}${pathPrefix}/cgi-bin/koha/cataloguing/additem.pl?${query}`;
}
