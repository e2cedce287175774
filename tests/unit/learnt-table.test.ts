import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { learn, NO_SETTINGS, readCatalogue, readTable, withTable } from '../../src';
import { isThin, pagesOf, withCorrection } from '../../src/collection/learnt-table';
import { BUILT_IN_TABLES } from '../../src/notation/table/built-in';
import { tableSheet } from '../../src/notation/table/table-sheet';
import { writeCsv } from '../../src/records/sheet/write';
import { OWN_BOOKS, OWN_LIST } from './own-library';
import { answer, malaga, sample } from './support';

const rowsOf = (source, corrections = []) => pagesOf(source, corrections).flatMap(({ rows }) => rows);
const exported = (source, language = 'es') => writeCsv(tableSheet(rowsOf(source), language));
const essentials = (source) => ({
  alphabet: source.alphabet,
  rows: rowsOf(source).map(({ entry, number, only, witnesses, against, inherited }) => [
    entry, number, only, witnesses, against, inherited,
  ]), // prettier-ignore
});
function expectWhole(source, language?) {
  const { table, problems } = readTable(exported(source, language), 'tabla.csv');
  expect(problems).toEqual([]);
  expect(essentials(table)).toEqual(essentials(source));
}

const MENDED = {
  id: 'learnt',
  name: 'mía',
  alphabet: 'modern',
  rows: [
    { entry: 'Ga', number: '11', witnesses: 9 },
    { entry: 'Gar', number: '45', witnesses: 1, inherited: 1 },
    { entry: 'Garza', number: '19', witnesses: 3, only: true },
    { entry: 'Garcia', number: '23', witnesses: 4, only: true },
    { entry: 'Ge', number: '31', witnesses: 1, inherited: 2 },
    { entry: 'Gi', number: '31', witnesses: 0 },
  ],
};

describe('an exported table loads again whole', () => {
  test.each(['pucp-1964', 'malaga-1947-general', 'observed'])('%s', (id) =>
    expectWhole(BUILT_IN_TABLES[id]()),
  );
  test.each(['es', 'en'])('with numbers that do not rise, in %s', (language) =>
    expectWhole(MENDED, language),
  );

  for (const name of ['arequipa-catalogue.csv', 'fisi-catalogue.csv', 'liceo-trujillo.xlsx'])
    test.runIf(sample(name))(name, () => expectWhole(learn(readCatalogue(sample(name))).table), 60_000);

  test('and a surname’s own row covers no other', () => {
    const settings = withTable(NO_SETTINGS, readTable(exported(MENDED), 'tabla.csv').table);
    const stem = (author) => answer({ author }, { settings }).mark.slice(0, 3);
    expect(['García, Ana', 'Garcilaso, Ana'].map(stem)).toEqual(['G23', 'G45']);
  });

  test('under a title', () => {
    const titled = writeCsv([['Tabla de la biblioteca'], [], ...tableSheet(rowsOf(MENDED), 'es')]);
    expect(essentials(readTable(titled, 'tabla.csv').table)).toEqual(essentials(MENDED));
  });

  test('less the rows that were spoilt by hand, which are listed', () => {
    const spoilt = `${new TextDecoder().decode(exported(MENDED))}G,Gab,51\nG,Go,60\nG,Gu,\nG,=1+1,77`;
    const { table, problems } = readTable(Buffer.from(spoilt.replaceAll('\r', '')), 'tabla.csv');
    expect(table.rows).toHaveLength(6);
    expect(problems.map(({ line, code }) => [line, code])).toEqual([[8, 'out-of-order'], [9, 'zero'], [10, 'unreadable'], [11, 'unreadable']]); // prettier-ignore
  });
});

test('a row is thin until a person corrects it, and a second correction replaces the first', () => {
  const thin = (corrections?) =>
    rowsOf(MENDED, corrections)
      .filter(isThin)
      .map(({ entry }) => entry);
  expect(thin()).toEqual(['Gar', 'Gi']);
  const first = withCorrection([], MENDED, rowsOf(MENDED)[5], { entry: 'Gi', number: 'G52' });
  const second = withCorrection(first, MENDED, rowsOf(MENDED, first)[5], { entry: 'Gil', number: '53' });
  expect(second).toEqual([
    { table: 'learnt', was: { entry: 'Gi', number: '31' }, entry: 'Gil', number: '53' },
  ]);
  expect(thin(second)).toEqual(['Gar']);
  expect(withCorrection([], MENDED, rowsOf(MENDED)[5], { entry: 'Gab', number: '53' })).toBe('out-of-order');
});

test('`malaga learn` says the verdict and writes settings that give the library’s marks', () => {
  const folder = mkdtempSync(join(tmpdir(), 'malaga-'));
  const [path, output] = [join(folder, 'libros.csv'), join(folder, 'ajustes.json')];
  writeFileSync(path, OWN_LIST);
  expect(malaga(['learn', path, '--output', output]).stdout).toMatch(
    /^Su biblioteca no usa la tabla de 1964/,
  );
  expect(malaga(['mark', 'García, Inés', '--class', '330', '--settings', output]).stdout).toMatch(
    /^330 \/ G23\n/,
  );
  expect(JSON.parse(malaga(['learn', path, '--json']).stdout)).toMatchObject({
    items: OWN_BOOKS.length,
    verdict: { kind: 'own' },
  });
  expect(malaga(['learn', path, '--output', path])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('ya existe'),
  });
}, 30_000);
