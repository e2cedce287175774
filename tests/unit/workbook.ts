import { utils, write } from '@e965/xlsx';
import { strToU8, zipSync } from 'fflate';

/** A workbook as Excel saves one: shared strings, numbers as numbers, empty cells left out. */
export function workbook(...sheets) {
  const strings = new Map();
  const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const cell = (value, reference) => {
    if (typeof value === 'number') return `<c r="${reference}"><v>${value.toPrecision(17)}</v></c>`;
    if (value && !strings.has(value)) strings.set(value, strings.size);
    return value ? `<c r="${reference}" t="s"><v>${strings.get(value)}</v></c>` : '';
  };
  const sheet = (rows) =>
    rows
      .map(
        (cells, row) =>
          `<row r="${row + 1}">${cells.map((value, column) => cell(value, `${'ABCDEFGHIJ'[column]}${row + 1}`)).join('')}</row>`,
      )
      .join('');
  const each = (write) => sheets.map((_rows, at) => write(at + 1)).join('');
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${each((n) => `<sheet name="Hoja${n}" r:id="rId${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((n) => `<Relationship Id="rId${n}" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      sheets.map((rows, at) => [
        `xl/worksheets/sheet${at + 1}.xml`,
        `<worksheet><sheetData>${sheet(rows)}</sheetData></worksheet>`,
      ]),
    ),
    'xl/sharedStrings.xml': `<sst>${[...strings.keys()].map((text) => `<si><t>${escape(text)}</t></si>`).join('')}</sst>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

/** Written by another program than ours. A cell may be `{ t, v, z }`, and a sheet may have `merges`. */
export function otherWorkbook(bookType, ...sheets) {
  const book = utils.book_new();
  for (const rows of sheets) {
    const sheet = utils.aoa_to_sheet(rows);
    sheet['!merges'] = rows.merges?.map(utils.decode_range);
    utils.book_append_sheet(book, sheet);
  }
  return new Uint8Array(write(book, { bookType, type: 'array' }));
}
