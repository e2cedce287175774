/** FOLIO's records, and its shelf through the search that Inventory uses. */
import type { ShelfQuery } from '../../../fill/types';
import type { SystemForm } from '../../adapter';
import { SystemError } from '../../request';
import { classStarts, readBySearches, sampleByPages, type Search, type ShelfSearches } from '../../searches';
import { getApi } from './gateway';
import { type Instance, recordOf, shelfItemsOf } from './instance';

const [PAGE_SIZE, SAMPLE_PAGE_SIZE, GLANCE_SIZE] = [100, 50, 20];
// The search engine pages no further.
const DEEPEST_RESULT = 10_000;

const quoted = (term: string): string => `"${term.replace(/["\\*?^]/g, ' ')}"`;

/** The server ignores spacing and punctuation in these indexes, and matches the start of a call number. */
const beginningWith = (starts: string[]): string =>
  starts
    .map(quoted)
    .map((start) => `holdingsNormalizedCallNumbers=${start} or itemNormalizedCallNumbers=${start}`)
    .join(' or ');

type Searcher = (cql: string, size?: number) => Search;

function searcher(editedHoldings: string | undefined): Searcher {
  return (query, size = PAGE_SIZE) =>
    async (page) => {
      const { instances = [], totalRecords } = await getApi<{
        instances?: Instance[];
        totalRecords?: number;
      }>('/search/instances', { query, expandAll: 'true', limit: String(size), offset: String(page * size) });
      if (totalRecords === undefined) throw new SystemError({ cause: 'garbled' });
      return {
        total: totalRecords,
        hits: instances.map((instance) => ({
          id: instance.id,
          items: shelfItemsOf(instance, editedHoldings),
        })),
      };
    };
}

function searchesFor(query: ShelfQuery, search: Searcher): ShelfSearches {
  const { markStarts, authorWords, surname, recordId, slipClasses = [] } = query;
  const starts = classStarts({ ...query, classSpellings: query.classSpellings.slice(0, 1) });
  const inClass = beginningWith(starts);
  const withMarks = beginningWith(starts.flatMap((start) => markStarts.map((mark) => `${start} ${mark}`)));
  // The words may come in any order, so the name's first form is enough.
  const byAuthor = authorWords[0] && `contributors all ${quoted(authorWords[0].join(' '))}`;
  const searches = (queries: (string | undefined)[], size?: number): Search[] =>
    queries.flatMap((cql) => (cql ? search(cql, size) : []));
  return {
    wholeClass: search(inClass),
    needed: searches([withMarks, byAuthor && `(${inClass}) and ${byAuthor}`]),
    glances: searches(
      [
        recordId && `id==${quoted(recordId)}`,
        byAuthor,
        surname && `contributors all ${quoted(surname)}`,
        beginningWith(slipClasses),
      ],
      GLANCE_SIZE,
    ),
  };
}

export function folioCatalogue(
  editedHoldings?: string,
): Pick<SystemForm, 'readRecord' | 'readShelf' | 'readSample'> {
  const search = searcher(editedHoldings);
  return {
    readRecord: async (id) => recordOf(await getApi<Instance>(`/inventory/instances/${id}`)),
    readShelf: (query, found) => readBySearches(query, found, searchesFor(query, search)),
    readSample: () =>
      sampleByPages(search('cql.allRecords=1', SAMPLE_PAGE_SIZE), { deepest: DEEPEST_RESULT }),
  };
}
