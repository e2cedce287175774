/** SLiMS's records and shelf, through the public catalogue's XML. */
import type { CatalogueItem, ShelfQuery } from '../../../fill/types';
import type { AuthorType } from '../../../shelf/book';
import type { SystemForm } from '../../adapter';
import { textOf } from '../../dom';
import { parseXml, tagged } from '../../marc-xml';
import { plainRecord, type PlainBook } from '../../plain-record';
import { failureOf, get, SystemError } from '../../request';
import { classStarts, type Hit, keep, readEveryHit, sampleByPages, type Search } from '../../searches';

// The search gives no call numbers, so each record costs a request.
const MOST_RECORDS = 200;
const SAMPLE_PAGES = 12;

export const isPrimaryRole = (role = ''): boolean => /prim|princ|utama/i.test(role);

export const authorTypeNamed = (type = ''): AuthorType | undefined =>
  /confer/i.test(type) ? 'meeting' : /organi|corpor/i.test(type) ? 'body' : undefined;

async function getXml(parameters: Record<string, string>): Promise<Document> {
  const path = `${location.pathname.replace(/\/admin\/.*/, '')}/index.php?${new URLSearchParams(parameters)}`;
  return parseXml((await get(new URL(path, location.origin))).text);
}

const getDetail = (id: string): Promise<Document> => getXml({ p: 'show_detail', inXML: 'true', id });

const textIn = (scope: Document | Element | undefined, name: string): string | undefined =>
  scope && textOf(tagged(scope, name)[0]);

function bookIn(detail: Document): PlainBook {
  const names = tagged(detail, 'name');
  const name = names.find((one) => isPrimaryRole(textIn(one, 'roleTerm'))) ?? names[0];
  return {
    author: textIn(name ?? detail, 'namePart'),
    authorType: authorTypeNamed(name?.getAttribute('type') ?? ''),
    title: [textIn(detail, 'title'), textIn(detail, 'subTitle')].join(' ').trim(),
    year: textIn(detail, 'dateIssued'),
    publisher: textIn(detail, 'publisher'),
    class: textIn(detail, 'classification')?.replace(/^NONE$/, ''),
  };
}

/** An item is known by its code. The record's own call number counts where no item repeats it. */
async function readItems(recordId: string): Promise<CatalogueItem[]> {
  const detail = await getDetail(recordId);
  const copies = tagged(detail, 'copyInformation').map((copy) => ({
    itemId: textIn(copy, 'numerationAndChronology'),
    callNumber: textIn(copy, 'shelfLocator') ?? '',
  }));
  const own = { itemId: recordItemId(recordId), callNumber: textIn(detail, 'shelfLocator') ?? '' };
  const isRepeated = copies.some(({ callNumber }) => callNumber.startsWith(own.callNumber));
  const book = { ...bookIn(detail), class: undefined, recordId };
  return [...(isRepeated ? [] : [own]), ...copies].flatMap((item) =>
    item.callNumber ? { ...book, ...item } : [],
  );
}

/** What stands for the record's own call number among its items'. */
export const recordItemId = (recordId: string): string => `record ${recordId}`;

/** SLiMS 9.7 answers with an error for a record whose title has a slash. `unread` collects those errors, and the search goes on. */
function search(terms: Record<string, string>, unread: unknown[] = [], most = Infinity): Search {
  const passOver = (error: unknown): CatalogueItem[] => {
    if (failureOf(error).cause !== 'server') throw error;
    unread.push(error);
    return [];
  };
  return async (page) => {
    const xml = await getXml({ resultXML: 'true', search: 'search', ...terms, page: String(page + 1) });
    const total = Number(textIn(xml, 'modsResultNum') ?? NaN);
    if (!(total <= most)) throw new SystemError({ cause: Number.isNaN(total) ? 'garbled' : 'partial' });
    const ids = tagged(xml, 'mods').map((mods) => mods.getAttribute('ID') ?? mods.getAttribute('id') ?? '');
    const hits: Hit[] = [];
    for (const id of ids) hits.push({ id, items: await readItems(id).catch(passOver) });
    return { total, hits };
  };
}

async function readShelf(query: ShelfQuery, found: Map<string, CatalogueItem>): Promise<void> {
  // The first reading is of the whole class.
  if (query.isFurther) return;
  const unread: unknown[] = [];
  // The search takes one word and matches the start of the record's call number, which this record may lack.
  for (const callnumber of new Set(classStarts(query).map((start) => start.split(' ')[0] ?? '')))
    await readEveryHit(search({ callnumber }, unread, MOST_RECORDS), found);
  if (query.recordId) keep(found, [{ id: query.recordId, items: await readItems(query.recordId) }]);
  if (unread.length > 0) throw unread[0];
}

export const slimsCatalogue: Pick<SystemForm, 'readRecord' | 'readShelf' | 'readSample'> = {
  readRecord: async (id) => plainRecord(bookIn(await getDetail(id))),
  readShelf,
  readSample: () => sampleByPages(search({ keywords: '' }), { pages: SAMPLE_PAGES }),
};
