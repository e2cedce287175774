import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { NO_SETTINGS, readTable, sort, withTable } from '../../src';
import { answer, malaga, offered, sample } from './support';
import { workbook } from './workbook';

const ROWS = [['Ca', 11], ['Cañ', 24], ['Ce', 42], ['Cha', 51], ['Chávez', 532], ['Chávez A-M', 533], ['Chávez N-Z', 534], ['Ci', 61], ['Ña', 1]]; // prettier-ignore
const lines = (separator, ending = '\n') => ROWS.map((row) => row.join(separator)).join(ending);
const read = (file) => readTable(typeof file === 'string' ? Buffer.from(file) : file, 'mía');
const using = (file) => ({ settings: withTable(NO_SETTINGS, read(file).table) });

test.each([
  ['underscores', lines(' ').replaceAll('z ', 'z_').replace('z_532', 'z 532')],
  ['commas', lines(',')],
  [
    'semicolons, a title and a header',
    `Tabla de la biblioteca;\r\n\r\nEntrada;Número\r\n${lines(';', '\r\n')}`,
  ],
  ['a column for the letter', ROWS.map(([entry, number]) => `${entry[0]}\t${entry}\t${number}`).join('\n')],
  ['whole marks', ROWS.map(([entry, number]) => `${entry};${entry[0]}${number}`).join('\n')],
  ['Windows-1252', Buffer.from(lines(';'), 'latin1')],
  ['UTF-16', Buffer.from(`\ufeff${lines('\t')}`, 'utf16le')],
  ['decomposed accents', lines(' ').normalize('NFD')],
  ['a workbook', workbook([['entry', 'number'], ...ROWS])],
])('a table with %s reads like a clean one', (_how, file) => {
  expect(read(file)).toEqual(read(lines(' ')));
  expect(read(file)).toMatchObject({ table: { alphabet: 'modern', rows: { length: 9 } }, problems: [] });
});

test('ranges go by the second surname or else the forename, and the answer names the table', () => {
  const result = answer({ author: 'Chávez Vega, Carlos' }, using(lines(' ')));
  expect([result.mark, offered(result), result.table]).toEqual(['C534', ['C533'], 'mía']);
  expect(['Chávez', 'Chávez, Rosa'].map((author) => answer({ author }, using(lines(' '))).mark)).toEqual([
    'C532',
    'C534',
  ]);
});

test('under a modern table, Ch files inside C', () => {
  const callNumbers = ['985 C42', '985 CH533', '985 C61'];
  expect(sort({ callNumbers: callNumbers.toReversed() }, using(lines(' '))).callNumbers).toEqual(callNumbers);
});

test('faulty rows are listed by line, and the rest works', () => {
  const file = 'Ma 11\nMan 22\nMan 23\nMuz 24\nMe 31\nMi 31\nMo 40\n???\nMos 81\nMu 91';
  expect(read(file).problems.map(({ line, code }) => [line, code])).toEqual([[3, 'lost-tilde'], [4, 'out-of-order'], [6, 'repeated'], [7, 'zero'], [8, 'unreadable']]); // prettier-ignore
  expect(answer({ author: 'Mosto' }, using(file)).mark).toBe('M81');
});

test.each(['Total;1789', 'Da;1.1E+01', 'Da;casi 11'])('%s is listed, not taken for a row', (line) => {
  expect(read(`${lines(';')}\n${line}`).problems).toMatchObject([{ line: 10, code: 'unreadable' }]);
});

test('the built-in table, loaded as a file, is the traditional one whole', () => {
  const { table, problems } = read(readFileSync('data/tables/pucp-1964.tsv'));
  expect([table.alphabet, table.rows.length, problems.map(({ code }) => code)]).toEqual([
    'traditional',
    1900,
    ['repeated-entry'],
  ]);
});

test.each([
  ['', 'empty-file'],
  ['%PDF-1.7', 'other-format'],
  ['PK\x03\x04 cut short', 'damaged-xlsx'],
  ['Título;Autor;Año\nEconomía;Paz, Ana;1998\nSuelos;Ríos, Luis;2001', 'no-table'],
  ['Esto es una carta.\nNo tiene filas.', 'no-table'],
])('%j is refused as %s', (file, code) => {
  expect(read(file).error.code).toBe(code);
});

test('--table refuses a file that is no table before it answers anything', () => {
  expect(malaga(['mark', '--jsonl', '--table', 'LICENSE'], '{"author":"Paz"}')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('no parece una tabla'),
  });
});

describe.runIf(sample('revised-table.txt'))('the revised table', () => {
  test.each([['Álvarez, Ana', 'A49'], ['García, Félix', 'G23'], ['Peña, Ana', 'P42'], ['Ñique, Ana', 'Ñ13'], ['Llano, Ana', 'L726']])('marks %s as %s', (author, expected) => {
    expect(answer({ author }, using(sample('revised-table.txt'))).mark).toBe(expected);
  }); // prettier-ignore
});
