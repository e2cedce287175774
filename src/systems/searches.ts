/** Reading a shelf, and a sample of it, from a catalogue whose searches come in pages. */
import type { CatalogueItem, SampleRead, ShelfQuery, ShelfReading } from '../fill/types';
import { readAllPages } from './paging';

/** One result, as the catalogue counts them: an item, or a record with its items. */
export interface Hit {
  id: string;
  items: CatalogueItem[];
}

export interface Results {
  hits: Hit[];
  total: number;
}

/** Pages count from 0. */
export type Search = (page: number) => Promise<Results>;

export interface ShelfSearches {
  wholeClass: Search;
  /** Of a class that does not fit in a page, those that find all that the query asks for. */
  needed: Search[];
  /** No clash can hide in these, so one page is enough, and the mark is checked even if they fail. */
  glances: Search[];
}

const MOST_PAGES = 20;
const SAMPLE_PAGES = 6;

export function keep(found: Map<string, CatalogueItem>, hits: Hit[]): void {
  for (const { id, items } of hits) items.forEach((item, at) => found.set(`${id} ${at}`, item));
}

export function readEveryHit(
  search: Search,
  found: Map<string, CatalogueItem>,
  mostPages = MOST_PAGES,
): Promise<void> {
  const readPage = async (page: number): Promise<{ items: CatalogueItem[]; total: number }> => {
    const { hits, total } = await search(page - 1);
    keep(found, hits);
    return { total, items: hits.map(({ id }) => ({ itemId: id, callNumber: '' })) };
  };
  return readAllPages(new Map(), readPage, mostPages);
}

export async function readBySearches(
  { isFurther }: ShelfQuery,
  found: Map<string, CatalogueItem>,
  { wholeClass, needed, glances }: ShelfSearches,
): Promise<Pick<ShelfReading, 'hasGaps'>> {
  const first = isFurther ? undefined : await wholeClass(0);
  keep(found, first?.hits ?? []);
  const hasGaps = !first || first.hits.length < first.total;
  for (const search of hasGaps ? needed : []) await readEveryHit(search, found);
  for (const search of glances) keep(found, (await search(0).catch(() => undefined))?.hits ?? []);
  return { hasGaps };
}

const withCallNumbers = (found: Map<string, CatalogueItem>): CatalogueItem[] =>
  [...found.values()].filter(({ callNumber }) => callNumber.trim());

/** The first page, for a fill that may be waiting; then that and others, evenly spread as far as the catalogue will page. */
export async function* sampleByPages(
  search: Search,
  { pages = SAMPLE_PAGES, deepest = Infinity } = {},
): AsyncGenerator<SampleRead> {
  const found = new Map<string, CatalogueItem>();
  const { hits, total } = await search(0);
  let read = hits.length;
  const sample = (extent: SampleRead['extent']): SampleRead => {
    const items = withCallNumbers(found);
    // The catalogue may count records, each with any number of call numbers.
    return { items, extent, total: read && Math.round((items.length * total) / read) };
  };
  keep(found, hits);
  const lastPage = read && Math.ceil(Math.min(total, deepest) / read) - 1;
  const count = Math.min(pages - 1, lastPage);
  if (count > 0) yield sample('start');
  for (let at = 1; at <= count; at++) {
    const more = await search(Math.round((at * lastPage) / count));
    keep(found, more.hits);
    read += more.hits.length;
  }
  yield sample('sample');
}

export async function readWholeBy(
  search: Search,
  onProgress: (share: number) => void,
): Promise<CatalogueItem[]> {
  const found = new Map<string, CatalogueItem>();
  let read = 0;
  const reporting: Search = async (page) => {
    const results = await search(page);
    read += results.hits.length;
    onProgress(read / (results.total || Infinity));
    return results;
  };
  await readEveryHit(reporting, found, Infinity);
  return withCallNumbers(found);
}

/** How a call number of the class may begin, for searches that match only its start. */
export function classStarts({ classSpellings, prefix }: ShelfQuery): string[] {
  return [...classSpellings, ...(prefix ? classSpellings.map((spelling) => `${prefix} ${spelling}`) : [])];
}
