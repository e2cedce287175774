/** PMB's records, and its shelf through the staff's search for items. */
import type { CatalogueItem, ShelfQuery, ShelfReading } from '../../../fill/types';
import type { MarcRecord } from '../../../records/marc/record';
import type { SystemForm } from '../../adapter';
import { all, textAt } from '../../dom';
import { classPattern, markBeginnings } from '../../koha/like-patterns';
import { plainRecord } from '../../plain-record';
import { get, SystemError } from '../../request';
import {
  type Hit,
  readBySearches,
  readWholeBy,
  sampleByPages,
  type Search,
  type ShelfSearches,
} from '../../searches';
import { bookInHeading, bookUnder } from './description';

// PMB's time goes with the items that it prints.
const [PAGE_SIZE, GLANCE_SIZE, WHOLE_PAGE_SIZE] = [60, 20, 200];
const MOST_RECORDS = 24;

interface Criterion {
  field: string;
  operator: string;
  term: string;
}

interface Listed extends CatalogueItem {
  /** Its heading left no doubt about its author. */
  isSure?: boolean;
}

/** The term is an SQL LIKE pattern. */
const callNumberHas = (term: string): Criterion => ({ field: 'f_24', operator: 'CONTAINS', term });
const HAS_CALL_NUMBER = callNumberHas('_');
const authorBegins = (words: string[]): Criterion => ({
  field: 'f_2',
  operator: 'STARTWITH',
  term: words.join(' '),
});

async function getPage(parameters: string[][]): Promise<Document> {
  const { text } = await get(new URL(`catalog.php?${new URLSearchParams(parameters)}`, location.href));
  const page = new DOMParser().parseFromString(text, 'text/html');
  // The sign-in form comes with status 200.
  if (page.querySelector('input[name=ret_url]')) throw new SystemError({ cause: 'signed-out' });
  return page;
}

async function readRecord(id: string): Promise<MarcRecord> {
  const page = await getPage(Object.entries({ categ: 'isbd', id }));
  const heading = page.querySelector('.section-record-title, .notice-perio h3');
  const book = heading && bookUnder(heading);
  if (book?.author === undefined) throw new SystemError({ cause: 'garbled' });
  return plainRecord(book);
}

function search(criteria: Criterion[], size = PAGE_SIZE, joint: 'or' | 'and' = 'or'): Search {
  const terms = criteria.flatMap(({ field, operator, term }, at) => [
    ['search[]', field],
    [`op_${at}_${field}`, operator],
    [`field_${at}_${field}[]`, term],
    ...(at > 0 ? [[`inter_${at}_${field}`, joint]] : []),
  ]);
  return async (page) => {
    // With no page named, the search would be added to the cataloguer's history.
    const paging = { page: String(page), nb_per_page_custom: String(size) };
    const results = await getPage([
      ...Object.entries({ categ: 'search', mode: '8', sub: 'launch', ...paging }),
      ...terms,
    ]);
    const asked = results.querySelector('.search-human-query');
    const hits = all('.notice-parent', results).map(toHit);
    // With no results there is no count.
    const total = Number(/=>\s*(\d+)/.exec(asked?.nextSibling?.textContent ?? '')?.[1] ?? 0);
    if (!asked || total < hits.length) throw new SystemError({ cause: 'garbled' });
    return { hits, total };
  };
}

function toHit(row: Element): Hit {
  const itemId = /\d+/.exec(row.id)?.[0];
  const callNumber = textAt('table.expl-form tr:nth-child(2) td:nth-child(2)', row.nextElementSibling);
  if (!itemId || callNumber === undefined) throw new SystemError({ cause: 'garbled' });
  const heading = row.querySelector('[dragtext]');
  const recordId = /\d+/.exec(heading?.id ?? '')?.[0];
  const item: Listed = {
    callNumber,
    itemId,
    recordId,
    ...bookInHeading(heading?.getAttribute('dragtext') ?? ''),
  };
  return { id: itemId, items: [item] };
}

function searchesFor(query: ShelfQuery): ShelfSearches {
  const inClass = callNumberHas(classPattern(query));
  const marks = markBeginnings(query).map((start) => callNumberHas(`${inClass.term}%${start}`));
  const author = query.authorWords.slice(0, 1).map(authorBegins);
  const namesakes = query.surname ? [authorBegins([query.surname])] : [];
  const slips = (query.slipClasses ?? []).map(callNumberHas);
  return {
    wholeClass: search([inClass]),
    needed: [
      ...(marks.length > 0 ? [search(marks)] : []),
      ...author.map((name) => search([inClass, name], PAGE_SIZE, 'and')),
    ],
    glances: [author, namesakes, slips]
      .filter(({ length }) => length > 0)
      .map((criteria) => search(criteria, GLANCE_SIZE)),
  };
}

/** Where a heading leaves the author of a near neighbour in doubt, its record settles it. */
async function settleAuthors(query: ShelfQuery, items: Listed[]): Promise<void> {
  const isNear = ({ callNumber }: Listed): boolean =>
    (callNumber.toUpperCase().match(/\p{L}{1,2}\d+/gu) ?? []).some((mark) =>
      query.markStarts.some((start) => mark.startsWith(start)),
    );
  const doubtful = items.filter((item) => !item.isSure && item.recordId !== query.recordId && isNear(item));
  const ids = [...new Set(doubtful.flatMap(({ recordId }) => recordId ?? []))];
  for (const id of ids.slice(0, MOST_RECORDS)) {
    // A record that cannot be read keeps its mark taken.
    const record = await readRecord(id).catch(() => undefined);
    for (const item of doubtful) if (item.recordId === id) item.record = record;
  }
}

async function readShelf(
  query: ShelfQuery,
  found: Map<string, CatalogueItem>,
): Promise<Pick<ShelfReading, 'hasGaps'>> {
  const extent = await readBySearches(query, found, searchesFor(query));
  await settleAuthors(query, [...found.values()]);
  return extent;
}

export const pmbCatalogue: Pick<SystemForm, 'readRecord' | 'readShelf' | 'readSample' | 'readWhole'> = {
  readRecord,
  readShelf,
  readSample: () => sampleByPages(search([HAS_CALL_NUMBER])),
  readWhole: (onProgress) => readWholeBy(search([HAS_CALL_NUMBER], WHOLE_PAGE_SIZE), onProgress),
};
