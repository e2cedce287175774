import { describe, expect, test } from 'vitest';
import { decideFill } from '../../src/fill/decide';

/** A record from lines such as `245 14 $aTitle`. */
function record(...lines) {
  const fields = lines.map((line) => {
    const tag = line.slice(0, 3);
    if (tag < '010') return { tag, value: line.slice(4) };
    return {
      tag,
      indicators: line.slice(4, 6),
      subfields: line
        .split('$')
        .slice(1)
        .map((part) => [part[0], part.slice(1)]),
    };
  });
  return { leader: '', fields };
}

// A query that covers every mark, as if the whole class had been read.
const query = { markStarts: [''] };
const decide = (input) => decideFill({ ...input, language: 'es' });

const BOOK = [
  '100 1  $aRodríguez Maraví, Carlos,$eautor.',
  '245 10 $aIntroducción a la economía /$cC. Rodríguez.',
];

function fill(field, lines, { items = [], typed = {}, ...form } = {}) {
  const step = decide({
    form: { field, recordId: '1', ...form },
    record: record(...lines),
    typed,
    shelf: { items, complete: true, query },
  });
  return step.decided ?? step;
}
const otherClasses = ({ notices }) => notices.map((notice) => notice.otherClass);

describe('the class', () => {
  test.each([
    ['', ['082 04 $a330.1/5'], '330.15 R74'],
    ['REF', ['082 04 $a330'], 'REF 330 R74'],
    ['REF 330', ['082 04 $a330'], 'REF 330 R74'],
    ['330 v. 2', ['082 04 $a330'], '330 R74 v. 2'],
    ['330 R63 ej. 2', ['082 04 $a330'], '330 R74 ej. 2'],
    ['330 B24 ej. 2', ['082 04 $a330'], '330 R74'],
    ['HB159 .R63 1998', ['050 00 $aHB159$b.R63 1998'], 'HB159 R74'],
    ['HB159 .R63', ['050 00 $aHB159$b.R63'], 'HB159 R74'],
    ['HD1531.P3 R63 1986', ['050 00 $aHD1531.P3$bR63 1986'], 'HD1531.P3 R74'],
    ['QA76.73.R83', ['050 00 $aQA76.73.R83$bR63'], 'QA76.73.R83 R74'],
    ['HD 1531.P3', [], 'HD 1531.P3 R74'],
    ['HB 159 B24', [], 'HB 159 R74'],
    ['', ['082 04 $a330 R76'], '330 R74'],
    ['', ['082 04 $a[Fic]', '090    $aHB 159'], 'HB 159 R74'],
  ])('field "%s" and %j give %s', (field, classes, expected) => {
    expect(fill(field, [...BOOK, ...classes]).answer.callNumber).toBe(expected);
  });

  test('follows the item’s scheme', () => {
    const both = [...BOOK, '050 00 $aHB159', '082 04 $a330'];
    expect(['lc', 'dewey'].map((scheme) => fill('', both, { scheme }).answer.callNumber)).toEqual([
      'HB159 R74',
      '330 R74',
    ]);
  });

  test('the last book’s class is kept, and the record’s offered', () => {
    const decided = fill('985 B24', [...BOOK, '082 04 $a330']);
    expect([decided.answer.callNumber, otherClasses(decided)]).toEqual(['985 R74', ['330']]);
    expect(fill('985 B24', [...BOOK, '082 04 $a330'], { typed: { class: '330' } }).answer.callNumber).toBe(
      '330 R74',
    );
  });

  test('Dewey on an LC record is pointed out', () => {
    expect(fill('', [...BOOK, '050 00 $aHB159'], { scheme: 'dewey' }).notices[0].text).toMatch(
      /Dewey.*HB159 es LC/,
    );
    expect(
      otherClasses(
        fill('', [...BOOK, '050 00 $aHB159', '082 04 $a330', '942    $2lcc'], { scheme: 'dewey' }),
      ),
    ).toEqual(['HB159']);
  });

  test('comes from another copy when nothing else has one, and else is asked for', () => {
    expect(
      fill('', BOOK, { copies: [{ callNumber: '330 R747', recordId: '1', itemId: '5' }] }).answer.callNumber,
    ).toBe('330 R747');
    expect(fill('', BOOK).question.ask).toBe('class');
  });
});

test('a mark in 082 $b is offered', () => {
  expect(fill('', [...BOOK, '082 04 $a330$bR76']).answer.alternatives.map(({ mark }) => mark)).toEqual([
    'R76',
  ]);
});

test('a call number that is already right is left as it was written', () => {
  expect(['REF/330/R74/1998', '330 R76'].map((field) => fill(field, BOOK).alreadyThere)).toEqual([
    true,
    false,
  ]);
});

test.each([
  [['245 04 $aThe origin of species'], 'O'],
  [['130 0  $aBiblia.', '245 10 $aSagradas escrituras'], 'B'],
  [[`008 ${' '.repeat(35)}ger d`, '245 00 $aDer Prozess'], 'P'],
  [['110 2  $aUniversidad de Lima.$bBiblioteca', '245 10 $aMemoria'], 'U42'],
  [['111 2  $aII Congreso de Archivos$d(1990)', '245 10 $aActas'], 'C74'],
  [['100 0  $aTomás de Aquino,$cSanto', '245 10 $aSuma'], 'T69'],
  [['200 1  $aPoemas', '700  1 $aVallejo$bCésar$f1892-1938'], 'V24'],
  [['200 1  $a\u0088Le \u0089monde'], 'M'],
])('%j is marked %s', (lines, expected) => {
  expect(fill('330', lines).answer.mark).toBe(expected);
});

test('only the mark’s letter and the author are asked for', () => {
  const step = decide({ form: { field: 'REF 869.56' }, record: record(...BOOK), typed: {} });
  expect(step.query).toMatchObject({
    classPieces: ['869', '5', '6'],
    markStarts: ['R7'],
    authorWords: [
      ['Rodríguez', 'Maraví', 'Carlos'],
      ['Carlos', 'Rodríguez', 'Maraví'],
    ],
  });
});

test('a body’s other books are recognised from their records, since the item list names no body', () => {
  const body = '110 2  $aUniversidad de Lima';
  const input = {
    form: { field: '378', recordId: '1' },
    record: record(body, '245 10 $aMemoria'),
    typed: {},
    shelf: { items: [{ callNumber: '378 U42', recordId: '2', title: 'Estatuto' }], complete: true, query },
  };
  expect(decide(input)).toEqual({ next: 'records', recordIds: ['2'] });
  expect(
    decide({ ...input, shelfRecords: { 2: record(body, '245 10 $aEstatuto') } }).decided.answer.mark,
  ).toBe('U42M');
});

test('a precedent in an unread part of the class sends for that part', () => {
  const items = [{ callNumber: '330 R63', author: 'Rodríguez Maraví, Carlos', title: 'Precios' }];
  const shelf = { items, complete: true, query: { markStarts: ['R7'] } };
  const step = decide({ form: { field: '330' }, record: record(...BOOK), typed: {}, shelf });
  expect(step.query.markStarts).toEqual(['R7', 'R6']);
});
