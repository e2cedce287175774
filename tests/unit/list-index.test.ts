// A stored list is read in part, and may not answer otherwise than the whole shelf.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bucketOf, buildIndex, itemsUnderClasses, readPart } from '../../src/collection/list-index';
import { partNeeded } from '../../src/shelf/part';
import { book } from './random-books';
import { answer, SEEDED, shelveAll, styled } from './support';

function stored(items, index = buildIndex(items)) {
  const buckets = index.buckets.map((bucket) => JSON.parse(bucket));
  const read = async (keys) => keys.map((key) => buckets[bucketOf(key, buckets.length)][key] ?? []);
  return async (request, options?) => {
    let [result, part, shelf] = [answer(request, options), undefined, []];
    while ((part = partNeeded(request, result, part))) {
      shelf = await readPart(part, read);
      result = answer({ ...request, shelf }, options);
    }
    return { ...result, read: shelf.length };
  };
}

const shown = ({ callNumber, neighbours: { before, after } }) => [
  callNumber,
  [...before, ...after].map((item) => item.callNumber),
];

test.each([
  ['pucp-2002', 'HD 1531.P3'],
  ['pucp-2002', 'REF 330.1'],
  ['malaga-1947', 'HB 159'],
  ['malaga-1947', '61(09)(85)'],
])('under %s, part of a crowded %s gives the whole shelf’s mark and neighbours', async (profile, number) => {
  const options = styled({ profile });
  const books = fc.sample(book, { ...SEEDED, numRuns: 340 });
  const shelf = shelveAll(books.slice(40), { class: number }, options);
  const markInList = stored(shelf);
  for (const newcomer of books.slice(0, 40)) {
    const request = { ...newcomer, class: number };
    const result = await markInList(request, options);
    expect(shown(result)).toEqual(shown(answer({ ...request, shelf }, options)));
    expect(result.read).toBeLessThan(shelf.length);
  }
});

test('an empty class finds the class that it is a slip for', async () => {
  const markInList = stored([
    { callNumber: 'QA76.76.O63.S55', author: 'Silberschatz, Abraham', title: 'Sistemas' },
  ]);
  expect(await markInList({ author: 'Rojas, Ana', class: 'QA76.76.063' })).toMatchObject({
    likelyClass: 'QA76.76.O63',
    shelfChecked: false,
  });
});

test('a lone LC cutter is taken, whether it is a topic’s or a book’s', async () => {
  const markInList = stored([{ callNumber: 'HB159.Q9', author: 'Quiroz, Luis', title: 'Precios' }]);
  expect((await markInList({ author: 'Quispe, Ana', title: 'Ferias', class: 'HB159' })).mark).toMatch(
    /^Q9\d$/,
  );
});

test('the index of format 1 gives back every item of its file, once', () => {
  const { list } = JSON.parse(readFileSync('tests/stored/version-1/browser.json', 'utf8'));
  const rows = itemsUnderClasses(list.buckets).map(
    ({ callNumber, author, title }) => `${callNumber};${author};${title}`,
  );
  expect(rows.sort()).toEqual(list.file.split('\n').slice(1).sort());
});

test('the index of format 2 answers as it was stored', async () => {
  const index = JSON.parse(readFileSync('tests/stored/version-2/list.json', 'utf8'));
  const options = { follow: true, learnt: JSON.parse(index.learnt) };
  const result = await stored([], index)(
    { author: 'Rodríguez, Marta', title: 'Salarios', class: '330.1' },
    options,
  );
  expect(result).toMatchObject({ callNumber: expect.stringMatching(/^330\.1 R74\d$/), compared: 4 });
});
