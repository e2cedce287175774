import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import { escapeXml } from '../xml';
import { columnOf } from './xlsx';

// A spreadsheet would run these as formulas. A plain number is safe.
const FORMULA = /^(?![+-]?[\d.,]+$)[=+\-@\t\r]/;

/** Undoes the guard that `writeCsv` puts on a formula. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}

/** In UTF-8 with a byte-order mark, without which Excel misreads the accents. */
export function writeCsv(rows: string[][], delimiter = ','): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(`\ufeff${Papa.unparse(rows, { delimiter, escapeFormulae: FORMULA })}\r\n`);
}

const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

/** An inline string is never a formula. */
function textCell(column: number, row: number, value: string, prefix = '', style = ''): string {
  return `<${prefix}c r="${columnName(column)}${row}"${style} t="inlineStr"><${prefix}is><${prefix}t xml:space="preserve">${escapeXml(value)}</${prefix}t></${prefix}is></${prefix}c>`;
}

export function writeXlsx(rows: string[][]): Uint8Array<ArrayBuffer> {
  const schemas = 'http://schemas.openxmlformats.org';
  const [main, relations, type] = [
    `${schemas}/spreadsheetml/2006/main`,
    `${schemas}/officeDocument/2006/relationships`,
    'application/vnd.openxmlformats-',
  ];
  const relation = (kind: string, target: string): string =>
    `<Relationships xmlns="${schemas}/package/2006/relationships"><Relationship Id="r1" Type="${relations}/${kind}" Target="${target}"/></Relationships>`;
  const data = rows.map(
    (cells, index) =>
      `<row r="${index + 1}">${cells.map((value, column) => (value ? textCell(column, index + 1, value) : '')).join('')}</row>`,
  );
  const parts = {
    '[Content_Types].xml':
      `<Types xmlns="${schemas}/package/2006/content-types"><Default Extension="rels" ContentType="${type}package.relationships+xml"/>` +
      `<Override PartName="/xl/workbook.xml" ContentType="${type}officedocument.spreadsheetml.sheet.main+xml"/>` +
      `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${type}officedocument.spreadsheetml.worksheet+xml"/></Types>`,
    '_rels/.rels': relation('officeDocument', 'xl/workbook.xml'),
    'xl/workbook.xml': `<workbook xmlns="${main}" xmlns:r="${relations}"><sheets><sheet name="Málaga" sheetId="1" r:id="r1"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relation('worksheet', 'worksheets/sheet1.xml'),
    'xl/worksheets/sheet1.xml': `<worksheet xmlns="${main}"><sheetData>${data.join('')}</sheetData></worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), {
    level: 3,
  });
}

/** Sets one column's cell in some rows, and leaves formats, formulas and other sheets as they are. */
export function editXlsx(
  bytes: Uint8Array,
  path: string,
  column: number,
  values: Map<number, string>,
): Uint8Array<ArrayBuffer> {
  const parts = unzipSync(bytes);
  const name = Object.keys(parts).find((part) => part.toLowerCase() === path.toLowerCase()) ?? path;
  let row = 0;
  const xml = strFromU8(parts[name] ?? new Uint8Array()).replace(
    /<(\w+:)?row\b([^>]*?)(?:\/>|>(.*?)<\/\1row>)/gs,
    (whole, prefix = '', attributes: string, content = '') => {
      row = Number(/\br="(\d+)"/.exec(attributes)?.[1] ?? row + 1);
      const value = values.get(row);
      if (value === undefined) return whole;
      let at = -1;
      const cells = [...(content as string).matchAll(/<(\w+:)?c\b([^>]*?)(?:\/>|>.*?<\/\1c>)/gs)].map(
        ([text, , own = '']) => {
          const reference = /\br="(\w+)"/.exec(own)?.[1];
          return {
            text,
            column: (at = reference ? columnOf(reference) : at + 1),
            style: / s="\d+"/.exec(own)?.[0],
          };
        },
      );
      const cell = {
        column,
        text: textCell(column, row, value, prefix, cells.find((old) => old.column === column)?.style),
      };
      const all = [...cells.filter((old) => old.column !== column), cell].sort((a, b) => a.column - b.column);
      return `<${prefix}row${attributes.replace(/ spans="[^"]*"/, '')}>${all.map(({ text }) => text).join('')}</${prefix}row>`;
    },
  );
  return zipSync({ ...parts, [name]: strToU8(xml) }, { level: 3 });
}
