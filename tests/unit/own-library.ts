import { readFileSync } from 'node:fs';

const rows = readFileSync('data/tables/observed.tsv', 'utf8')
  .split('\n')
  .map((line) => line.split('\t'))
  .filter(([letter, entry]) => letter === 'G' && /^\p{L}+$/u.test(entry));

/** An invented library that does not use the 1964 table: two authors for each row of G in the observed one. */
export const OWN_BOOKS = rows.flatMap(([, entry, number]) =>
  ['Ana', 'Luis'].map((forename) => ({ callNumber: `985 / G${number}`, author: `${entry}a, ${forename}` })),
);

export const OWN_LIST = [
  'Signatura;Autor;Título',
  ...OWN_BOOKS.map(({ callNumber, author }) => `${callNumber};${author};Obra`),
].join('\n');
