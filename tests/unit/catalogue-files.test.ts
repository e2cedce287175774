import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { assign, readCatalogue } from '../../src';
import { isis, iso2709, marcXml, mrk } from './marc-files';
import { record, sample, SEEDED } from './support';
import { otherWorkbook, workbook } from './workbook';

const ROWS = [
  ['Signatura', 'Autor', 'Título', 'Nota'],
  ['330.1 R74', 'Rodríguez, Julio', 'Economía', '=1+1'],
  ['330.1', 'Ñique, Ana', 'El "ñandú"; aves', 'dos\nlíneas'],
];
const csv = (separator = ',', rows = ROWS) =>
  rows.map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(separator)).join('\r\n');
const books = (file) =>
  readCatalogue(Buffer.from(file)).holdings.map(({ callNumber, author, title }) => [
    callNumber,
    author,
    title,
  ]);
const CLEAN = ROWS.slice(1).map((cells) => cells.slice(0, 3));

const marcOf = ([callNumber, author, title], item = '952    $o') =>
  record('001 x', `100 1  $a${author}`, `245 10 $a${title}`, '500    $aAño', `${item}${callNumber}`);

const RECORDS = CLEAN.map((book) => marcOf(book));
const FILES = {
  CSV: csv(),
  'semicolons in Windows-1252 under a title': Buffer.from(
    `Inventario 2026\r\n\r\n${csv(';')}\r\n;;;\r\n`,
    'latin1',
  ),
  'tabs in UTF-16': Buffer.from(`\ufeff${csv('\t')}`, 'utf16le'),
  'no header': csv(';', ROWS.slice(1)),
  xlsx: workbook([ROWS[0], ROWS[1], [330.1, ...ROWS[2].slice(1)]]),
  'xlsx between a cover and notes': workbook([['Inventario 2026'], ['Biblioteca Central']], ROWS, [
    ['Revisado en marzo'],
  ]),
  'ISO 2709 in UTF-8': iso2709(RECORDS),
  'ISO 2709 in MARC-8': iso2709(RECORDS, 'marc-8'),
  'ISO 2709 in Latin-1': iso2709(RECORDS, 'windows-1252'),
  'UNIMARC in ISO 5426': iso2709(
    CLEAN.map(([callNumber, author, title]) =>
      record(`200 1  $a${title}`, `700  1 $a${author.replace(', ', '$b')}`, `995    $k${callNumber}`),
    ),
    'iso-5426',
  ),
  'items in 852': iso2709(
    CLEAN.map(([callNumber, ...book]) => marcOf([callNumber.replace(' ', '$i'), ...book], '852    $h')),
  ),
  'items in 999': iso2709(CLEAN.map((book) => marcOf(book, '999    $a'))),
  MARCXML: marcXml(RECORDS),
  'ISO 2709 in code page 850': iso2709(RECORDS, 'ibm850'),
  'MarcEdit’s text': mrk(RECORDS),
  ISIS: isis(RECORDS),
  xls: otherWorkbook('xls', ROWS),
  ods: otherWorkbook('ods', ROWS),
  'an HTML table with entities':
    `<html><body><table>${ROWS.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('')}</table>`
      .replaceAll('í', '&iacute;')
      .replace('Ñ', '&#209;'),
};

describe.each(Object.entries(FILES))('%s', (_name, file) => {
  test('gives the clean file’s books', () => {
    expect(books(file)).toEqual(CLEAN);
  });

  test('is written back with its new mark', () => {
    const catalogue = readCatalogue(Buffer.from(file));
    expect(books(catalogue.write(catalogue.format, assign(catalogue).changes))).toEqual([
      CLEAN[0],
      ['330.1 Ñ5', ...CLEAN[1].slice(1)],
    ]);
  });

  test('damaged at random, is refused or read, and never throws', () => {
    const bytes = Buffer.from(file);
    fc.assert(
      fc.property(
        fc.array(
          fc.tuple(
            fc.nat(bytes.length - 1),
            fc.constantFrom(0, 0x1b, 0x1d, 0x1e, 0x1f, 34, 10, 60, 48, 57, 0xe2, 0xff),
          ),
          { maxLength: 4 },
        ),
        fc.nat(bytes.length),
        (changes, cut) => {
          const damaged = Buffer.from(bytes);
          for (const [at, byte] of changes) damaged[at] = byte;
          const result = readCatalogue(cut % 3 ? damaged : damaged.subarray(0, cut));
          expect(
            'error' in result ? result.error.message.length : assign(result).items.length,
          ).toBeGreaterThan(0);
        },
      ),
      SEEDED,
    );
  });
});

test('MARC-8 is read from its real bytes', () => {
  const bytes = iso2709([marcOf(['330', 'Pe~na, Jos~e', 'x'])]);
  [bytes[bytes.indexOf('~')], bytes[bytes.lastIndexOf('~')]] = [0xe4, 0xe2];
  expect(books(bytes)[0][1]).toBe('Peña, José');
});

test.each([
  [
    'ISO 2709',
    Buffer.concat([iso2709([RECORDS[0]]), Buffer.from('00099 basura\x1d'), iso2709([RECORDS[1]])]),
    'damaged-record',
  ],
  ['MARCXML', marcXml([RECORDS[0], marcOf(['1', 'A & B', 'x']), RECORDS[1]]), 'damaged-record'],
  ['.mrk', `${mrk([RECORDS[0]])}basura\n\n${mrk([RECORDS[1]])}`, 'damaged-record'],
  [
    'ISIS',
    Buffer.concat([isis([RECORDS[0]]), Buffer.from('00099 basura\r\n'), isis([RECORDS[1]])]),
    'damaged-record',
  ],
  ['CSV', 'Signatura;Autor;Título\n330 A11;Abad, Ana;"Sin cerrar\n330 B11;Baca, Ana;Otro', 'open-quote'],
])('damage in %s is reported by position, and the rest is kept', (_name, file, code) => {
  expect(readCatalogue(Buffer.from(file))).toMatchObject({
    holdings: { length: 2 },
    problems: [{ code, row: 2 }],
  });
});

test('an export keeps every other byte, cell and formula as text', () => {
  const written = (file, format) => {
    const catalogue = readCatalogue(Buffer.from(file));
    return Buffer.from(catalogue.write(format, assign(catalogue).changes));
  };
  expect(written(FILES['ISO 2709 in MARC-8'], 'iso2709')).toEqual(
    iso2709([RECORDS[0], marcOf(['330.1 Ñ5', ...CLEAN[1].slice(1)])], 'marc-8'),
  );
  expect(String(written(FILES.MARCXML, 'marcxml'))).toBe(FILES.MARCXML.replace('>330.1<', '>330.1 Ñ5<'));
  expect(String(written(FILES.CSV, 'csv'))).toMatch(/"'=1\+1".*"dos\nlíneas"/s);
  expect(strFromU8(unzipSync(written(FILES.CSV, 'xlsx'))['xl/worksheets/sheet1.xml'])).toMatch(
    /t="inlineStr"><is><t[^>]*>=1\+1</,
  );
});

test.each([
  ['Nombre;Edad\nAna;7', 'no-columns'],
  ['Signatura;Autor', 'no-rows'],
  ['<html><body>Error</body></html>', 'no-records'],
  [`<record><leader/>${'<a>'.repeat(100)}</record>`, 'too-deep'],
])('%j is refused as %s', (file, code) => {
  expect(readCatalogue(Buffer.from(file)).error.code).toBe(code);
});

test.runIf(sample('fisi-catalogue.csv'))('real libraries’ files load untouched', () => {
  expect(readCatalogue(sample('fisi-catalogue.csv')).holdings).toHaveLength(1976);
  const { holdings, problems } = readCatalogue(sample('spanish-marc8.mrc'));
  expect([new Set(holdings.map(({ row }) => row)).size, problems]).toEqual([84, []]);
});

test.each(['$kREF$h330', '$kREF'])('a prefix in 852 $k is not written again in $h: %s', (location) => {
  const book = ['082 04 $a330', '100 1  $aPaz, Ana', '245 10 $aRentas'];
  const catalogue = readCatalogue(iso2709([record(...book, `852    ${location}`)]));
  expect(Buffer.from(catalogue.write('iso2709', assign(catalogue).changes))).toEqual(
    iso2709([record(...book, '852    $kREF$h330$iP33')]),
  );
});
