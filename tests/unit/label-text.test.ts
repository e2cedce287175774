import { expect, test } from 'vitest';
import { readCatalogue } from '../../src';
import { fitLabel, spineLines } from '../../src/collection/label-text';
import { LABEL_SHEETS } from '../../src/collection/labels';
import { addKohaIds, editorAddress, KOHA_SHEET, kohaSheet } from '../../src/ui/workspace/koha-list';
import { sample } from './support';

test.each([
  ['TK5105.8885.D74', ['TK', '5105.8885', '.D74']],
  ['QA76.73.J38 D46 2001', ['QA', '76.73', '.J38', 'D46', '2001']],
  ['REF HB 159 R74 t.2', ['REF', 'HB', '159', 'R74', 't.2']],
  ['869.56 / V28 ciu - 2002 T.II E:3', ['869.56', 'V28', 'ciu', '2002', 'T.II', 'E:3']],
  ['985.A12 Supl.', ['985', 'A12', 'Supl.']],
  ['---', ['---']],
])('%s is printed as %j', (callNumber, lines) => expect(spineLines(callNumber)).toEqual(lines));

const printed = (text) => text.replace(/[\s/|,;:._·–—-]/g, '');
const isAsTyped = (callNumber) =>
  printed(fitLabel(callNumber, LABEL_SHEETS.roll).lines.join('')) === printed(callNumber);

test.each(['ROJ / L', '*985 P33 (Reserva)', '985 P33 #2 +CD', '[E] p33', 'Sala infantil ¡nuevo!', '<b>985</b> & P33', '985 Ñ13 Nº 2'])(
  '%s keeps every letter and sign',
  (callNumber) => expect(isAsTyped(callNumber)).toBe(true),
); // prettier-ignore

for (const name of ['arequipa-catalogue.csv', 'fisi-catalogue.csv'])
  test.runIf(sample(name))(
    `so does every call number of ${name}`,
    () => {
      const callNumbers = readCatalogue(sample(name)).holdings.map(({ callNumber }) => callNumber);
      expect(callNumbers.filter((callNumber) => !isAsTyped(callNumber))).toEqual([]);
    },
    60_000,
  );

test('lines are joined on a low label and broken on a narrow one', () => {
  expect(fitLabel('REF QA76.73.J38 D46 2001 v.2 ej.3', LABEL_SHEETS['letter-60'])).toMatchObject({
    lines: ['REF QA', '76.73 .J38', 'D46 2001', 'v.2 ej.3'],
    isTiny: false,
  });
  expect(fitLabel('352.02585123456 A81', LABEL_SHEETS.roll).lines).toEqual(['352', '.02585123456', 'A81']);
  expect(fitLabel(`352.${'1'.repeat(30)} A81`, LABEL_SHEETS.roll).isTiny).toBe(true);
});

test('a list from Koha keeps the way to each item’s editor', () => {
  const sheet = kohaSheet([
    { callNumber: '985 P33', title: 'Dos\n"líneas", y coma', recordId: '7', itemId: '21' },
    { callNumber: '', recordId: '8', itemId: '22' },
    { callNumber: '985 R74', author: '=Ríos, Ana', recordId: '9', itemId: '23' },
  ]);
  const { holdings } = readCatalogue(sheet, KOHA_SHEET);
  addKohaIds(holdings, sheet);
  const koha = { origin: 'https://koha.example.edu', pathPrefix: '/staff' };
  const editor = 'https://koha.example.edu/staff/cgi-bin/koha/cataloguing/additem.pl?op=edititem';
  expect(holdings.map((holding) => editorAddress(koha, holding))).toEqual([
    `${editor}&biblionumber=7&itemnumber=21`,
    `${editor}&biblionumber=9&itemnumber=23`,
  ]);
  expect(editorAddress({}, holdings[0])).toBeUndefined();
});
