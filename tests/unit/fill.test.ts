import { describe, expect, test } from 'vitest';
import { decideFill } from '../../src/api/fill';
import { NO_SETTINGS } from '../../src';
import { record } from './support';

// A query that covers every mark, as if the whole class had been read.
const query = { markStarts: [''] };
const decide = (input, settings?) => decideFill({ ...input, language: 'es' }, settings);

const BOOK = [
  '100 1  $aRodríguez Maraví, Carlos,$eautor.',
  '245 10 $aIntroducción a la economía /$cC. Rodríguez.',
];

function fill(field, lines, { items = [], typed = {}, settings, ...form } = {}) {
  const input = { form: { field, recordId: '1', ...form }, record: record(...lines), typed };
  const answering = (asked) => decide({ ...input, shelf: { items, complete: true, query: asked } }, settings);
  let step = answering(query);
  while (step.next === 'shelf') step = answering(step.query);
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
    ['', ['080    $a94$x(474)$x"19"$22000'], '94(474)"19" R74'],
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

describe('the volume and the copy', () => {
  const saved = ['330 R74 v.1', '330 R74 v.1 ej. 2', '330 R74 v.1 ej. 4', '330 R74 v.2'];
  const copies = saved.map((callNumber, at) => ({ callNumber, recordId: '1', itemId: String(at) }));

  test.each([
    ['', { volume: '2' }, '330 R74 v.2 ej. 2'],
    ['', { volume: 'Tomo III' }, '330 R74 v.3'],
    ['', { volume: '1', copy: 'c.3' }, '330 R74 v.1 ej. 3'],
    ['', { volume: '1', copy: '004512' }, '330 R74 v.1 ej. 5'],
    // Duplicated: untouched, then with one place or the other retyped.
    ['330 R74 v.1 ej. 2', { volume: '1', copy: '2' }, '330 R74 v.1 ej. 5'],
    ['330 R74 v.1 ej. 3', { volume: '1', copy: '2' }, '330 R74 v.1 ej. 3'],
    ['330 R74 v.1 ej. 2', { volume: '3' }, '330 R74 v.3'],
    ['330 R74 v.3', { volume: '1' }, '330 R74 v.3'],
    ['330 R74 v.1 ej. 2', { volume: '2' }, '330 R74 v.2 ej. 2'],
    ['330 R74 v.1 ej. 2', { itemId: '1', copy: '9' }, '330 R74 v.1 ej. 2'],
  ])('field "%s" and %j give %s', (field, form, expected) => {
    expect(fill(field, [...BOOK, '082 04 $a330'], { copies, ...form }).answer.callNumber).toBe(expected);
  });

  test('a record takes its items’ mark and none of their numbers', () => {
    const { answer } = fill('330', BOOK, { copies, ofRecord: true });
    expect([answer.itemPart, answer.lines, answer.warnings]).toEqual(['R74', ['330', 'R74'], []]);
  });

  test('a further copy keeps the first one’s prefix', () => {
    const first = [{ callNumber: 'REF 330 R74', recordId: '1', itemId: '5' }];
    expect(fill('', [...BOOK, '082 04 $a330'], { copies: first }).answer.classPart).toBe('REF 330');
  });
});

test.each([
  ['330.1 R741', 0],
  ['330 .1 R75', 0],
  ['330.1 R74B', 1],
])('beside %s, Koha’s order needs %i notices', (other, count) => {
  const items = [
    { callNumber: '330.1 R74', author: 'Rodas, Ana', title: 'Agua' },
    { callNumber: other, author: 'Rodas, Ana', title: 'Barro' },
  ];
  expect(fill('330.1', BOOK, { items, sortedByKoha: true, scheme: 'dewey' }).notices).toHaveLength(count);
});

describe('editing', () => {
  const edit = (callNumber, items = []) =>
    fill(callNumber, BOOK, { itemId: '5', items, copies: [{ callNumber, recordId: '1', itemId: '5' }] });

  test('a saved LC mark of another letter is not taken for a topic', () => {
    expect(edit('QA251.O63 ej. 4')).toMatchObject({ answer: { callNumber: 'QA251.O63 ej. 4' }, notices: [] });
  });

  test('a saved mark that has to change calls for a new label', () => {
    const { answer, notices } = edit('330 R74', [
      { callNumber: '330 R74', author: 'Rodas, Ana', title: 'Agua' },
    ]);
    expect([answer.mark, notices[0].text]).toEqual(['R747', expect.stringMatching(/330 R74\..*tejuelo/)]);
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

describe('the kind of work', () => {
  const fixed = (literary, biography) => `008 ${' '.repeat(33)}${literary}${biography}spa d`;
  const cuadro = ['100 1  $aCuadro, Felipe', '245 10 $aUna vida'];
  const palomino = '600 14 $aPalomino, Luis,$d1900-1980';

  test.each([
    ['985', [...cuadro, `${palomino}$vBiografía.`], 'biography', 'P19C'],
    ['985', [fixed('0', 'b'), ...cuadro, palomino], 'biography', 'P19C'],
    ['923.185', [...cuadro, palomino], 'biography', 'P19C'],
    ['985', [...cuadro, palomino], 'work', 'C89'],
    ['869', [fixed('1', ' '), ...cuadro, `${palomino}$vBiografía`], 'work', 'C89'],
    ['923', [...cuadro, `${palomino}$vNovela`], 'work', 'C89'],
    ['869', [...cuadro, `${palomino}$xCrítica e interpretación`], 'criticism', 'P19C'],
    ['012', [...cuadro, `${palomino}$vBibliografía`], 'bibliography', 'P19C'],
    ['929.2', [...cuadro, '600 34 $aPiérola (Familia)'], 'genealogy', 'P54C'],
    [
      '923',
      [...cuadro, '600 14 $aCuadro, Felipe$vBiografía', '700 1  $aRíos, Ana,$eeditora'],
      'autobiography',
      'C89R',
    ],
    ['920', [fixed('0', 'c'), ...cuadro, palomino], 'work', 'C89'],
    [
      '985',
      ['200 1  $aUna vida', '700  1 $aCuadro$bFelipe', '600  1 $aPalomino$bLuis$jBiografía'],
      'biography',
      'P19C',
    ],
    ['PQ6627.R8', ['100 1  $aOrtega y Gasset, José', '245 13 $aEl espectador'], 'work', 'E'],
    ['PQ8498.32.A65', ['100 1  $aVargas Llosa, Mario', '245 10 $aObras completas'], 'complete-works', 'Z9'],
    ['PQ8497.V35', ['100 1  $aVallejo, César', '245 10 $aTrilce'], 'work', 'T'],
    [
      'PQ6627.R8',
      ['100 1  $aMarías, Julián', '245 10 $aCircunstancia', '600 14 $aOrtega y Gasset, José'],
      'criticism',
      'Z3M',
    ],
    [
      'PQ6627.R8',
      ['100 1  $aMarías, Julián', '245 10 $aNotas', '600 14 $aOrtega y Gasset, José.$tLa rebelión'],
      'partial-criticism',
      'RZ4M',
    ],
  ])('in %s, %j is a %s: %s', (field, lines, kind, mark) => {
    expect(fill(field, lines)).toMatchObject({
      reading: { kind },
      answer: { callNumber: `${field} ${mark}` },
    });
  });

  test('says what it inferred, and can be overruled', () => {
    const lines = [...cuadro, `${palomino}$vBiografía`];
    expect(fill('985', lines).inferred).toContain('Palomino, Luis');
    expect(fill('985', lines, { typed: { kind: 'work' } }).answer.mark).toBe('C89');
    expect(fill('985', cuadro, { typed: { kind: 'biography' } }).question.ask).toBe('about');
  });

  test('a translation follows its original', () => {
    const lines = [
      '041 1  $aeng$hspa',
      '100 1  $aOrtega y Gasset, José',
      '240 13 $aLa rebelión de las masas.$lInglés',
      '245 14 $aThe revolt of the masses',
    ];
    const items = [
      { callNumber: 'PQ 6627.R8 R', author: 'Ortega y Gasset, José', title: 'La rebelión de las masas /' },
    ];
    expect(fill('PQ 6627.R8', lines, { items }).answer.callNumber).toBe('PQ 6627.R8 R en');
  });

  test('a doubtful class is asked about, unless the answer is remembered', () => {
    const lines = ['100 1  $aCervantes Saavedra, Miguel de', '245 10 $aNovelas ejemplares'];
    expect(fill('PQ6324', lines).question).toMatchObject({ ask: 'ownNumber', known: { class: 'PQ6324' } });
    expect(
      fill('PQ6324', lines, { settings: { ...NO_SETTINGS, ownNumbers: { 'PQ 6324': true } } }).answer.mark,
    ).toBe('N');
  });
});

test('the shelf may be the item’s branch alone, for one catalogue', () => {
  const items = [{ callNumber: '330 R74', author: 'Rodas, Ana', branch: 'SUR' }];
  const settings = { ...NO_SETTINGS, catalogues: { 'https://a.example': { shelfScope: 'branch' } } };
  const markAt = (origin, branch) => fill('330', BOOK, { items, settings, origin, branch }).answer.mark;
  expect([
    markAt('https://a.example', 'CEN'),
    markAt('https://a.example', 'SUR'),
    markAt('https://b.example', 'CEN'),
  ]).toEqual(['R74', 'R747', 'R747']);
});

test.each([
  [['200 1  $aEl libro santo', '500 11 $aBiblia'], ['130 0  $aBiblia', '245 13 $aEl libro santo'], {}],
  [
    ['200 1  $aMemoria', '710 01 $aChachapoyas$bConcejo'],
    ['110 1  $aChachapoyas.$bConcejo', '245 10 $aMemoria'],
    { skipJurisdiction: true },
  ],
  [['200 1  $aPapeles'], ['245 00 $kPapeles'], {}],
])('UNIMARC %j is marked as its MARC 21 twin is', (unimarc, marc21, style) => {
  const [one, other] = [unimarc, marc21].map(
    (lines) => fill('330', lines, { settings: { ...NO_SETTINGS, style } }).answer,
  );
  expect(one.steps).toEqual(other.steps);
});
