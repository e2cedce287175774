import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { assign, audit, labels, readCatalogue } from '../../src';
import { buildIndex } from '../../src/collection/list-index';
import { LABEL_SHEETS, fitsOnPage, paginate } from '../../src/collection/labels';
import { listOf, shelfOf } from '../../src/collection/list';
import { markOn } from '../../src/api/answering';
import { answer, malaga, sample, styled } from './support';

const csv = (...rows) => ['Signatura;Autor;Título;Año', ...rows].join('\n');
const catalogue = (...rows) => readCatalogue(Buffer.from(csv(...rows)));
const findings = (...rows) =>
  audit(catalogue(...rows)).findings.map(({ code, rows: where, proposal }) => [code, where, proposal?.mark]);
const JULIO = 'HB 159 R74;Rodríguez, Julio;Compendio de economía;1990';

describe('the audit', () => {
  test.each([
    ['two authors', 'HB159.R74 ej. 2;Rodríguez, Marta;Compendio de economía;1990', 'clash', [2, 3], 'R747'],
    ['two works', 'HB 159 R74;Rodríguez, Julio;Precios;1995', 'clash', [2, 3], 'R74P'],
    [
      'two editions',
      'HB 159 R74;Rodríguez, Julio;Compendio de economía 2da ed.;1998',
      'edition',
      [2, 3],
      expect.stringMatching(/^R74/),
    ],
    ['a split author', 'HB 159 R76;Julio Rodríguez;Precios;1995', 'split-author', [2, 3], 'R74P'],
    [
      'an author split by an extension',
      'HB 159 R741;Rodriguez, Julio;Precios;1995',
      'split-author',
      [2, 3],
      'R74P',
    ],
    ['a zero', 'HB 159 S10;Salas, Ana;Precios;1995', 'malformed', [3], 'S18'],
    ['LI for Ll', 'HB 159 LI3;Llanos, Ana;Precios;1995', 'malformed', [3], 'Ll3'],
    ['another table’s mark', 'HB 159 S42;Salas, Ana;Precios;1995', 'off-table', [3], 'S18'],
    ['a mark out of order', 'HB 159 R12;Ruiz, Ana;Precios;1995', 'out-of-order', [3], 'R94'],
  ])('finds %s', (_what, row, ...expected) => {
    expect(findings(JULIO, row)).toEqual([expected]);
  });

  test.each([
    ['a copy typed otherwise', 'HB159.R74 ej. 2;JULIO RODRIGUEZ;Conpendio de economia teoría y casos;1990'],
    ['an edition with its year', 'HB 159 R74 1998;Rodríguez, Julio;Compendio de economía;1998'],
    ['another collection', 'REF HB 159 R74;Rodríguez, Marta;Precios;1990'],
    ['a P5 digit', 'HB 159 R741;Rodas, Ana;Precios;1990'],
    ['a title entry', 'HB 159 C1;;Campesinos;1990'],
    ['a biography', 'HB 159 P19C;Cuadro, Felipe;Una vida;1990'],
    ['an author’s own class', 'PQ 6627.R8 E;Ortega y Gasset, José;El espectador;1990'],
    ['a book with no mark yet', 'HB 159;Paz, Ana;Precios;1990'],
  ])('does not cry wolf at %s', (_what, row) => {
    expect(findings(JULIO, row)).toEqual([]);
  });

  test('volumes with titles of their own are no clash', () => {
    expect(
      findings(
        '985 B24 v. 1;Basadre, Jorge;La iniciación;1939',
        '985 B24 v. 2;Basadre, Jorge;La guerra;1940',
      ),
    ).toEqual([]);
  });

  test('no two proposals are alike', () => {
    expect(
      findings('330 R11;Rodas, Ana;Uno;', '330 R12;Rodó, Luis;Dos;').map((finding) => finding[2]),
    ).toEqual(['R74', 'R746']);
  });

  test.runIf(sample('fisi-catalogue.csv'))('tells a real library’s true clashes from its false ones', () => {
    const clashes = audit(readCatalogue(sample('fisi-catalogue.csv')))
      .findings.filter(({ code }) => code === 'clash')
      .map(({ callNumber }) => callNumber);
    expect(clashes).toEqual(expect.arrayContaining(['QA76.76.O63.S55', 'TK5105.78.C29']));
    expect(clashes).not.toContain('HD31.R71');
  });
});

test('bulk marks are free against the shelf and each other, and old ones stay', () => {
  const rows = [
    'HB 159;Rodríguez, Marta;Precios;',
    JULIO,
    'HB159;Rodríguez, Pedro;Rentas;',
    'HB 159;Marta Rodríguez;Precios;',
    ';Paz, Ana;Sin clase;',
    'HB 159;Universidad de Lima;Memoria;',
  ];
  expect(assign(catalogue(...rows)).items.map(({ callNumber, status }) => `${callNumber} ${status}`)).toEqual(
    [
      'HB 159 R747 assigned',
      'HB 159 R74 kept',
      'HB159 R744 assigned',
      'HB 159 R747 assigned',
      ' failed',
      'HB 159 U42 assigned',
    ],
  );
});

describe('a lone cutter of one digit in a list', () => {
  const QUISPE = 'HB159.Q9;Quispe, Ana;Rentas;';

  test.each([QUISPE, 'HB159.Ll3;Llanos, Ana;Rentas;', 'HB159.X4;Ximénez, Ana;Rentas;'])(
    'is the mark under a letter whose rows have one: %s',
    (row) => expect(assign(catalogue(row)).items[0].status).toBe('kept'),
  );

  test('can clash', () => {
    expect(findings(QUISPE, 'HB159.Q9;Quiroz, Luis;Precios;')).toEqual([['clash', [2, 3], 'Q97']]);
  });

  test('is the mark when the class is known without it', () => {
    const file =
      'Clase;Signatura;Autor;Título\nDP96;DP96 .G6;Gómez, Ana;Uno\nQA76.9.D3;QA76.9.D3;Díaz, Ana;Dos';
    expect(assign(readCatalogue(Buffer.from(file))).items).toMatchObject([
      { callNumber: 'DP96 .G6', status: 'kept' },
      { status: 'assigned', warnings: [] },
    ]);
  });

  test('is otherwise a topic, with a warning if it has the book’s own letter', () => {
    expect(assign(catalogue('QA76.9.D3;Date, Chris;Uno;', 'QA76.9.D3;Paz, Ana;Dos;')).items).toMatchObject([
      {
        classPart: 'QA76.9.D3',
        warnings: expect.arrayContaining([expect.stringContaining('D3 se tomó como parte de la clase')]),
      },
      { callNumber: 'QA76.9.D3 P33', warnings: [] },
    ]);
  });

  test.each([
    [{ author: 'Quispe, Rosa' }, QUISPE, 'Q9'],
    [{ title: 'Mil ideas' }, 'HB159.M;;Mercados;\nHB159.M4;;Miradas;', 'M4'],
  ])('is never given again: %j', (book, row, taken) => {
    const request = { ...book, class: 'HB159' };
    const { holdings } = catalogue(row);
    const { mark } = answer({ ...request, shelf: holdings });
    expect(mark).not.toBe(taken);
    expect(markOn(shelfOf(listOf(holdings)), request, {}).mark).toBe(mark);
    expect(buildIndex(holdings).buckets.join()).toContain(`HB159.${taken}`);
  });
});

test('a cutter that may be the author’s own number or his mark is warned of', () => {
  expect(assign(catalogue('PQ 8497 .R74;Rodríguez, Ana;Vida;')).items[0].warnings).toEqual([
    expect.stringContaining('R74 se tomó como parte de la clase'),
  ]);
});

test('the same surnames in another order are another author', () => {
  const GARCIA = 'HB 159 G25;José García López;Rentas;';
  expect(findings(GARCIA, 'HB 159 L83;José López García;Precios;')).toEqual([]);
  expect(findings(GARCIA, 'HB 159 L83;GARCIA LOPEZ JOSE;Precios;')).toEqual([
    ['split-author', [2, 3], 'G25P'],
  ]);
});

test('a name that repeats a word is one author, direct or inverted', () => {
  expect(
    findings(
      'HB 159 P45;Juan de Dios Pérez de León;Rentas;',
      'HB 159 P47;Pérez de León, Juan de Dios;Precios;',
    ).map(([code]) => code),
  ).toContain('split-author');
});

test('a shelf mark of another kind is marked only with a warning', () => {
  expect(assign(catalogue('VIDEO;;Viridiana;')).items[0].warnings).toEqual([
    expect.stringContaining('Compruebe que sea una clasificación'),
  ]);
});

test('a surname’s remembered mark outranks the table', () => {
  expect(answer({ author: 'García, Inés' }, styled({}, { surnameMarks: { garcia: 'G23' } })).mark).toBe(
    'G23',
  );
});

test.each([
  ['HD 1531.P3.T7 1990 v. 1', ['HD 1531.P3', 'T7', '1990', 'v. 1']],
  ['REF/352.02585/A81/2000', ['REF', '352.02585', 'A81', '2000']],
  ['985 G87 P92M v. 2 ej. 3', ['985', 'G87', 'P92M', 'v. 2', 'ej. 3']],
  ['F 3423 G87 P92M', ['F 3423', 'G87', 'P92M']],
  ['QA76.73.J38.D46', ['QA76.73.J38', 'D46']],
])('the label of %s', (callNumber, lines) => {
  expect(labels([callNumber])).toEqual({ labels: [{ callNumber, lines }] });
});

test('every label sheet fits its page, and a used one starts where it is told', () => {
  expect(Object.values(LABEL_SHEETS).filter((sheet) => !fitsOnPage(sheet))).toEqual([]);
  expect(paginate(['a', 'b'], LABEL_SHEETS['a4-21'], 21).map((page) => [page.length, page.at(-1)])).toEqual([[21, 'a'], [1, 'b']]); // prettier-ignore
});

test.each([0, 250])('the command line prints the library’s own report, with %i findings', (count) => {
  const strays = Array.from({ length: count }, (_, at) => `${100 + at}.1 P99;Paz, Ana;Rentas;`);
  const path = join(mkdtempSync(join(tmpdir(), 'malaga-')), 'libros.csv');
  writeFileSync(path, csv(JULIO, ...strays));
  const report = audit(catalogue(JULIO, ...strays));
  expect(report.findings).toHaveLength(count);
  expect(malaga(['audit', path, '--json']).stdout).toBe(`${JSON.stringify(report)}\n`);
});

test('the command line audits, assigns and checks against a file', () => {
  const folder = mkdtempSync(join(tmpdir(), 'malaga-'));
  const [path, output] = [join(folder, 'libros.csv'), join(folder, 'nuevo.csv')];
  writeFileSync(path, csv(JULIO, 'HB 159 R74;Rodas, Ana;Precios;', 'HB 159;Paz, Ana;Rentas;'));
  expect(JSON.parse(malaga(['audit', path, '--json']).stdout)).toMatchObject({
    items: 3,
    findings: [{ code: 'clash', callNumber: 'HB 159 R74', rows: [2, 3] }],
  });
  expect(JSON.parse(malaga(['assign', path, '--json', '--output', output]).stdout).items[2].callNumber).toBe(
    'HB 159 P33',
  );
  expect(readFileSync(output, 'utf8')).toContain('HB 159 P33;Paz, Ana');
  expect(malaga(['assign', path, '--output', path]).stderr).toContain('ya existe');
  const lines = malaga(
    ['mark', '--jsonl', '--catalogue', path],
    '{"author":"Rodríguez, Marta","class":"HB159"}\n7',
  )
    .stdout.trim()
    .split('\n');
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { mark: 'R747', shelfChecked: true },
    { error: {} },
  ]);
  expect(malaga(['audit', join(folder, 'no.csv')])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no existe'),
  });
});

test('a barcode or a mistyped mark in the call number is not taken for a class', () => {
  const file = 'Signatura;Autor;Título\n200000001424;Paz, Ana;Uno\nG129.081;Osorio, Juan;Dos';
  const { items } = assign(readCatalogue(new TextEncoder().encode(file)));
  expect(items.map(({ error }) => error.code)).toEqual(['barcode-for-class', 'mistyped-mark']);
});

test('a column of row numbers is not taken for the call number', () => {
  const [holding] =
    readCatalogue(new TextEncoder().encode('N°;Autor;Título;Signatura nueva propuesta\n16;Paz, Ana;Uno;'))
      .holdings ?? [];
  expect(holding?.callNumber ?? '').toBe('');
});
