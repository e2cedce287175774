import { describe, expect, test } from 'vitest';
import { mark } from '../../src';
import { sort } from '../../src';
import { answer, codes, offered, shelveAll, styled } from './support';

const ortega = 'Ortega y Gasset, José';
const own = (book, ...shelf) =>
  answer({
    class: 'PQ 6627.R8',
    ownNumber: true,
    ...book,
    shelf: shelf.map(([ending, item]) => ({ callNumber: `PQ 6627.R8 ${ending}`, ...item })),
  });

describe('an author with a class of his own', () => {
  test.each([
    ['bibliography', 'Z1M'],
    ['biography', 'Z2M'],
    ['criticism', 'Z3M'],
    ['partial-criticism', 'Z4M'],
    ['concordance', 'Z5M'],
    ['anthology', 'Z6M'],
    ['miscellany', 'Z7M'],
    ['genealogy', 'Z7M'],
    ['partial-collection', 'Z8M'],
  ])('%s is %s', (kind, expected) => {
    expect(own({ kind, about: ortega, author: 'Marías, Julián' }).mark).toBe(expected);
  });

  test('a title in Z is Y9', () => {
    expect(own({ author: ortega, title: 'Zozobra' }).mark).toBe('Y9');
  });

  test('a second critic of one initial takes a key digit', () => {
    const first = ['Z3M', { author: 'Marías, Julián', title: 'Circunstancia', about: ortega }];
    expect(
      own({ kind: 'criticism', about: ortega, author: 'Morón, Ciriaco', title: 'El sistema' }, first).mark,
    ).toBe('Z3M6');
  });

  test('criticism follows the mark that its work really has', () => {
    const shelf = [
      ['E', { author: ortega, title: 'El espectador' }],
      ['E7', { author: ortega, title: 'España invertebrada' }],
    ];
    expect(
      own(
        {
          kind: 'partial-criticism',
          about: ortega,
          aboutTitle: 'España invertebrada',
          author: 'Marías, Julián',
        },
        ...shelf,
      ).mark,
    ).toBe('E7Z4M');
  });

  test('a second language adds its code, and its copies and editions follow it', () => {
    const book = { author: ortega, title: 'Kant' };
    const arrivals = [
      { language: 'spa', year: 1929 },
      { language: 'eng', year: 1950 },
      { language: 'en', year: 1950 },
      { language: 'eng', year: 1970 },
    ];
    const shelf = shelveAll(
      arrivals.map((rest) => ({ ...book, ...rest })),
      { class: 'PQ 6627.R8', ownNumber: true },
    );
    expect(shelf.map((item) => item.callNumber.slice(11))).toEqual(['K', 'K en', 'K en', 'K en 1970']);
  });

  test('in 1947, Z7 is translations', () => {
    expect(
      own({
        profile: 'malaga-1947',
        kind: 'translation',
        author: ortega,
        editor: 'Weyl, Helene',
        title: 'Aufstand',
      }).mark,
    ).toBe('Z7W');
  });

  test('his name need not be in the Latin alphabet', () => {
    expect(own({ author: 'Чехов, Антон', title: 'La gaviota' }).mark).toBe('G');
  });

  test('a class that looks like his own warns when nobody has said so', () => {
    const result = answer({ author: ortega, title: 'Kant', class: 'PQ 6627.R8' });
    expect([result.mark, codes(result.warnings), offered(result)]).toEqual([
      'O73',
      ['perhaps-own-number'],
      ['K'],
    ]);
  });
});

describe('a book about a person', () => {
  const life = {
    kind: 'biography',
    about: 'Palomino, Luis',
    author: 'Castro, Inés',
    title: 'Una vida',
    class: 'CT 688',
  };

  test('another subject on the same row is another author', () => {
    const shelf = [
      { callNumber: 'CT 688 P19S', about: 'Palma, Ricardo', author: 'Soto, Ana', title: 'El bibliotecario' },
    ];
    expect(answer({ ...life, shelf }).mark).toBe('P196C');
  });

  test('a shelf list with no subjects still shows one by its titles', () => {
    expect(
      answer({ ...life, shelf: [{ callNumber: 'CT 688 P19S', author: 'Soto, Ana', title: 'Luis Palomino' }] })
        .mark,
    ).toBe('P19C');
  });

  test('with no subject it is refused', () => {
    expect(mark({ ...life, about: undefined }).error.code).toBe('no-subject');
  });
});

test('a library’s own symbols, for the Bible or a government', () => {
  const options = styled(
    {},
    {
      symbols: [
        { heading: 'Biblia', symbol: 'A1' },
        { heading: 'Biblia. Génesis', symbol: 'A3' },
        { heading: 'Perú. Congreso', symbol: 'P2' },
      ],
    },
  );
  const books = [
    { title: 'Biblia. A.T. Génesis' },
    { title: 'Biblia. Español' },
    { title: 'Biblia para niños' },
    { author: 'Perú. Congreso', authorType: 'body', title: 'Diario' },
  ];
  expect(
    shelveAll(books, { profile: 'malaga-1947', class: '220' }, options).map((item) => item.callNumber),
  ).toEqual(['220 A3', '220 A1', '220 A1b', '220 P2']);
});

describe('a class whose last cutter spells a person', () => {
  const warned = (request) => codes(answer(request).warnings).includes('perhaps-own-number');

  test.each([
    [true, { class: 'F2235.3.B6', kind: 'biography', about: 'Bolívar, Simón', author: 'Paz, Ana' }],
    [true, { class: 'ND813.P5', author: 'Picasso, Pablo' }],
    [true, { class: 'QC16.E5', kind: 'biography', about: 'Einstein, Albert', author: 'Paz, Ana' }],
    [false, { class: 'F3448.L44', author: 'Lynch, Nicolás' }],
    [false, { class: 'QA76.73.J38', author: 'Jara, Ana', title: 'Programación en Java' }],
    [false, { class: 'QA76.73.J38', author: 'Joyanes, Luis' }],
  ])('is asked about: %s for %j', (expected, request) => expect(warned(request)).toBe(expected));
});

test('anthologies of one title are one book only if one compiler made them', () => {
  const book = { class: '869.56', kind: 'anthology', author: 'Vallejo, César', title: 'Antología poética' };
  const shelf = [{ ...book, callNumber: '869.56 V24M', editor: 'Merino, Antonio' }];
  expect(answer({ ...book, editor: 'Merino, Antonio', shelf }).mark).toBe('V24M');
  expect(answer({ ...book, editor: 'Mora, Luis', shelf }).mark).toBe('V24M6');
});

test('under the 1947 code every autobiography files before the biographies', () => {
  const own = { kind: 'autobiography', author: 'Grau, Miguel', year: 1950 };
  const books = [
    { kind: 'biography', about: 'Grau, Miguel', author: 'Abad, Luis', title: 'Grau' },
    ...['Diario', 'Memorias', 'Mi vida'].map((title) => ({ ...own, title })),
  ];
  const callNumbers = shelveAll(books, { class: '920', profile: 'malaga-1947' }).map(
    ({ callNumber }) => callNumber,
  );
  expect(new Set(callNumbers).size).toBe(4);
  expect(sort({ callNumbers }).callNumbers.at(-1)).toBe('920 G91A');
});

test('a subject that is entered under his forename keeps it, and a bare subject is offered', () => {
  const book = { author: 'Soto, Ana', about: 'Francisco de Asís', aboutForenameEntry: true, title: 'Vida' };
  expect(answer({ ...book, kind: 'biography' }).mark).toMatch(/^F\d+S$/);
  expect(offered(answer(book))).toContain(answer({ ...book, kind: 'biography' }).mark);
});
