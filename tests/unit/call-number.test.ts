import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { labelLines, placeKey, printCallNumber } from '../../src/call-number/call-number';
import { readCallNumber, readInClass } from '../../src/call-number/read';
import { readCallNumbers } from '../../src/call-number/read-list';
import { slipsOf } from '../../src/call-number/slips';
import { withMark } from '../../src/call-number/write';
import { DEFAULT_STYLE } from '../../src/notation/style';
import { unzipSync } from 'fflate';
import { sample, SEEDED } from './support';

const shown = ({ elements }) => elements.map(({ kind, value }) => `${kind}:${value}`).join(' | ');

test.each([
  ['869.56 / V32J E:1', 'class:869.56 | mark:V32J | copy:1'],
  ['985.05 / B26H  1983  T.XI   E: 1', 'class:985.05 | mark:B26H | edition:1983 | volume:XI | copy:1'],
  ['869.56 V32 v .45', 'class:869.56 | mark:V32 | volume:45'],
  ['985 B24 N° 2', 'class:985 | mark:B24 | number:N° 2'],
  ['985 B24 2da ed. 1990', 'class:985 | mark:B24 | edition:2da ed. | edition:1990'],
  ['869.56 V28 ca', 'class:869.56 | mark:V28 | work:ca'],
  ['843 V53AVU', 'class:843 | mark:V53AVU'],
  ['036 V75 T24', 'class:036 | mark:V75 | volume:24'],
  ['044-J21-I', 'class:044 | mark:J21 | volume:I'],
  ['044 J21 IV', 'class:044 | mark:J21 | volume:IV'],
  ['869.56/2da ed.', 'class:869.56 | edition:2da ed.'],
  ['869.914 / 83', 'class:869.914 | number:83'],
  ['N° 100 (dic. 2016)', 'number:N° 100 | word:dic. | edition:2016'],
  ['T - UAG / L0001', 'prefix:T - UAG / L | number:0001'],
  ['985 R74ej.2', 'class:985 | mark:R74 | copy:2'],
  ['985 R 74 Supl.', 'class:985 | mark:R74 | word:Supl.'],
  ['985 Supl.', 'class:985 | word:Supl.'],
  ['985 t.1 v.2', 'class:985 | volume:1 | volume:2'],
  ['985 1990', 'class:985 | edition:1990'],
  ['332.6 21', 'class:332.6 | class-note:21'],
  ['985 s', 'class:985 | class-note:s'],
  ['869.5/6 R74', 'class:869.56 | mark:R74'],
  ['869.56 / 193C', 'class:869.56 | mark:193C'],
  ['T869.56/V32', 'prefix:T | class:869.56 | mark:V32'],
  ['In. - 818.5 / S52', 'prefix:In | class:818.5 | mark:S52'],
  ['REF/352.02585/A81/2000', 'prefix:REF | class:352.02585 | mark:A81 | edition:2000'],
  ['T385.Q39U', 'class:T385 | mark:Q39U'],
  ['JL3411 1993 P45', 'class:JL3411 1993 | mark:P45'],
  ['PQ6003 .L4 1982 v.20', 'class:PQ6003 | mark:L4 | edition:1982 | volume:20'],
  ['QA76.73.J38.M268 V.1 ej. 2', 'class:QA76.73 | topic:J38 | mark:M268 | volume:1 | copy:2'],
  ['PQ 6627.R8 D en', 'class:PQ 6627 | topic:R8 | mark:D | language:en'],
  ['PQ8497.P3 T7 1966', 'class:PQ8497 | topic:P3 | mark:T7 | edition:1966'],
  ['F 3423 G87 P92M', 'class:F 3423 | mark:G87 | mark:P92M'],
  ['XJB - 2da ed. 1990 - 00945', 'prefix:XJB | edition:2da ed. | edition:1990 | number:00945'],
  ['XVRSA v 16', 'prefix:XVRSA | volume:16'],
  ['Tesis 85', 'prefix:Tesis | number:85'],
  ['985\u00a0N\u030317\u200b', 'class:985 | mark:Ñ17'],
])('%s', (text, elements) => expect(shown(readCallNumber(text))).toBe(elements));

describe('a list settles', () => {
  const last = (...texts) => readCallNumbers(texts).at(-1);
  const dewey = ['985 A11', '985 B24', '863 C12', '330 D45', '510 E78', '610 F34'];

  test('whether one letter is a prefix', () => {
    expect(last(...dewey, 'E 985 T27')).toMatchObject({ prefix: 'E', classNumber: '985' });
    expect(last('QA76 A11', 'T 385/Q39')).toMatchObject({ prefix: '', classNumber: 'T 385' });
  });

  test('whether a number runs', () => {
    expect(last('Tesis 9', 'Tesis 120').isUnclassed).toBe(true);
    expect(last('Tesis 330 P19', 'Tesis 120').classNumber).toBe('120');
  });

  test('whether a lone cutter is a topic', () => {
    expect(last('QA76.76.O63.S55', 'QA76.76.O63')).toMatchObject({ classNumber: 'QA76.76.O63', mark: '' });
    expect(last('QA76.76.S55', 'QA76.76.O63')).toMatchObject({ classNumber: 'QA76.76', mark: 'O63' });
  });
});

test('a known class settles a cutter that looks like a volume', () => {
  expect(readInClass('QA76.73.J38 V4', 'QA76.73.J38').mark).toBe('V4');
  expect(readInClass('QA76.73.J38 V4', 'QA76.7')).toBeUndefined();
});

test('copy and volume aside, words tell places apart', () => {
  const place = (text) => placeKey(readCallNumber(text));
  expect(place('869.56 / V32 E:1')).toBe(place('869,56 v32 t.II'));
  expect(
    new Set(['V28', 'V28 ciu', 'V28 cas', 'V28 Anexo', 'V28 N° 1'].map((one) => place(`985 ${one}`))).size,
  ).toBe(5);
});

test.each([
  ['In. - 818.5 / S52  T.I  E:2', { mark: 'S56' }, 'In. - 818.5 / S56  T.I  E:2'],
  ['HB159.R74 1990 ej. 2', { mark: 'R747', edition: '1998' }, 'HB159.R747 1998 ej. 2'],
  ['985 t.1 v.2', { mark: 'S71' }, '985 S71 t.1 v.2'],
  ['332.6 21', { mark: 'M79' }, '332.6 M79'],
])('%s with %j', (text, marking, expected) => {
  expect(printCallNumber(withMark(readCallNumber(text), marking, DEFAULT_STYLE['pucp-2002']))).toBe(expected);
});

test.each([
  ['QA76.76.063', 'QA76.76.O63'],
  ['86956', '869.56'],
  ['896.56', '869.56'],
  ['869.556', '869.56'],
  ['3O1', '301'],
])('%s may be a slip for %s', (typed, meant) => expect(slipsOf(typed)).toContain(meant));

describe('nothing is lost', () => {
  const lettersAndFigures = (text) => text.replace(/[^\p{L}\p{N}]/gu, '');
  function expectWhole(text, callNumber = readCallNumber(text)) {
    expect(printCallNumber(callNumber)).toBe(text);
    expect(lettersAndFigures(labelLines(callNumber).join(''))).toBe(lettersAndFigures(text));
  }

  test('of any text', () => {
    const pieces =
      'REF|HB|T|869|.56|.|/| |  |-|(|)|"|R74|Ch|ej.|E:|v.|t|II|1998|2da ed.|N°|º|№|ciu|21|s|0|\u0303|\u200b|\n'.split(
        '|',
      );
    const text = fc.oneof(fc.string({ unit: 'binary' }), {
      arbitrary: fc.string({ unit: fc.constantFrom(...pieces) }),
      weight: 5,
    });
    fc.assert(
      fc.property(text, fc.constantFrom('869.56', 'HB 869', 'REF'), (one, known) => {
        expectWhole(one);
        expectWhole(one, readCallNumber(one, { classes: [known], unclassed: true }));
      }),
      { ...SEEDED, numRuns: 4000 },
    );
  });

  const column = (bytes) => Papa.parse(bytes.toString()).data.map((cells) => cells[4] ?? '');
  const everyCell = (bytes) =>
    Buffer.from(unzipSync(bytes)['xl/sharedStrings.xml'])
      .toString()
      .match(/(?<=>)[^<]+/g);
  for (const [name, cellsOf] of [
    ['arequipa-catalogue.csv', column],
    ['fisi-catalogue.csv', column],
    ['liceo-trujillo.xlsx', everyCell],
  ]) {
    test.skipIf(!sample(name))(`of ${name}`, () => {
      const texts = cellsOf(sample(name));
      expect(texts.length).toBeGreaterThan(1900);
      readCallNumbers(texts).forEach((callNumber, index) => expectWhole(texts[index], callNumber));
    });
  }
});
