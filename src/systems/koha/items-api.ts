/** The shelf through /api/v1/items, which takes a query from Koha 21.11. */
import type { CatalogueItem, ShelfQuery, ShelfReading } from '../../fill/types';
import { type Page, readAllPages } from '../paging';
import {
  authorPatterns,
  classPattern,
  longerClassPatterns,
  markBeginnings,
  markPatterns,
  slipPatterns,
  surnamePatterns,
  wholeClassPatterns,
} from './like-patterns';
import { getApi } from './site';

// Koha's time goes with the rows it returns: about 10 ms each on a small server.
const PAGE_SIZE = 250;
/** A class no larger is read whole. Of a larger one, so many of its latest items show its layout. */
export const SMALL_CLASS = 60;
const OTHER_CLASS_ITEMS = 20;
const SURNAME_ITEMS = 30;
// More would make an address that Apache refuses.
const PATTERNS_AT_ONCE = 48;
const [OLDEST_FIRST, LATEST_FIRST] = ['item_id', '-item_id'];

type Row = Record<string, unknown>;

const like = (pattern: string): object => ({ callnumber: { '-like': pattern } });
const byAuthor = (pattern: string): object => ({ 'biblio.author': { '-like': pattern } });
const unlike = (pattern: string): object => ({ callnumber: { '-not_like': pattern } });

function inBatches(patterns: string[]): string[][] {
  const count = Math.ceil(patterns.length / PATTERNS_AT_ONCE);
  return Array.from({ length: count }, (_none, at) =>
    patterns.slice(at * PATTERNS_AT_ONCE, (at + 1) * PATTERNS_AT_ONCE),
  );
}

export async function readItemsApi(
  query: ShelfQuery,
  found: Map<string, CatalogueItem>,
): Promise<Pick<ShelfReading, 'hasGaps'>> {
  const authors = authorPatterns(query).map(byAuthor);
  const ofClass = (patterns: string[]): object => ({
    '-and': [{ '-or': patterns.map(like) }, ...longerClassPatterns(query).map(unlike)],
  });
  const [marks, ...moreMarks] = inBatches(markPatterns(query, markBeginnings(query))).map(ofClass);
  const needed = [
    ...(marks ? [marks] : []),
    ...authors.map((author) => ({ ...like(`${classPattern(query)}%`), ...author })),
    ...(query.recordId ? [{ 'me.biblio_id': Number(query.recordId) }] : []),
  ];
  // No clash can hide in these, so the mark is checked even if they fail.
  const glance = (conditions: object[], size: number): Promise<Page | undefined> | undefined =>
    conditions.length > 0 ? readPage(conditions, 1, size, LATEST_FIRST).catch(() => undefined) : undefined;
  const glances = Promise.all([
    glance(query.isFurther ? [] : [ofClass(wholeClassPatterns(query))], SMALL_CLASS),
    glance(authors, OTHER_CLASS_ITEMS),
    glance(surnamePatterns(query).map(byAuthor), SURNAME_ITEMS),
    ...inBatches(slipPatterns(query)).map((batch) => glance(batch.map(like), OTHER_CLASS_ITEMS)),
  ]);
  const batches = [needed, ...moreMarks.map((more) => [more])].filter(({ length }) => length > 0);
  await Promise.all(
    batches.map((batch) => readAllPages(found, (page) => readPage(batch, page, PAGE_SIZE, OLDEST_FIRST))),
  );
  const pages = await glances;
  for (const item of pages.flatMap((page) => page?.items.toReversed() ?? []))
    found.set(item.itemId ?? '', item);
  const [wholeClass] = pages;
  return { hasGaps: !wholeClass || wholeClass.total !== wholeClass.items.length };
}

export async function readPage(
  conditions: object[],
  page: number,
  size: number,
  order = OLDEST_FIRST,
): Promise<Page> {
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
