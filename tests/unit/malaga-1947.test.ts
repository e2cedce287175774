import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printedTable, sort } from '../../src';
import { answer, codes, offered, SEEDED, shelveAll, styled } from './support';

const profile = 'malaga-1947';
const at = (mark, book) => ({ callNumber: `370 ${mark}`, ...book });
const in370 = (book, ...shelf) => answer({ profile, class: '370', ...book, shelf });
const inShelfOrder = (shelf) =>
  sort({ callNumbers: shelf.map((item) => item.callNumber) }).callNumbers.map((number) =>
    shelf.find((item) => item.callNumber === number),
  );

describe('alphabetical order', () => {
  const ARTICLE_LIST = [
    'Rodó, José Enrique', 'Rodrigo, Luis de', 'Rodríguez, César A.', 'Rodríguez de León, Alonso', 'Rodríguez Larreta, Carlos',
    'Rodríguez León, Amado', 'Rodríguez López, Rafael', 'Rodríguez Llamosas, Manuel V.', 'Rojas, Ricardo', 'Rojas Corrales, Ramón',
    'Roldán, José Gonzalo', 'Roldán Sánchez, E.', 'Román, José Antonio', 'Román de Palma, Cristina', 'Romano, Manuel',
  ]; // prettier-ignore

  test.each([['370'], ['869'], ['F 3423']])(
    'holds for the article’s own list in class %s, in any order of arrival',
    (classNumber) => {
      fc.assert(
        fc.property(fc.shuffledSubarray(ARTICLE_LIST, { minLength: ARTICLE_LIST.length }), (authors) => {
          const shelf = shelveAll(
            authors.map((author) => ({ author, title: 'Obra' })),
            { profile, class: classNumber },
          );
          const ordered = inShelfOrder(shelf);
          expect(ordered.map((item) => item.author)).toEqual(ARTICLE_LIST);
        }),
        { ...SEEDED, numRuns: 80 },
      );
    },
  );

  const surname = fc.constantFrom(
    'Rodó',
    'Rodas',
    'Rodrigo',
    'Rodríguez',
    'Roel',
    'Rocuant',
    'Rocha',
    'Rogel',
    'Chávez',
    'Chaves',
    'Núñez',
    'Quispe',
    'Quiroz',
    'Aarón',
    'Abad',
    'De la Torre',
    'Paz',
  );
  const name = fc.record({
    surnames: fc.array(surname, { minLength: 1, maxLength: 2 }),
    forename: fc.constantFrom('Ana', 'Carlos', 'César', 'Celia', 'Juan', 'Luis'),
  });
  const { compare } = new Intl.Collator('es-u-co-trad', { sensitivity: 'base' });
  const byName = (a, b) =>
    compare(a.surnames[0], b.surnames[0]) ||
    compare(a.surnames[1] ?? '', b.surnames[1] ?? '') ||
    compare(a.forename, b.forename);

  test('is kept, or else the later book warns; and every call number is unique', () => {
    const book = fc
      .tuple(name, fc.constantFrom('Anales', 'Cuentos', 'Cartas', 'Lecturas', 'Jardín'))
      .map(([person, title]) => ({
        ...person,
        title,
        author: `${person.surnames.join(' ')}, ${person.forename}`,
      }));
    fc.assert(
      fc.property(
        fc.uniqueArray(book, {
          minLength: 8,
          maxLength: 25,
          selector: ({ author, title }) => author + title,
        }),
        fc.constantFrom(1, 2, 3),
        fc.constantFrom('370', '869'),
        (books, digits, classNumber) => {
          const shelf = shelveAll(books, { profile, class: classNumber }, styled({ digits }));
          expect(new Set(shelf.map((item) => item.callNumber.toUpperCase())).size).toBe(books.length);
          const silent = inShelfOrder(shelf.filter((item) => !codes(item.warnings).includes('out-of-order')));
          expect(silent.map((item) => item.author)).toEqual(
            silent.toSorted(byName).map((item) => item.author),
          );
        },
      ),
      SEEDED,
    );
  });

  test('never needs a warning between different surnames that have room', () => {
    const authors = [
      'Roda',
      'Rodán',
      'Rodas',
      'Rodé',
      'Rodil',
      'Rodó',
      'Rodrigo',
      'Rodríguez',
      'Rodulfo',
      'Roel',
      'Rocha',
      'Rogel',
    ].map((one) => `${one}, Ana`);
    fc.assert(
      fc.property(fc.shuffledSubarray(authors, { minLength: 12 }), (arrivals) => {
        const shelf = shelveAll(
          arrivals.map((author) => ({ author })),
          { profile, class: '370' },
        );
        expect(shelf.flatMap((item) => item.warnings)).toEqual([]);
        for (const { callNumber } of shelf) expect(callNumber).toMatch(/^370 R\d\d(?:[1-9]*[2-8])?$/);
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  test('where it cannot be kept, the neighbour is named', () => {
    const result = in370({ author: 'Escalante, Carlos' }, at('E78', { author: 'Escalante, Juan' }));
    expect([result.mark, result.warnings[0].text]).toEqual([
      'E78C',
      expect.stringContaining('Escalante, Juan'),
    ]);
  });
});

describe('the author rules', () => {
  test('5 and 6: a digit after or before the holder, and the free neighbour offered', () => {
    const holder = at('R74', { author: 'Rodrigo, Luis' });
    const [after, before] = [
      in370({ author: 'Rodríguez, Ana' }, holder),
      in370({ author: 'Rodó, Ana' }, holder),
    ];
    expect([after.mark, offered(after), before.mark, offered(before)]).toEqual([
      'R745',
      ['R75'],
      'R735',
      ['R73'],
    ]);
  });

  test('9: the letter and the title’s initial are offered', () => {
    expect(
      offered(in370({ author: 'Aragón, César', title: 'Métodos' }, at('A65C', { author: 'Aragón, Carlos' }))),
    ).toEqual(['A65Ce', 'A65Cm']);
  });

  test.each([
    [
      { author: 'Escalante, Juan', title: 'Lecturas' },
      at('E78J', { author: 'Escalante, Juan', title: 'Cuentas' }),
      'E78Jl',
    ],
    [
      { author: 'Escalante, Juan', title: 'Sumas' },
      at('E78Jc', { author: 'Escalante, Juan', title: 'Cuentas' }),
      'E78Js',
    ],
    [
      { author: 'Pendavis, Ana', title: 'Sumas' },
      at('P42L', { author: 'Pendavis, Ana', title: 'Lecturas' }),
      'P42s',
    ],
    [
      { author: 'Dumas, Alejandro, 1802-1870' },
      at('D92A2', { author: 'Dumas, Alejandro, 1824-1895' }),
      'D92A1',
    ],
    [
      { author: 'González Prada, Manuel', title: 'Horas' },
      at('G71 P84M', { author: 'González Prada, Manuel', title: 'Páginas' }),
      'G71 P84Mh',
    ],
    [{ author: 'González Prada, Alfredo' }, at('G71 P84M', { author: 'González Prada, Manuel' }), 'G71 P84A'],
    [{ author: 'González Prado, Ana' }, at('G71 P84M', { author: 'González Prada, Manuel' }), 'G71 P845A'],
    [{ title: 'Caminos del inca' }, at('C22', { title: 'Los cambios' }), 'C225'],
  ])('%j beside %j is %s', (book, shelved, expected) => {
    expect(in370(book, shelved).mark).toBe(expected);
  });

  test('12, 14 and 15: editions, volumes and copies', () => {
    const first = at('P42', { author: 'Pendavis, Ana', title: 'Sumas', year: 1940 });
    const book = {
      profile,
      class: '370',
      author: 'Pendavis, Ana',
      title: 'Sumas',
      year: 1946,
      edition: '2a ed.',
      volume: 1,
      copy: 2,
      shelf: [first],
    };
    expect(answer(book).lines).toEqual(['370', 'P42', '1946', 'v. 1', 'ej. 2']);
    expect(answer(book, styled({ editionBy: 'number' })).lines[2]).toBe('2a ed.');
  });

  test.each([[1, 'R7'], [2, 'R74'], [3, 'R747']])('%i digits: %s', (digits, expected) => {
    expect(answer({ profile, author: 'Rodríguez, Ana' }, styled({ digits })).mark).toBe(expected);
  }); // prettier-ignore
});

describe('the two tables', () => {
  test.each([['869.56', 'P18'], ['PQ 8450', 'P18'], ['920', 'P18'], ['801', 'P19'], ['985', 'P19'], ['PN 45', 'P19']])('class %s gives Palma %s', (classNumber, expected) => {
    expect(answer({ profile, author: 'Palma, Ricardo', class: classNumber }).mark).toBe(expected);
  }); // prettier-ignore

  test.each([
    ['Baltazar, Ana', 'row-lost'],
    ['Ramírez, Luis', 'row-lost'],
    ['Pérez, Ana', 'initial-lost'],
    ['Cabrera, Ana', 'number-doubtful'],
    ['Abelardo, Ana', 'row-doubtful'],
    ['Huamán, Ana', 'row-borrowed'],
  ])('%s warns: %s', (author, code) => {
    expect(codes(answer({ profile, author, literature: true }).warnings)).toContain(code);
  });

  test.each([['Vargas, Ana', 'V36'], ['Vargas Paz, Ana', 'V37 P41A'], ['San Martín, José', 'S35'], ['Sanabria, Ana', 'S37'], ['García, Luis', 'G46']])('%s is %s, with no warning', (author, expected) => {
    expect(answer({ profile, author, literature: true })).toMatchObject({ mark: expected, warnings: [] });
  }); // prettier-ignore

  test('the misprinted Jon 67 is read as Joh', () => {
    expect(['Johnson', 'Jones'].map((author) => answer({ profile, author }).mark)).toEqual(['J67', 'J72']);
  });

  test.each([['malaga-1947-general', 1900], ['malaga-1947-literature', 939]])('%s has %i rows, and their numbers rise', (id, count) => {
    const { letters } = printedTable(undefined, id);
    expect(letters.flatMap(({ rows }) => rows)).toHaveLength(count);
    for (const { rows } of letters) expect(rows.map(({ number }) => number)).toEqual([...new Set(rows.map(({ number }) => number))].sort());
  }); // prettier-ignore
});

test('a biography may carry its writer’s whole symbol', () => {
  const request = {
    profile,
    kind: 'biography',
    about: 'Bolívar, Simón',
    author: 'Ludwig, Emil',
    class: '923',
  };
  expect(answer(request, styled({ biographer: 'symbol' })).lines).toEqual(['923', 'B71', 'L93']);
});

test('biographies of one person stay together, after his autobiography', () => {
  const lives = ['Ludwig, Emil', 'Salcedo, José', 'Lecuna, Vicente'].map((author) => ({
    kind: 'biography',
    about: 'Bolívar, Simón',
    author,
    title: 'Vida',
  }));
  const shelf = shelveAll([...lives, { kind: 'autobiography', author: 'Bolívar, Simón', title: 'Diario' }], {
    profile,
    class: '923',
  });
  expect(shelf.map((item) => item.callNumber.slice(4))).toEqual(['B71L', 'B71S', 'B71L3', 'B71']);
});
