import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { assign, readCatalogue } from '../../src';
import { chooseClass } from '../../src/fill/choose-class';
import { rewrite } from '../../src/records/catalogue/rewrite';
import { describeRecord } from '../../src/records/describe';
import { isis, iso2709, marcXml, mrk } from './marc-files';
import { codes, record } from './support';

const fault = (name) => readFileSync(`tests/faults/${name}`);
const read = (file, options?) => readCatalogue(Buffer.from(file), options);
const callNumbers = (items) => items.map(({ callNumber }) => callNumber);
const BOOK = ['100 1  $aPaz, Ana', '245 10 $aRentas'];

test.each([
  ['082-and-090.xml', ['985.06 N94', '985.06 N943']],
  ['099.xml', ['985.06 N94', '985.06 N943']],
  ['942.xml', ['985 N94', '985 N943']],
  ['084.xml', ['985 N94', '985 N943']],
  ['alma-852-952.xml', ['985.06 N94']],
  ['999-not-an-item.xml', ['985 N94']],
  ['852-j.xml', ['985.06 N94']],
  ['852-m.xml', ['REF 985.06 N94 v.2', '985.06 P33 Reserva']],
  ['cp850.mrc', ['985 N94', '985 A92']],
  ['latin1-caps.mrc', ['170 A45', '170 O74']],
  ['mojibake.mrc', ['985 N94', '985 A92']],
  ['isis.iso', ['985 N94', '985 A92']],
  ['marcedit.mrk', ['985 N94', '985 A92']],
])('%s is marked, written and read back', (name, expected) => {
  const catalogue = read(fault(name));
  expect(callNumbers(read(rewrite(catalogue, assign(catalogue).changes).bytes).holdings)).toEqual(expected);
});

test('the chosen encoding is honoured', () => {
  const author = (name, encoding) => read(fault(name), { encoding }).holdings[0].author;
  expect(author('cp850.mrc', 'ibm850')).toBe('Núñez, Rosa');
  expect(author('cp850.mrc', 'windows-1252')).toBe('N£¤ez, Rosa');
  expect(author('latin1-caps.mrc', 'windows-1252')).toBe('ÁLVAREZ, JOSÉ');
});

test('twice-encoded text is pointed out', () => {
  expect(codes(read(fault('mojibake.mrc')).problems)).toEqual(['twice-encoded']);
});

describe.each(Object.entries({ iso2709, marcXml, mrk, isis }))('in %s', (_format, fileOf) => {
  const inOrder = (lines) => record(...[...BOOK, ...lines].sort((a, b) => a.slice(0, 3) - b.slice(0, 3)));
  test.each([
    [['082 04 $a985/.06$221'], '985.06 P33', ['082 04 $a985/.06$bP33$221']],
    [['082 04 $a985$bN73', '090    $a985.06'], '985.06 P33', ['082 04 $a985$bN73', '090    $a985.06$bP33']],
    [['092    $a985 P29'], '985 P33', ['092    $a985 P33']],
    [['099    $a985$aP29'], '985 P33', ['099    $a985 P33']],
    [['942    $h985$iP29$cBK'], '985 P33', ['942    $h985$iP33$cBK']],
    [['050 00 $aHB159$b.P39'], 'HB159 P33', ['050 00 $aHB159$b.P39', '090    $aHB159$bP33']],
    [['082 04 $a985', '999    $acentral'], '985 P33', ['082 04 $a985$bP33', '999    $acentral']],
    [['082 04 $a985', '999 ff $i7f3c$s9a1b'], '985 P33', ['082 04 $a985$bP33', '999 ff $i7f3c$s9a1b']],
    [['852    $h985', '952    $a2021$8221'], '985 P33', ['852    $h985$iP33', '952    $a2021$8221']],
    [['082 04 $a985', '952    $p01'], '985 P33', ['082 04 $a985', '952    $p01$o985 P33']],
    [['852    $kREF$h985$mt.2'], 'REF 985 P33 v. 2', ['852    $kREF$h985$iP33$mt.2']],
    [['852    $j985$p02'], '985 P33', ['852    $j985 P33$p02']],
  ])('%j takes %s where it was read', (before, callNumber, after) => {
    const other = inOrder(['090    $a330$bP33']);
    const { bytes } = rewrite(read(fileOf([inOrder(before), other])), new Map([[0, callNumber]]));
    // MARCXML gets a new field at the record's end.
    const isAdded = fileOf === marcXml && after.length > before.length;
    const expected = isAdded
      ? { fields: [...inOrder(before).fields, ...record(after.at(-1)).fields] }
      : inOrder(after);
    expect(Buffer.from(bytes).toString('latin1')).toBe(
      Buffer.from(fileOf([expected, other])).toString('latin1'),
    );
  });
});

test('MarcEdit’s names for accents are read', () => {
  const file = mrk([
    record('100 1  $aN{acute}u{ntilde}ez, Jos{eacute}', '245 10 $a{iquest}Un {dollar}?', '082 04 $a985'),
  ]);
  expect(read(file).holdings).toMatchObject([{ author: 'Núñez, José', title: '¿Un $?' }]);
});

test('ISIS is read with other line endings, and once an editor has saved it as UTF-8', () => {
  const text = fault('isis.iso').toString('latin1');
  for (const file of [Buffer.from(text.replaceAll('\n', ''), 'latin1'), Buffer.from(text)])
    expect(read(file).holdings).toMatchObject([{ author: 'Núñez, Rosa' }, { author: 'Ávila, José' }]);
});

test('ISIS has signs of its own in the text, and formats that are not MARC', () => {
  expect(
    read(isis([record('100 1# $APaz, Ana', '245 10 $a<El> lenguaje C#', '082 ## $a005')])).holdings,
  ).toMatchObject([{ author: 'Paz, Ana', title: 'El lenguaje C#', callNumber: '005' }]);
  expect(read(isis([record('016    $aPaz, Ana', '018    $aRentas')])).error.code).toBe('isis-not-marc');
});

test.each([
  [['082 04 $a985', '090    $a985.06'], '985.06'],
  [['082 04 $a985', '092    $a985.06'], '985.06'],
  [['082 04 $a985', '099    $a985.06'], '985.06'],
  [['082 04 $a985', '099    $aEn proceso'], '985'],
  [['082 04 $a985', '084    $aHIS033000$2bisacsh'], '985'],
  [['082 04 $a985', '090    $aF3431', '942    $2ddc'], '985'],
  [['050 00 $aF3430', '090    $aF3431', '942    $2lcc'], 'F3431'],
])('a file and a form take the same class from %j', (fields, expected) => {
  const whole = record(...BOOK, ...fields);
  expect(callNumbers(read(iso2709([whole])).holdings)).toEqual([expected]);
  expect(chooseClass({ field: '' }, describeRecord(whole), undefined, 'p').class).toBe(expected);
});

test('kinds of work are told in a file', () => {
  expect(callNumbers(assign(read(fault('kinds.mrc'))).items)).toEqual([
    ...['Z9S', 'Z6O', 'H', 'H en', 'Z6'].map((mark) => `PQ8497.V35 ${mark}`),
    ...['922 J81S', '922 R84S', '922 F81S', '923 J81S', 'JL3411 1993 P45', 'PQ8497.V35 Z3S'],
    'B4568.O74 Z3S',
  ]);
});

test.each([
  [['245 10 $aEnsayos completos'], { kind: 'partial-collection' }],
  [['245 10 $aSelections'], { kind: 'anthology' }],
  [['240 10 $aSelections', '245 10 $aLo mejor'], { kind: 'anthology' }],
  [['245 10 $aEpistolario'], { kind: 'anthology' }],
  [['245 10 $aA mis amigos', '600 10 $aPaz, Ana$vCorrespondencia'], { kind: 'anthology' }],
  [['245 10 $aSelección de personal'], { kind: 'work' }],
  [['245 10 $aCartas a un joven novelista'], { kind: 'work' }],
  [['245 10 $aCorrespondencia comercial'], { kind: 'work' }],
  [['245 10 $aVersos', '600 10 $aPaz, Ana$xCrítica e interpretación'], { kind: 'work' }],
  [
    ['245 10 $aLeguía y su tiempo', '600 10 $aLeguía, Augusto'],
    { kind: 'criticism', about: 'Leguía, Augusto' },
  ],
  [['245 10 $aEl oncenio', '600 10 $aLeguía, Augusto'], { kind: 'work', about: 'Leguía, Augusto' }],
  [['245 10 $aAntología /$cedición de Luis Silva', '700 1  $aSilva, Luis'], { editor: 'Silva, Luis' }],
  [['245 10 $aVida', '600 00 $aTomás de Aquino$vBiografía'], { kind: 'biography', aboutForenameEntry: true }],
])('%j is read as %j', (fields, expected) => {
  expect(read(iso2709([record('082 04 $a985', '100 1  $aPaz, Ana', ...fields)])).holdings).toMatchObject([
    expected,
  ]);
});
