import type { Holding } from '../practice/library';

// Rod is row 74. The letters after it, r í g u, have the key digits 7, 4, 3 and 8.
export const julio: Holding = {
  author: 'Rodríguez, Julio',
  title: 'Principios de economía',
  year: '1998',
  publisher: 'Surco',
  dewey: '330.1',
};

export const marta: Holding = {
  author: 'Rodríguez, Marta',
  title: 'Economía diaria',
  year: '2022',
  dewey: '330.1',
};

export const shelvedAt = (book: Holding, ...items: NonNullable<Holding['items']>): Holding => ({
  ...book,
  items,
});

export const julioOnShelf = shelvedAt(julio, '330.1 R74');

/** Whatever asks for the shelf, or for a record, by any of Koha's routes. */
export const shelfRequests = /\/api\/v1\/items|itemsearch\.pl/;
export const recordRequests = /\/api\/v1\/biblios|export\.pl|showmarc\.pl/;
