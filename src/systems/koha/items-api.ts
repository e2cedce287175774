/** The shelf through /api/v1/items, which takes a query from Koha 21.11. */
import type { CatalogueItem, ShelfQuery } from '../../fill/types';
import { authorPatterns, classPattern, markBeginnings, markLetters, markPatterns } from './like-patterns';
import { type Page, readAllPages } from '../paging';
import { getApi } from './site';

// Koha's time goes with the rows it returns: about 10 ms each on a small server.
const PAGE_SIZE = 250;
// With few items around the mark, the rest of its letter is read too, if it is small, to show neighbours.
const FEW_NEIGHBOURS = 8;
const SMALL_LETTER = 25;
const OTHER_CLASS_ITEMS = 10;

type Row = Record<string, unknown>;

export async function readItemsApi(query: ShelfQuery, found: Map<string, CatalogueItem>): Promise<void> {
  const authors = authorPatterns(query).map((pattern) => ({ 'biblio.author': { '-like': pattern } }));
  const inClass = { callnumber: { '-like': `${classPattern(query)}%` } };
  const conditions = (beginnings: string[]): object[] => [
    ...markPatterns(query, beginnings).map((pattern) => ({ callnumber: { '-like': pattern } })),
    ...authors.map((author) => ({ ...inClass, ...author })),
    ...(query.recordId ? [{ 'me.biblio_id': Number(query.recordId) }] : []),
  ];
  const add = (page: Page | undefined): void =>
    page?.items.forEach((item) => found.set(item.itemId ?? '', item));
  // The author's marks in other classes are only offered, so the shelf is whole without them.
  const elsewhere =
    authors.length > 0
      ? readPage(authors, 1, OTHER_CLASS_ITEMS, '-item_id').catch(() => undefined)
      : undefined;
  await readAllPages(found, (page) =>
    readPage(conditions(markBeginnings(query)), page, PAGE_SIZE, 'item_id'),
  );
  if (found.size < FEW_NEIGHBOURS) {
    const letter = await readPage(conditions(markLetters(query)), 1, SMALL_LETTER, 'item_id').catch(
      () => undefined,
    );
    if (letter?.total === letter?.items.length) add(letter);
  }
  add(await elsewhere);
}

async function readPage(conditions: object[], page: number, size: number, order: string): Promise<Page> {
  return readItemsPage(
    await getApi(
      'items',
      { q: JSON.stringify(conditions), _order_by: order, _page: String(page), _per_page: String(size) },
      { Accept: 'application/json', 'x-koha-embed': 'biblio' },
    ),
  );
}

export function readItemsPage({ text, headers }: { text: string; headers: Headers }): Page {
  const total = headers.get('X-Total-Count');
  return {
    items: (JSON.parse(text) as Row[]).map(toItem),
    total: total && /^\d+$/.test(total) ? Number(total) : undefined,
  };
}

function toItem(row: Row): CatalogueItem {
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  const biblio = row.biblio as Row | undefined;
  if (!('callnumber' in row) || !biblio) throw new Error('Not an item with its record');
  return {
    callNumber: text(row.callnumber) ?? '',
    itemId: text(row.item_id),
    recordId: text(row.biblio_id),
    branch: text(row.home_library_id),
    author: text(biblio.author),
    originalTitle: text(biblio.uniform_title),
    edition: text(biblio.edition_statement),
    title: text(biblio.title),
    subtitle: text(biblio.subtitle),
    partNumber: text(biblio.part_number),
    partName: text(biblio.part_name),
    year: text(biblio.copyright_date) ?? text(biblio.publication_year),
    publisher: text(biblio.publisher),
  };
}
