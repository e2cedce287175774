/** The shelf through the staff item search, for a Koha whose API is too old or is blocked. */
import type { CatalogueItem, ShelfQuery, ShelfReading } from '../../fill/types';
import { SMALL_CLASS } from './items-api';
import { authorPatterns, classPattern, markLetters } from './like-patterns';
import { type Page, readAllPages } from '../paging';
import { getScript } from './site';

const PAGE_SIZE = 250;

type Filter = [field: string, pattern: string];

export async function readItemSearch(
  query: ShelfQuery,
  found: Map<string, CatalogueItem>,
): Promise<Pick<ShelfReading, 'hasGaps'>> {
  const inClass = `${classPattern(query)}%`;
  if (!query.isFurther) {
    const { items, total } = await readPage([['itemcallnumber', inClass]], 0, query, SMALL_CLASS);
    for (const item of items) found.set(item.itemId ?? '', item);
    if (total === items.length) return { hasGaps: false };
  }
  const searches: Filter[][] = [
    ...markLetters(query).map((letter): Filter[] => [['itemcallnumber', `${inClass}${letter}%`]]),
    ...authorPatterns(query).map((author): Filter[] => [
      ['itemcallnumber', inClass],
      ['author', author],
    ]),
  ];
  for (const filters of searches)
    await readAllPages(found, (_page, offset) => readPage(filters, offset, query));
  return { hasGaps: true };
}

async function readPage(
  filters: Filter[],
  offset: number,
  query: ShelfQuery,
  size = PAGE_SIZE,
): Promise<Page> {
  const [start, length] = [String(offset), String(size)];
  const text = await getScript('catalogue/itemsearch.pl', [
    ['format', 'json'],
    ...filters.flatMap(([field, pattern], index) => [
      ...(index > 0 ? [['c', 'and']] : []),
      ['f', field],
      ['op', 'like'],
      ['q', pattern],
    ]),
    // The table's parameters changed names in 24.05. Each version ignores the other's.
    ...Object.entries({
      sEcho: '1',
      iDisplayStart: start,
      iDisplayLength: length,
      iColumns: '1',
      sColumns: 'itemnumber',
      iSortCol_0: '0',
      sSortDir_0: 'asc',
    }),
    ...Object.entries({
      draw: '1',
      start,
      length,
      columns: '[{"name":"itemnumber"}]',
      'order[0][column]': '0',
      'order[0][dir]': 'asc',
    }),
  ]);
  // Koha writes this JSON from a template, and leaves raw tabs, line breaks and backslashes in it.
  const reply = JSON.parse(
    text
      .replace(/[\t\n\r]/g, ' ')
      .replace(/\\(["\\/]|u[\da-f]{4})?/gi, (escape, known) => (known ? escape : '\\\\')),
  ) as {
    aaData?: string[][];
    data?: string[][];
    iTotalDisplayRecords?: number;
    recordsFiltered?: number;
  };
  const rows = reply.aaData ?? reply.data;
  if (!rows) throw new Error('Not a table of items');
  const total = Number(reply.iTotalDisplayRecords ?? reply.recordsFiltered);
  return { items: rows.map((row) => toItem(row, query)), total: Number.isNaN(total) ? undefined : total };
}

/** The columns move between versions, so each is found by what it holds. */
function toItem(row: string[], { classPieces }: ShelfQuery): CatalogueItem {
  const cells = row.map((html) => new DOMParser().parseFromString(String(html), 'text/html').body);
  const text = (node: Node | null | undefined): string | undefined => node?.textContent?.trim() || undefined;
  const titleAt = cells.findIndex((cell) => cell.querySelector('a[href*="biblionumber="]'));
  const barcodeAt = cells.findIndex((cell) => cell.querySelector('a[href*="#item"]'));
  const link = cells[titleAt]?.querySelector('a');
  const callNumber = cells
    .slice(barcodeAt + 1)
    .map(text)
    .find((value) => value && holdsCallNumber(value, classPieces));
  if (!link || barcodeAt < 0) throw new Error('Not a row of items');
  const part = (name: string): string | undefined =>
    [...link.querySelectorAll(name)].map(text).join(' | ') || undefined;
  const item = {
    callNumber: callNumber ?? '',
    recordId: /biblionumber=(\d+)/.exec(link.getAttribute('href') ?? '')?.[1],
    itemId: /#item(\d+)/.exec(cells[barcodeAt]?.querySelector('a')?.getAttribute('href') ?? '')?.[1],
    title: part('.biblio-title') ?? text(link),
    subtitle: part('.subtitle'),
    partNumber: part('.part-number'),
    partName: part('.part-name'),
    year: text(cells[titleAt + 1]),
    publisher: text(cells[titleAt + 2]),
  };
  link.remove();
  return { ...item, author: withoutBy(text(cells[titleAt])) };
}

/** A UNIMARC catalogue, known by its item field, puts "by" before the author, in the interface's language. */
function withoutBy(author: string | undefined): string | undefined {
  return document.querySelector('input[name=tag][value="995"]')
    ? author?.replace(/^\p{Ll}+\s+/u, '')
    : author;
}

function holdsCallNumber(text: string, classPieces: string[]): boolean {
  const plain = (value: string): string => value.toUpperCase().replace(/[^\p{L}\d]/gu, '');
  return /\p{L}/u.test(text) && plain(text).includes(plain(classPieces.join('')));
}
