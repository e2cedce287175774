// Proposals that are safe to apply, and what the audit calls a slip. The books are invented.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nameMaker } from '../../bench/collection';
import { assign, audit, readCatalogue } from '../../src';
import { listOf } from '../../src/collection/list';
import { answer, malaga, sample, SEEDED, styled } from './support';

const csv = (rows) => ['Signatura;Autor;Título;Año', ...rows].join('\n');
const catalogue = (rows) => readCatalogue(Buffer.from(csv(rows)));
const proposalsOf = (findings) =>
  findings.flatMap(({ proposal, moreProposals = [] }) => (proposal ? [proposal, ...moreProposals] : []));
const itemsOf = (findings) => proposalsOf(findings).flatMap(({ items }) => items);
const moves = (rows, options?) =>
  itemsOf(audit(catalogue(rows), options).findings).map(({ row, to }) => `${row}: ${to}`);
const WAYS = ['pucp-2002', 'malaga-1947'].flatMap((profile) =>
  [false, true].map(
    (follow) => [`${profile}${follow ? ', following' : ''}`, { ...styled({ profile }), follow }] as const,
  ),
);

/** The rules of a proposal, on any list. `isChosen` picks those to apply, beside all the duplicates'. */
function expectSafe(list, options, isChosen: (at: number) => boolean = () => true) {
  const holdings = list.holdings.map((holding, at) => ({ ...holding, row: at + 1 }));
  const { findings } = audit({ ...list, holdings }, options);
  const all = itemsOf(findings);
  expect(new Set(all.map(({ row }) => row)).size).toBe(all.length);
  expect(all.filter(({ from, to }) => from === to)).toEqual([]);

  const chosen = findings.filter(({ code }, at) => code === 'clash' || isChosen(at));
  const changes = new Map(itemsOf(chosen).map(({ row, to }) => [row, to]));
  const changed = holdings.map((one) => ({ ...one, callNumber: changes.get(one.row) ?? one.callNumber }));
  const kept = ({ holding, prefix, classKey, volume, copy, rest }) => [
    holding.row,
    prefix,
    classKey,
    volume,
    copy,
    rest,
  ];
  const [before, after] = [listOf(holdings), listOf(changed)];
  const wasMarked = (_one, at) => changes.has(at + 1) && before[at].mark;
  expect(after.filter(wasMarked).map(kept)).toEqual(before.filter(wasMarked).map(kept));
  const left = audit({ ...list, holdings: changed }, options).findings;
  expect(left.filter(({ code }) => code === 'clash')).toEqual([]);
}

test('under the 1947 code, a letter’s first number is not faulted when earlier names come after it', () => {
  const options = styled({ profile: 'malaga-1947' });
  const titles = ['Nabellu', 'Nabella', 'Nabelvi'];
  const { items } = assign(catalogue(titles.map((title) => `330;;${title}`)), options);
  expect(items[0].mark).toBe('N11');
  const marked = catalogue(items.map(({ callNumber, title }) => `${callNumber};;${title}`));
  expect(audit(marked, options).findings).toEqual([]);
});

describe('a proposal', () => {
  test('moves the book with fewer copies, and keeps each one’s volume and copy', () => {
    const rows = [
      '985 / R74 T.I E:1;Rodas, Ana;Precios',
      '985 / R74 T.II E:1;Rodas, Ana;Precios',
      ...[1, 2, 3].map((copy) => `985 / R74 E:${copy};Rodríguez, Julio;Rentas`),
    ];
    expect(moves(rows)).toEqual(['2: 985 / R741 T.I E:1', '3: 985 / R741 T.II E:1']);
    expect(audit(catalogue(rows)).findings[0].proposal.callNumber).toBe('985 / R741 E:1');
  });

  test('moves, of two with one copy, the book that the mark does not fit', () => {
    expect(moves(['985 R74;Paz, Ana;Uno', '985 R74;Rodríguez, Julio;Dos'])).toEqual(['2: 985 P33']);
  });

  test('is made for every book of a clash but one', () => {
    expect(moves(['985 P33;Paz, Ana;Uno', '985 P33;Paz, Ana;Dos', '985 P33;Paz, Ana;Tres'])).toEqual([
      '3: 985 P33D',
      '4: 985 P33T',
    ]);
  });

  test('takes all the copies of a title together', () => {
    const titles = ['Java con patrones', 'Java y servicios', 'Java', 'Java, y servicios', 'Java'];
    expect(moves(titles.map((title) => `985 P33;Paz, Ana;${title}`))).toEqual(['3: 985 P33J', '5: 985 P33J']);
  });

  test('keeps apart the works of an author who is gathered', () => {
    const rows = ['985 P33;Paz, Ana;Uno', '985 P35;Paz, Ana;Dos', '985 P35T;Paz, Ana;Tres'];
    expect(moves(rows)).toEqual(['3: 985 P33D', '4: 985 P33T']);
  });

  test('mends a figure that was typed for the letter', () => {
    expect(moves(['G129.081;Juan Osorio Paz;Uno'])).toEqual(['2: G129.O81']);
    expect(moves(['G129.081;Juan Osorio Paz;Uno', 'G129.O81;Osores, Ana;Dos'])).toEqual([
      expect.stringMatching(/^2: G129\.O81\w+$/),
    ]);
  });

  test('leaves alone the copies that are written well', () => {
    expect(moves(['985 p33;Paz, Ana;Uno', '985 P33 ej. 2;Paz, Ana;Uno'])).toEqual(['2: 985 P33']);
  });

  test('never takes the place of a topic', () => {
    const rows = ['QA76.76.O63;Silva, Ana;Sistemas', 'QA76.76.O63;Tello, Luis;Núcleos'];
    expect([moves(rows), moves(rows.slice(1))]).toEqual([[], []]);
    expect(assign(catalogue(rows)).items.map(({ classPart }) => classPart)).toEqual([
      'QA76.76.O63',
      'QA76.76.O63',
    ]);
  });

  test('parts two books that the rules take for one', () => {
    const rows = ['985 P33 v.1;Paz, Ana;Lima', '985 P33 v.1;Paz, Ana;Cusco', '985 P33C;Paz, Luis;Cusco'];
    expectSafe(catalogue(rows), {});
  });

  test.each([
    ['S92', /^S/],
    ['Ch12', /^Ch/],
  ])('reads a doubtful name as its mark %s does', (mark, letter) => {
    const [{ proposal }] = audit(catalogue([`985 ${mark};Nassir Sapag Chain;Proyectos`])).findings;
    expect(proposal.mark).toMatch(letter);
  });

  test('is not made for a copy whose author is mistyped', () => {
    const copies = (...authors) => moves(authors.map((author) => `985 V28;${author};La casa del río`));
    expect(copies('Vargas, Ana', 'Bargas, Ana', 'Vargas, Ana')).toEqual([]);
    expect(copies('Vragas, Ana', 'Vargas, Ana')).toEqual([]);
    expect(copies('Vargas, Ana', 'VargasAna')).toEqual([]);
    expect(copies('Vargas, Ana', 'Vargas, Luis')).toHaveLength(1);
  });
});

describe.each(WAYS)('under %s', (_way, options) => {
  const piece = (...texts) => fc.constantFrom(...texts);
  const author = piece('Paz, Ana', 'Paz Soto, Luis', 'Ana Paz', 'Pazos, Rosa', 'Llanos, Eva', 'Chávez, Juan', 'Osorio, Ana', 'Universidad de Lima', ''); // prettier-ignore
  const title = piece('Poemas', 'Precios', 'Poemas del mar', 'La casa', 'Obras', 'Lima antigua');
  const year = piece('', '1990', '2001');

  test('any of the proposals can be applied, and no clash is left', () => {
    const callNumber = fc
      .tuple(
        piece('985 ', '869.56 / ', 'REF 985 ', 'QA76.73.J38.'),
        piece('P33', 'P33P', 'P335', 'P30', 'p33', 'LI3', 'CH53', 'O81', 'U42', 'P'),
        piece('', '', ' t.2', ' E:2', ' 1990', ' Supl. v.1 ej. 3'),
      )
      .map((parts) => parts.join(''));
    const rows = fc.array(fc.tuple(callNumber, author, title, year), { minLength: 15, maxLength: 40 });
    fc.assert(
      fc.property(rows, fc.integer({ min: 1, max: 3 }), (cells, every) =>
        expectSafe(catalogue(cells.map((row) => row.join(';'))), options, (at) => at % every === 0),
      ),
      { ...SEEDED, numRuns: 12 },
    );
  });

  function findingsAfterAssign(rows) {
    const unmarked = catalogue(rows);
    return audit(readCatalogue(unmarked.write('csv', assign(unmarked, options).changes)), options).findings;
  }

  test('the audit accepts whatever assign makes', () => {
    const rows = fc.array(fc.tuple(piece('985', '869.56', 'HB 159'), author, title, year), {
      minLength: 10,
      maxLength: 40,
    });
    fc.assert(
      fc.property(
        rows,
        (cells) => void expect(findingsAfterAssign(cells.map((row) => row.join(';')))).toEqual([]),
      ),
      { ...SEEDED, numRuns: 12 },
    );
  });

  test.each(['authors', 'titles'])('also in a class crowded with %s', (what) => {
    const next = nameMaker();
    const row = () => `869.56;${what === 'authors' ? next() : ''};${next().replace(',', ' y')};`;
    expect(findingsAfterAssign(Array.from({ length: 400 }, row))).toEqual([]);
  });

  test.runIf(sample('fisi-catalogue.csv'))('the proposals for a real catalogue are safe', () =>
    expectSafe(readCatalogue(sample('fisi-catalogue.csv')), options),
  );
});

test.each(['arequipa-catalogue.csv', 'liceo-trujillo.xlsx'].filter(sample))(
  'the proposals for %s are safe',
  (name) => expectSafe(readCatalogue(sample(name)), { follow: true }),
  60_000,
);

describe('following a library', () => {
  const SURNAMES = 'Alva Bravo Cano Díaz Egas Flores Gil Haro Inga Jara León Mora Neira Ortiz Paz Ríos Soto Toro Urbina Vega Yáñez Zea'.split(' '); // prettier-ignore
  const library = (markOf) =>
    SURNAMES.flatMap((surname, at) =>
      ['Ana', 'Luis', 'Rosa'].map(
        (name, place) => `${300 + 3 * at + place} ${markOf(surname)};${surname}, ${name};Obra ${at}`,
      ),
    );
  const printed = (surname) => answer({ author: `${surname}, Ana` }).mark;
  const strays = (rows, follow = true) =>
    audit(catalogue(rows), { follow }).findings.map(({ code, callNumber }) => `${code} ${callNumber}`);

  test('a mark against a row that its books bear out is a slip', () => {
    expect(strays([...library(printed), '985 S17;Soto, Eva;Uno'])).toEqual(['off-table 985 S17']);
  });

  test('an author’s usual mark is none', () => {
    const rows = [...library(printed), '985 S17;Soto, Eva;Uno', '986 S17;Soto, Eva;Dos'];
    expect([strays(rows), strays(rows, false).length]).toEqual([[], 2]);
  });

  test('a table of its own is not held against it, but a slip from that table is', () => {
    const own = (surname) => surname.charAt(0) + '55';
    const rows = [...library(own), '985 S17;Soto, Eva;Uno', '986 S93;Suárez, Eva;Dos'];
    expect(strays(rows)).toEqual(['off-table 985 S17']);
  });

  test.each([
    ['letters', (surname) => surname.slice(0, 3).toUpperCase()],
    ['three figures', (surname) => `${surname.charAt(0)}${100 + 37 * surname.length}`],
  ])('marks of %s are never off the table, though they can clash', (_system, markOf) => {
    const rows = [...library(markOf), `300 ${markOf('Alva')};Alva, Eva;Precios`];
    const { findings } = audit(catalogue(rows), { follow: true });
    expect(findings.map(({ code }) => code)).toEqual(['clash']);
    expect(findings[0].proposal.mark.startsWith(markOf('Alva'))).toBe(true);
  });
});

test('audit --output writes a copy with the duplicates and malformed marks mended, and nothing else', () => {
  const folder = mkdtempSync(join(tmpdir(), 'malaga-'));
  const [path, output] = [join(folder, 'libros.csv'), join(folder, 'nuevo.csv')];
  const rows = (second, third) => ['985/P33;Paz, Ana;Uno;', `${second};Paz, Ana;Dos;`, `${third};Toro, Ana;Tres;`, '985/S42;Salas, Ana;Cuatro;']; // prettier-ignore
  writeFileSync(path, csv(rows('985/P33 c.2', '985/t69')));
  expect(malaga(['audit', path, '--output', output]).stdout).toContain('nuevo.csv');
  expect(readFileSync(output, 'utf8').trim().split(/\r?\n/).slice(1)).toEqual(
    rows('985/P33D c.2', '985/T69'),
  );
  expect(malaga(['audit', path, '--output', path]).stderr).toContain('ya existe');
});

test.each(['CH', 'Ch'])('a stray under %s keeps that spelling on its new number', (digraph) => {
  const [move] = moves([`985 ${digraph}88;Chocano, José;Alma;`]);
  expect(move).toMatch(new RegExp(`^2: 985 ${digraph}(?!88)\\d+$`));
});

test('a title’s initial is not proposed where the number after it would join it', () => {
  expect(moves(['043-G82;;Enciclopedia juvenil;'])).toEqual(['2: 043-E']);
  expect(moves(['043-G82-2;;Enciclopedia juvenil;'])).toEqual([]);
});
