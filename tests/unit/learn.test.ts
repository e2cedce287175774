// Invented libraries, whose true table is known.
import { describe, expect, test } from 'vitest';
import {
  headingMarker,
  learn,
  NO_SETTINGS,
  printedTable,
  readSettings,
  withTable,
  writeSettingsFile,
} from '../../src';
import { answer, codes, offered, styled } from './support';

function random(seed) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below;
}

const STEMS = printedTable()
  .letters.flatMap(({ rows }) => rows.map(({ entry }) => entry))
  .filter((entry) => /^[A-PR-V]\p{L}+$/u.test(entry));
const FORENAMES = ['Ana', 'Luis', 'Rosa', 'Julio', 'Marta', 'Pedro'];

function authors(count, seed) {
  const pick = random(seed);
  const ending = () => ['ano', 'eda', 'iro', 'ola', 'uza', 'aro'][pick(6)];
  return Array.from(
    { length: count },
    () => `${STEMS[pick(STEMS.length)]}${ending()}, ${FORENAMES[pick(6)]}`,
  );
}

/** One book an author, one mark in ten wrong. */
function library(markOf, count = 1500) {
  const pick = random(7);
  return authors(count, 1).map((author, at) => {
    const mark = at % 10 === 9 ? `${author[0]}${1 + pick(9)}${1 + pick(9)}` : markOf(author);
    return { author, title: `Tratado ${at}`, callNumber: `${100 + (at % 300)} ${mark}` };
  });
}

const printed = headingMarker();
const stem = (mark) => /^\D+\d\d?/.exec(mark.toUpperCase())[0];
const isLoud = ({ warnings }) => warnings.some(({ quiet }) => !quiet);
const agreement = (markOf, options) => {
  const newcomers = authors(300, 2);
  return (
    newcomers.filter(
      (author) => stem(answer({ author, follow: true }, options).mark) === stem(markOf(author)),
    ).length / newcomers.length
  );
};

/** Another table of the same design: each number of 1964, pressed towards 99. */
function renumbered(author) {
  const [, letter, number] = /^(\D+)(\d\d)/.exec(printed(author)) ?? [];
  if (!number) return printed(author);
  const state = Math.round(80 * ((9 * (number[0] - 1) + (number[1] - 1)) / 80) ** 0.6);
  return `${letter}${1 + Math.floor(state / 9)}${1 + (state % 9)}`;
}

describe('a library that keeps to the 1964 table', () => {
  const namesakes = FORENAMES.slice(0, 4).map((name, at) => ({
    author: `García, ${name}`,
    title: 'Obra',
    callNumber: `${at}01 G23`,
  }));
  const parting = ['Cimak, Olga', 'Mamani, Rosa'].map((author) => ({
    author,
    callNumber: `985 ${printed(author)}`,
  }));
  const learnt = learn([...library(printed), ...namesakes, ...parting]);

  test('is told so, and gets the printed marks despite its slips', () => {
    expect(learnt.verdict).toMatchObject({ kind: 'fits', table: { id: 'pucp-1964' } });
    expect(learnt.habits.keyDigit).toBe(true);
    expect(agreement(printed, { learnt })).toBeGreaterThan(0.98);
  });

  test('is followed where it steadily differs, and only there', () => {
    const result = answer({ author: 'García, Pedro', follow: true }, { learnt });
    expect([result.mark, codes(result.steps), offered(result)]).toEqual([
      'G23',
      expect.arrayContaining(['row-mended']),
      expect.arrayContaining(['G25']),
    ]);
    expect(answer({ author: 'Garay, Ana', follow: true }, { learnt }).mark).toBe(printed('Garay, Ana'));
  });

  test('does not take one stray book for its author’s mark', () => {
    const shelf = [{ author: 'Palma, Ricardo', title: 'Poesías', callNumber: '861 P77' }];
    const result = answer(
      { author: 'Palma, Ricardo', title: 'Tradiciones', class: '863', shelf, follow: true },
      { learnt },
    );
    expect([result.mark, codes(result.warnings), offered(result)]).toEqual([
      'P19',
      ['other-mark-elsewhere'],
      expect.arrayContaining(['P77']),
    ]);
  });
});

describe('a library with a table of its own', () => {
  const books = library(renumbered, 4000);
  const learnt = learn(books);

  test('gets it back', () => {
    expect(learnt.verdict.kind).toBe('own');
    expect(learnt.sentences[0]).toMatch(
      /^Su biblioteca no usa la tabla de 1964: coincide en el \d+ %\. Málaga seguirá la suya/,
    );
    expect(agreement(renumbered, { learnt })).toBeGreaterThan(0.85);
  });

  test('gets the same from the settings file that is written', () => {
    const settings = readSettings(Buffer.from(writeSettingsFile(learnt.settings)));
    for (const author of authors(100, 3))
      expect(answer({ author }, { settings }).mark).toBe(answer({ author, follow: true }, { learnt }).mark);
  });

  test('sees the books behind a row, and the printed mark beside it', () => {
    const { author } = books[0];
    const result = answer({ author, follow: true }, { learnt });
    const [{ rows, chosen }] = result.excerpts;
    expect(rows[chosen].evidence.books[0].callNumber.toUpperCase()).toContain(result.mark);
    expect(offered(result).map(stem)).toContain(stem(printed(author)));
  });

  test('keeps the printed table if a person has set it', () => {
    expect(agreement(printed, { ...styled({ table: 'pucp-1964' }), learnt })).toBe(1);
  });

  test('has a row that a person corrected', () => {
    const { author } = books[0];
    const [{ rows, chosen }] = answer({ author, follow: true }, { learnt }).excerpts;
    const { entry, number } = rows[chosen];
    const settings = {
      ...NO_SETTINGS,
      corrections: [{ table: 'learnt', was: { entry, number }, entry, number: '555' }],
    };
    expect(answer({ author, follow: true }, { learnt, settings }).mark).toMatch(/555$/);
  });

  test('is told that a loaded table fits, if one does', () => {
    const rows = learnt.table.rows.map(({ entry, number }) => ({ entry, number }));
    const loaded = withTable(NO_SETTINGS, { id: 'own:t', name: 't', alphabet: learnt.table.alphabet, rows });
    expect(learn(books, { settings: { ...loaded, style: {} } }).verdict).toMatchObject({
      kind: 'fits',
      table: { id: 'own:t' },
    });
  });

  test('is not misled by titles, series, direct names or collections with no marks', () => {
    const noise = books.slice(0, 1500).flatMap(({ author }, at) => [
      { author, title: 'Zoología', callNumber: '590 Z88' },
      { author, title: 'Obras', callNumber: `880 C${100 + at}` },
      { author, title: 'Otras', callNumber: `XJB - 0${1000 + at}` },
    ]);
    const direct = books.map((book) => ({ ...book, author: book.author.split(', ').reverse().join(' ') }));
    expect(agreement(renumbered, { learnt: learn([...direct, ...noise]) })).toBeGreaterThan(0.8);
  });
});

test('a table of few rows and wide steps is learnt', () => {
  const numbers = { a: 25, e: 36, i: 47, o: 58, u: 69 };
  const markOf = (author) => author[0] + numbers[author[1]];
  const books = [...'BDMPRT']
    .flatMap((initial) =>
      Object.keys(numbers).flatMap((vowel) =>
        ['nda', 'rco', 'sto'].map((end) => `${initial}${vowel}${end}, Ana`),
      ),
    )
    .map((author, at) => ({ author, title: 'Obra', callNumber: `${100 + at} ${markOf(author)}` }));
  const learnt = learn(books);
  expect(learnt.verdict.kind).toBe('own');
  expect(answer({ author: 'Mirto, Luis', follow: true }, { learnt }).mark).toBe('M47');
  expect(isLoud(answer({ author: 'Mzab, Luis', follow: true }, { learnt }))).toBe(true);
});

describe('another system', () => {
  const shelfOf = (marks) =>
    ['Bright, William', 'García, Ana', 'Morales, Luis', 'Torres, Rosa'].map((author, at) => ({
      author,
      title: 'Obra',
      callNumber: `497 ${marks[at]}`,
    }));
  const request = { author: 'Pérez, Julio', title: 'Lenguas', class: '497', follow: true };

  test('of three figures gets no confident Málaga mark', () => {
    expect(
      codes(answer({ ...request, shelf: shelfOf(['B655', 'G116', 'M628', 'T893']) }).warnings),
    ).toContain('three-figures');
  });

  test('of three figures is learnt from enough books', () => {
    const threeFigures = (author) => `${renumbered(author)}${1 + (author.charCodeAt(1) % 9)}`;
    const learnt = learn(library(threeFigures, 3000));
    expect(learnt.verdict).toMatchObject({ kind: 'own', length: 3 });
    expect(answer({ author: 'Morales, Ana', follow: true }, { learnt }).mark).toMatch(/^M\d{3}$/);
  });

  test('of three letters is followed', () => {
    const shelf = shelfOf(['BRI', 'GAR', 'MOR', 'TOR']);
    expect(answer({ ...request, shelf }).callNumber).toBe('497 PER');
    const namesake = answer({ ...request, author: 'Garay, Luis', shelf });
    expect([namesake.mark, isLoud(namesake)]).toEqual([expect.stringMatching(/^GAR\d$/), true]);
  });
});

test.each([
  [
    'particles',
    'skip',
    ['De la Peña, Ana|P43', 'Del Águila, Luis|A31', 'De Soto, Ana|S71'],
    { author: 'De la Cruz, Joel' },
    /^C\d/,
  ],
  [
    'skipJurisdiction',
    true,
    ['Perú. Defensoría del Pueblo|D43', 'Chile. Ministerio de Salud|M61'],
    { author: 'Perú. Senado' },
    /^S\d/,
  ],
  ['titleEntry', 'table', ['|T69', '|T69', '|T69'], { title: 'Cuentos' }, /^C\d\d/],
  [
    'keyDigit',
    false,
    ['Cimak, Olga|C52', 'Mamani, Rosa|M21', 'Ajuria, Ana|A32'],
    { author: 'Ccori, Juan' },
    /^C\d\d$/,
  ],
])('the habit %s is learnt', (name, value, rows, request, expected) => {
  const shelf = rows.map((row, at) => ({
    author: row.split('|')[0],
    title: `Tomo ${at}`,
    callNumber: `${at}10 ${row.split('|')[1]}`,
  }));
  expect(learn(shelf).habits[name]).toBe(value);
  expect(answer({ ...request, class: '900', shelf, follow: true }).mark).toMatch(expected);
});

describe('the observed table', () => {
  const observed = styled({ table: 'observed' });

  test('gives the marks of real libraries, and says what it is', () => {
    expect(answer({ author: 'Vargas Llosa, Mario' }, observed)).toMatchObject({
      mark: 'V32',
      table: 'reconstruida de catálogos reales',
      warnings: [],
    });
    expect(answer({ author: 'Charte Ojeda, Francisco' }, observed).mark).toBe('CH525');
  });

  test('says so of a row with no witness', () => {
    const rows = printedTable(NO_SETTINGS, 'observed').letters.flatMap((letter) => letter.rows);
    const { entry } = rows.find(({ witnesses }) => witnesses === 0);
    expect(codes(answer({ author: `${entry}a, Ana` }, observed).warnings)).toEqual(['row-thin']);
  });

  test('rises within each letter', () => {
    for (const { rows } of printedTable(NO_SETTINGS, 'observed').letters) {
      const numbers = rows.filter(({ only }) => !only).map(({ number }) => number);
      expect(numbers).toEqual([...new Set(numbers)].sort());
    }
  });

  test('is where a small library begins that fits it better than 1964', () => {
    const shelf = ['Vargas, Eva|V32', 'Gil, Ana|G45', 'Álvarez, Luis|A49', 'Fernández, Ana|F41'].map(
      (row) => ({
        author: row.split('|')[0],
        title: 'Obra',
        callNumber: `500 ${row.split('|')[1]}`,
      }),
    );
    expect(answer({ author: 'García, Ana', class: '600', shelf, follow: true }).mark).toBe('G23');
  });
});
