import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import { escapeXml } from '../xml';
import { columnName, columnOf, mergeOf } from './references';
import type { CellEdits, Merge } from './sheet';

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

/** An inline string is never a formula. */
function textCell(column: number, row: number, value: string, prefix = '', style = ''): string {
  return `<${prefix}c r="${columnName(column)}${row}"${style} t="inlineStr"><${prefix}is><${prefix}t xml:space="preserve">${escapeXml(value)}</${prefix}t></${prefix}is></${prefix}c>`;
}

export interface WrittenSheet {
  name?: string;
  isHidden?: boolean;
  rows: string[][];
}

export function writeXlsx(rows: string[][]): Uint8Array<ArrayBuffer> {
  return writeWorkbook([{ rows }]);
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-';
const LONGEST_NAME = 31;

function sheetXml(rows: string[][]): string {
  const data = rows.map(
    (cells, index) =>
      `<row r="${index + 1}">${cells.map((value, column) => (value ? textCell(column, index + 1, value) : '')).join('')}</row>`,
  );
  return `<worksheet xmlns="${MAIN}"><sheetData>${data.join('')}</sheetData></worksheet>`;
}

/** Excel's names are shorter and plainer than LibreOffice's. */
export function xlsxSheetName(name: string, index: number): string {
  const plain = name.replace(/[\\/?*:[\]]/g, ' ');
  return plain.length > LONGEST_NAME ? `${plain.slice(0, LONGEST_NAME - 4)} ${index + 1}` : plain;
}

/** Every cell is text. */
export function writeWorkbook(sheets: WrittenSheet[]): Uint8Array<ArrayBuffer> {
  const each = (write: (number: number, sheet: WrittenSheet) => string): string =>
    sheets.map((sheet, index) => write(index + 1, sheet)).join('');
  const relation = (number: number, kind: string, target: string): string =>
    `<Relationship Id="r${number}" Type="${RELATIONS}/${kind}" Target="${target}"/>`;
  const relations = (list: string): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${list}</Relationships>`;
  const entry = (number: number, { name = 'Málaga', isHidden }: WrittenSheet): string =>
    `<sheet name="${escapeXml(xlsxSheetName(name, number - 1))}" sheetId="${number}"${isHidden ? ' state="hidden"' : ''} r:id="r${number}"/>`;
  const parts: Record<string, string> = {
    '[Content_Types].xml':
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="${TYPE}package.relationships+xml"/>` +
      `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}officedocument.spreadsheetml.sheet.main+xml"/>` +
      each(
        (number) =>
          `<Override PartName="/xl/worksheets/sheet${number}.xml" ContentType="${TYPE}officedocument.spreadsheetml.worksheet+xml"/>`,
      ) +
      '</Types>',
    '_rels/.rels': relations(relation(1, 'officeDocument', 'xl/workbook.xml')),
    'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>${each(entry)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations(
      each((number) => relation(number, 'worksheet', `worksheets/sheet${number}.xml`)),
    ),
  };
  sheets.forEach(({ rows }, index) => (parts[`xl/worksheets/sheet${index + 1}.xml`] = sheetXml(rows)));
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), {
    level: 3,
  });
}

/** Sets some cells of the sheets at these paths, and leaves formats, formulas and all else as they are. */
export function editXlsx(bytes: Uint8Array, sheets: Map<string, CellEdits>): Uint8Array<ArrayBuffer> {
  const parts = unzipSync(bytes);
  const change = (path: string, edit: (xml: string) => string): void => {
    const name = Object.keys(parts).find((part) => part.toLowerCase() === path.toLowerCase());
    if (name) parts[name] = strToU8(edit(strFromU8(parts[name] as Uint8Array)));
  };
  const formulas = (xml: string): number => xml.match(/<(?:\w+:)?f[ >/]/g)?.length ?? 0;
  let losesFormula = false;
  for (const [path, edits] of sheets)
    change(path, (xml) => {
      const edited = withoutMerges(withCells(xml, edits), edits);
      losesFormula ||= formulas(edited) < formulas(xml);
      return edited;
    });
  // Excel calls a file damaged if its list of formulas names a cell that has none, and makes the list again if absent.
  if (losesFormula) {
    delete parts['xl/calcChain.xml'];
    for (const path of ['[Content_Types].xml', 'xl/_rels/workbook.xml.rels'])
      change(path, (xml) => xml.replace(/<[^<>]*calcChain\.xml[^<>]*\/>/, ''));
  }
  return zipSync(parts, { level: 3 });
}

function withCells(xml: string, edits: CellEdits): string {
  let row = 0;
  return xml.replace(
    /<(\w+:)?row\b([^>]*?)(?:\/>|>(.*?)<\/\1row>)/gs,
    (whole, prefix = '', attributes: string, content = '') => {
      row = Number(/\br="(\d+)"/.exec(attributes)?.[1] ?? row + 1);
      const values = edits.get(row);
      if (!values) return whole;
      const cells = new Map<number, string>();
      let at = -1;
      for (const [text, , own = ''] of (content as string).matchAll(
        /<(\w+:)?c\b([^>]*?)(?:\/>|>.*?<\/\1c>)/gs,
      )) {
        const reference = /\br="(\w+)"/.exec(own)?.[1];
        cells.set((at = reference ? columnOf(reference) : at + 1), text);
      }
      for (const [column, value] of values) {
        const style = /^[^>]*?( s="\d+")/.exec(cells.get(column) ?? '')?.[1];
        cells.set(column, textCell(column, row, value, prefix, style));
      }
      const inOrder = [...cells].sort(([a], [b]) => a - b).map(([, text]) => text);
      return `<${prefix}row${attributes.replace(/ spans="[^"]*"/, '')}>${inOrder.join('')}</${prefix}row>`;
    },
  );
}

/** A merge would hide a cell that has been given a text of its own. */
function withoutMerges(xml: string, edits: CellEdits): string {
  const hidesEdit = ({ top, bottom, left, right }: Merge): boolean => {
    for (let row = top; row <= bottom; row++)
      for (const column of edits.get(row)?.keys() ?? [])
        if (left <= column && column <= right && (row > top || column > left)) return true;
    return false;
  };
  return xml.replace(
    /<(\w+:)?mergeCells\b[^>]*>(.*?)<\/\1mergeCells>/s,
    (whole, prefix = '', list: string) => {
      const kept = list.replace(/<[^<>]*\bref="([^"]*)"[^<>]*\/>/g, (merge, range: string) =>
        hidesEdit(mergeOf(range)) ? '' : merge,
      );
      if (kept === list) return whole;
      return kept.trim() && `<${prefix}mergeCells>${kept}</${prefix}mergeCells>`;
    },
  );
}
