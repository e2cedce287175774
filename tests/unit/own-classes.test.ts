import { expect, test } from 'vitest';
import { bucketOf, buildIndex, readSimilar } from '../../src/collection/list-index';
import { ownClasses } from '../../src/collection/own-classes';

const items = (...rows) =>
  rows.map((row) => row.split('|')).map(([callNumber, author, title]) => ({ callNumber, author, title }));
const offered = (sought, ...rows) => ownClasses(sought, items(...rows)).map((own) => own.class);

test('the nearer title comes first, and an unlike book offers nothing', () => {
  const rows = [
    '346 P19|Palma, Luis|Derecho civil',
    '345 E31|Eguren, Ana|El derecho penal',
    '512 B87|Bryce, Eva|Álgebra',
  ];
  expect(offered({ title: 'Derechos penales' }, ...rows)).toEqual(['345', '346']);
  expect(offered({}, ...rows)).toEqual([]);
});

test('the author is known in either order, and a namesake or a blank is not he', () => {
  const rows = [
    '869.56 R74|Rodríguez Paz, Marta|Valle',
    '512 R74|Rodríguez Paz, Julio|Álgebra',
    '030 A1||Atlas',
  ];
  expect(ownClasses({ author: 'Marta Rodríguez Paz', title: 'Río' }, items(...rows))).toEqual([
    { class: '869.56', books: [{ author: 'Rodríguez Paz, Marta', title: 'Valle', sameAuthor: true }] },
  ]);
  expect(offered({ author: '', title: 'Río' }, ...rows)).toEqual([]);
});

test('two books outweigh three copies of one', () => {
  const copies = ['', ' ej. 2', ' ej. 3'].map((copy) => `595 P19${copy}|Palma, Luis|Abejas`);
  expect(
    offered({ title: 'Abejas' }, ...copies, '638 E31|Eguren, Ana|Abejas', '638 B87|Bryce, Eva|Abejas'),
  ).toEqual(['638', '595']);
});

test('a class keeps its topic cutter and loses its prefix, and a running number is none', () => {
  const rows = [
    'QA76.73.J38.P19|Palma, Luis|Java',
    'XJB - 00945|Paz, Ana|Java',
    '200000001424|Paz, Eva|Java',
  ];
  expect(offered({ title: 'Java' }, ...rows)).toEqual(['QA76.73.J38']);
  expect(offered({ title: 'Java' }, 'REF 005.133 P19|Palma, Luis|Java')).toEqual(['005.133']);
});

test('a stored list gives the author’s items and the books that share a word', async () => {
  const { buckets } = buildIndex(
    items('638 P19|Palma, Luis|Las abejas', '869 R74|Rodríguez, Marta|Valle', '512 B87|Bryce, Eva|Álgebra'),
  );
  const read = async (keys) =>
    keys.map((key) => JSON.parse(buckets[bucketOf(key, buckets.length)])[key] ?? []);
  const found = await readSimilar({ author: 'Marta Rodríguez', title: 'La ABEJA' }, read);
  expect(found.map(({ title }) => title)).toEqual(['Valle', 'Las abejas']);
});
