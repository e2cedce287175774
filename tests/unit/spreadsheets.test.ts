import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { assign, audit, readCatalogue, readTable } from '../../src';
import { formulateAll } from '../../src/api/descriptor-list';
import { rewrite } from '../../src/records/catalogue/rewrite';
import { codes, sample } from './support';
import { otherWorkbook, workbook } from './workbook';

const fault = (name) => readFileSync(`tests/faults/${name}`);
const read = (file, options?) => readCatalogue(Buffer.from(file), options);
const assigned = (file) => assign(read(file)).items.map(({ callNumber }) => callNumber);
const changed = (file, changes, options?) => rewrite(read(file, options), new Map(changes));

test.each([
  ['author-heading.csv', ['985 P33', '869.56 R77']],
  ['author-two-columns.csv', ['985 P33']],
  ['mark-heading.csv', ['985 P29', '985 P33']],
  ['signatura-libristica.csv', ['985 P29']],
  ['class-heading.csv', ['985 P33', '863 R77']],
  ['dewey-leading-zeros.xlsx', ['005.1 P33', '005.1 P335', '025.3 S71', '030 M79']],
  ['merged-author.xlsx', ['869.56 P19', '869.56 P19C']],
  ['legacy.xls', ['985.06 P33', '869.56 Ñ5']],
  ['libreoffice.ods', ['985.06 P33', '869.56 Ñ5']],
  ['html-table-export.xls', ['985.06 P33', '869.56 Ñ5']],
  ['no-author-words.csv', ['985 H', '863 L', '912 A', '398.2 M']],
  ['total-row.csv', ['985 P33']],
])('%s is marked with no doubt', (name, expected) => {
  expect([assigned(fault(name)), read(fault(name)).problems]).toEqual([expected, []]);
});

describe('columns', () => {
  test.each([
    ...[
      'Autor del libro',
      'Nombre de autor',
      'Apellidos y nombres',
      'Autor 1',
      'AUTOR(ES)',
      'Autor/a',
      'Autor o editor',
    ].map((heading) => [`${heading};Título;Dewey`, 'Paz Soldán, Ana;Historia;985']),
    ['Autor 2;Autor 1;Título;Dewey', 'Ríos, Luis;Paz Soldán, Ana;Historia;985'],
    ['Nombres;Apellido paterno;Apellido materno;Título;Dewey', 'Ana;Paz;Soldán;Historia;985'],
    [
      'Nombre del autor;Apellidos del autor;Nombre del libro;N° de clasificación',
      'Ana;Paz Soldán;Historia;985',
    ],
    ['Apellido;Nombre;Título;Dewey', 'Paz Soldán;Ana;Historia;985'],
    ['Autor;Nombres;Título;Dewey', 'Paz Soldán;Ana;Historia;985'],
    ['Nombre;Autor;Dewey', 'Historia;Paz Soldán, Ana;985'],
    ['Responsable;Autor;Título;Dewey', 'Rosa Díaz;Paz Soldán, Ana;Historia;985'],
    ['Autor;TÃ­tulo;ClasificaciÃ³n', 'Paz Soldán, Ana;Historia;985'],
  ])('%s', (header, row) => {
    expect(read(`${header}\n${row}`)).toMatchObject({
      holdings: [{ author: 'Paz Soldán, Ana', title: 'Historia', callNumber: '985' }],
      problems: [],
    });
  });

  test.each(['N° Cutter', 'Marca de autor', 'Código de autor', 'Signatura', 'Notación interna'])(
    '%s beside a class is the mark',
    (heading) => {
      expect(assigned(`Autor;Título;Clasificación;${heading}\nPaz, Ana;Historia;985;P29`)).toEqual([
        '985 P29',
      ]);
    },
  );

  test('contents overrule a heading', () => {
    expect(
      assigned('Clasificación;Código;Autor;Título\nNovela;863 P29;Paz, Ana;Uno\nEnsayo;864;Paz, Ana;Dos'),
    ).toEqual(['863 P29', '864 P33']);
  });

  test('a running number is no class', () => {
    const rows = [101, 102, 103, 104].map((number) => `L${number};Paz, Ana;Libro`);
    expect(read(['Código;Autor;Título', ...rows].join('\n')).error.code).toBe('no-columns');
  });

  test.each([
    [
      'Responsable;Título;Dewey\nPaz, Ana;Historia;985',
      'guessed-column',
      /columna 1 \(«Responsable»\) como autor/,
    ],
    ['Escrito por;Título;Dewey\nAna Paz Soldán;Historia;985', 'guessed-column', /como autor/],
    ['Título;Dewey;Estado\nHistoria;985;Bueno', 'no-author-column', /por su título/],
    ['Autor;Título;Dewey\n;Historia;985', 'no-author-column', /vacía/],
    ['Autor;Título;Clasificación\nPaz, Ana;Historia;Novela', 'doubtful-column', /como clasificación/],
  ])('a doubt is said: %j', (file, code, text) => {
    expect(assign(read(file)).problems).toEqual([{ code, row: 0, text: expect.stringMatching(text) }]);
  });

  test('columns that the user names raise no doubt', () => {
    expect(
      read('A;B;C\nPaz, Ana;Uno;985', { headerRow: 1, columns: { author: 0, title: 1, class: 2 } }).problems,
    ).toEqual([]);
  });

  test('a count, a row number and a barcode stay with the book', () => {
    expect(
      read('N°;Cantidad;Código de barras;Autor;Título;Dewey\n17;4;X9;Paz, Ana;Uno;985').holdings,
    ).toMatchObject([{ serial: '17', copies: 4, barcode: 'X9', copy: undefined }]);
  });
});

test.each([
  ['TOTAL DE LIBROS: 25;;', 0],
  [';Subtotal;25', 0],
  ['Total;120;', 0],
  ['Paz, Ana;Total;863', 1],
  [';Total quality;658', 1],
])('the row %j holds %i books', (row, books) => {
  expect(read(`Autor;Título;Dewey\nPaz, Ana;Uno;985\n${row}`).holdings).toHaveLength(1 + books);
});

test('a failed formula is no class, and a tag is no name', () => {
  expect(
    read('Autor;Título;Dewey\n"<b>Pe&ntilde;a, Ana</b>&nbsp;";Uno;#¡DIV/0!\nPaz, Eva;Dos;985'),
  ).toMatchObject({
    holdings: [{ author: 'Peña, Ana', callNumber: '' }, { callNumber: '985' }],
    problems: [{ code: 'error-cell', row: 2 }],
  });
});

test('dates give their year, stay dates, and are no class', () => {
  const catalogue = read(fault('date-cells.xlsx'));
  const { items, problems, changes } = assign(catalogue);
  expect(items.map(({ callNumber }) => callNumber)).toEqual(['985 P33', '985 P33 2005', '']);
  expect(problems).toMatchObject([{ code: 'date-for-class', row: 4 }]);
  expect(String(Buffer.from(catalogue.write('csv', changes)))).toMatch(/1998-05-01.*2024-01-05/s);
});

test.each(['xlsx', 'xls'])('%s cells are read as shown', (format) => {
  const cell = (v, z) => ({ t: 'n', v, z });
  const rows = [
    ['Autor', 'Título', 'Dewey', 'Año', 'Código de barras'],
    ['Paz, Ana', 'Uno', cell(5.1, '000.0'), cell(35916, 'm/d/yy'), 9786124262781],
    ['Paz, Ana', 'Dos', cell(30, '000'), cell(1998, '#,##0'), cell(12, '00000')],
  ];
  expect(read(otherWorkbook(format, rows)).holdings).toMatchObject([
    { callNumber: '005.1', year: '1998', barcode: '9786124262781' },
    { callNumber: '030', year: '1998', barcode: '00012' },
  ]);
});

describe('a workbook of several sheets', () => {
  const SHEETS = [
    [['Inventario 2026']],
    [['Signatura', 'Autor', 'Título'], ['985 P33', 'Paz, Ana', 'Uno']],
    [['Lámina', 'Estado'], ['Mapa', 'Bueno']],
    [['Novelas'], ['Título', 'Autor', 'Dewey'], ['Dos', 'Paz, Luis', 985]],
  ]; // prettier-ignore
  const places = ({ holdings }) => holdings.map(({ sheet, row, callNumber }) => [sheet, row, callNumber]);

  test('is read whole, and names the table that it leaves out', () => {
    const catalogue = read(workbook(...SHEETS));
    expect(places(catalogue)).toEqual([
      ['Hoja2', 2, '985 P33'],
      ['Hoja4', 3, '985'],
    ]);
    expect(catalogue.problems).toEqual([{ code: 'other-sheets', row: 0, sheet: 'Hoja3' }]);
  });

  test('opens with the options that the first release stored', () => {
    const stored = { headerRow: 1, columns: { callNumber: 0, author: 1, title: 2 } };
    expect(places(read(workbook(...SHEETS), stored))).toEqual(places(read(workbook(...SHEETS))));
  });

  test('reads only the sheets that are chosen', () => {
    expect(places(read(workbook(...SHEETS), { sheets: [{ name: 'Hoja4' }] }))).toEqual([['Hoja4', 3, '985']]);
  });

  test('is changed on the right sheet alone', () => {
    const file = workbook(...SHEETS);
    const { bytes, options } = changed(file, [[1, '985 P335']]);
    const [before, after] = [unzipSync(file), unzipSync(bytes)];
    expect(Object.keys(before).filter((part) => strFromU8(before[part]) !== strFromU8(after[part]))).toEqual([
      'xl/worksheets/sheet4.xml',
    ]);
    expect(places(read(bytes, options))).toEqual([
      ['Hoja2', 2, '985 P33'],
      ['Hoja4', 3, '985 P335'],
    ]);
  });

  test.each(['xls', 'ods'])('in %s comes back as xlsx, with every sheet', (format) => {
    const { bytes, options, ...written } = changed(otherWorkbook(format, ...SHEETS), [[1, '985 P335']]);
    expect(written).toMatchObject({ extension: 'xlsx', isSameFormat: false });
    expect(read(bytes, options)).toMatchObject({
      sheets: { length: 4 },
      holdings: [{ callNumber: '985 P33' }, { callNumber: '985 P335' }],
    });
  });

  test('keeps every book in a CSV', () => {
    expect(read(read(workbook(...SHEETS)).write('csv', new Map())).holdings).toMatchObject([
      { title: 'Uno' },
      { title: 'Dos' },
    ]);
  });
});

describe('a changed call number', () => {
  const TEXT =
    'Inventario\r\n\r\nNota;Signatura;Autor;Título\r\n"a;\r\n""b""";985 P29;Peña, Ana;=Uno\n\r\n5" disco;"985 Ñ1";Ñique, Eva;"Dos\r\n;985 R1;Ríos, Eva;Tres';
  test.each([
    ['utf8', '\ufeff'],
    ['latin1', ''],
    ['utf16le', '\ufeff'],
  ])('is all that changes in a CSV in %s', (encoding, mark) => {
    const { bytes } = changed(Buffer.from(mark + TEXT, encoding), [
      [0, '985 P42'],
      [1, '985 Ñ5'],
      [2, '985 R5'],
    ]);
    const expected = TEXT.replace('P29', 'P42').replace('Ñ1', 'Ñ5').replace('R1', 'R5');
    expect(Buffer.from(bytes).toString(encoding)).toBe(mark + expected);
  });

  test.each([
    ['Dewey;Notación', '985;P29', '985;P33'],
    ['Signatura;Notación', '985;P29', '985;P33'],
    ['Signatura;Notación', '985 P29;P29', '985 P33;P33'],
    ['Dewey;Signatura', '985;985 P29', '985;985 P33'],
  ])('replaces the old mark under %s: %s', (header, old, expected) => {
    const file = (cells) => `Autor;${header}\nPaz, Ana;${cells}\n`;
    expect(String(Buffer.from(changed(file(old), [[0, '985 P33']]).bytes))).toBe(file(expected));
  });

  test('in a merged cell leaves the other row its own', () => {
    const rows = Object.assign(
      [
        ['Signatura', 'Autor'],
        ['985 P33', 'Paz, Ana'],
        [null, 'Paz, Luis'],
      ],
      { merges: ['A2:A3'] },
    );
    for (const [index, expected] of [
      [0, ['985 P335', '985 P33']],
      [1, ['985 P33', '985 P335']],
    ])
      expect(assigned(changed(otherWorkbook('xlsx', rows), [[index, '985 P335']]).bytes)).toEqual(expected);
  });
});

test('twice-encoded names are read as meant, and Portuguese is left alone', () => {
  const { holdings, problems } = read('Autor;Título;Dewey\nNÃºÃ±ez, MarÃ\u00ada;“IRMÃ” e SÃO;985');
  expect([holdings[0].author, holdings[0].title, codes(problems)]).toEqual([
    'Núñez, María',
    '“IRMÃ” e SÃO',
    ['twice-encoded'],
  ]);
});

test.each(
  [
    [`Autor;Dewey\n${'Paz;985\n'.repeat(2_000_001)}`, '2 000 000 de filas'],
    ['a;'.repeat(40_000), '16 384 columnas'],
    [`<table>${' '.repeat(101 * 2 ** 20)}`, '100 MB'],
  ].map(([file, limit]) => [limit, file]),
)('a file past the limit of %s is refused', (limit, file) => {
  expect(read(file).error.message).toContain(limit);
});

test('a table of the library’s own opens from an xls', () => {
  const rows = ['Aba', 'Abe', 'Aca', 'Ace', 'Ada', 'Ade', 'Afa', 'Aga', 'Ala'].map((entry, at) => [
    entry,
    11 + at,
  ]);
  expect(readTable(otherWorkbook('xls', rows), 't').table).toEqual(
    readTable(workbook(rows), 't').table ?? 'no table',
  );
});

test('a descriptor’s type is known by its other names, and an unknown one is refused', () => {
  const answers = formulateAll(
    Buffer.from(`${fault('descriptor-type.csv')}Banco Español,cosa\n`),
    'person',
  ).map(({ answer }) => answer.descriptor ?? answer.error.code);
  expect(answers).toEqual(['BANCO ESPAÑOL', 'BANCO ESPAÑOL', 'bad-descriptor-type']);
});

test.runIf(sample('liceo-trujillo.xlsx'))('a school’s inventory is read on all its sheets of books', () => {
  const catalogue = read(sample('liceo-trujillo.xlsx'));
  expect(catalogue.options).toMatchObject({
    sheets: { length: 10 },
    columns: { serial: 0, copies: 1, callNumber: 2, title: 4, author: 5 },
  });
  expect(codes(catalogue.problems)).toEqual(['other-sheets', 'other-sheets']);
  expect(audit(catalogue).findings.filter(({ code }) => code === 'clash').length).toBeGreaterThan(100);
});
