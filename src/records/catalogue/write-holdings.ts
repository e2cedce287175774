import { writeCsv, writeXlsx } from '../sheet/write';
import type { Holding } from './catalogue';

// These headings are among those that an import recognises.
const HEADINGS = {
  callNumber: 'Signatura',
  author: 'Autor',
  title: 'Título',
  year: 'Año',
  publisher: 'Editorial',
  edition: 'Edición',
  language: 'Idioma',
  barcode: 'Código de barras',
};

export function writeHoldings(holdings: Partial<Holding>[], format: 'csv' | 'xlsx'): Uint8Array<ArrayBuffer> {
  const fields = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];
  const rows = [
    Object.values(HEADINGS),
    ...holdings.map((holding) => fields.map((field) => String(holding[field] ?? ''))),
  ];
  return format === 'csv' ? writeCsv(rows) : writeXlsx(rows);
}
