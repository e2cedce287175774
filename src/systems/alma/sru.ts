/** Alma's shelf through SRU, where the institution has turned it on with holdings data. */
import type { CatalogueItem } from '../../fill/types';
import { fieldsOf, type MarcRecord, subfields } from '../../records/marc/record';
import type { SystemForm } from '../adapter';
import { textOf } from '../dom';
import { parseXml, recordFromElement, tagged } from '../marc-xml';
import type { PageSettings } from '../page-settings';
import { type Failure, SystemError, get } from '../request';
import { type Hit, keep, type Results, sampleByPages } from '../searches';

// Alma cuts a larger page to this without saying so. A page takes several seconds.
const PAGE_SIZE = 50;
const MOST_RECORDS = 1000;
const DEEPEST_RECORD = 10_000;
const [HOLDINGS_INDEX, ITEMS_INDEX] = ['alma.PermanentCallNumber', 'alma.alterCallNumber'];
const ALL_BOOKS = 'alma.mms_material_type=BK';
// SRU's own diagnostics, and Alma's for an invalid query.
const [UNAVAILABLE, FIRST_OF_QUERY, LAST_OF_QUERY, PAST_THE_END, INVALID_QUERY] = [2, 10, 49, 61, 200812];

/** From the settings, or from the address or cookie with which the cataloguer signed in. */
function institutionCode({ almaInstitution }: PageSettings): string {
  const places = [location.search, document.referrer, document.cookie];
  const code = almaInstitution?.trim() || /\binstitut(?:e|ion)="?(\w+)/.exec(places.join(' '))?.[1];
  if (!code) throw new SystemError({ cause: 'no-institution' });
  return code;
}

/** `level` is whose call number the form holds. */
export function sruCatalogue(
  settings: PageSettings,
  level: 'holdings' | 'item',
): Pick<SystemForm, 'readShelf' | 'readSample'> {
  return {
    async readShelf({ classSpellings, isFurther }, found) {
      // The first reading is of the whole class.
      if (isFurther) return;
      const readIndex = async (index: string): Promise<number> => {
        let records = 0;
        for (const spelling of classSpellings)
          records += await readAll(settings, `${index}="${spelling.replace(/["\\*?^]/g, '\\$&')}"`, found);
        return records;
      };
      await readIndex(HOLDINGS_INDEX);
      // The answer lists holdings, and is not known to show the call number that an item has of its own.
      if (level === 'item' && (await readIndex(ITEMS_INDEX)) > 0)
        throw new SystemError({ cause: 'items-unseen' });
      // An index that is not set up also answers with nothing.
      if (found.size === 0) throw new SystemError({ cause: 'nothing-found' });
    },
    readSample: () =>
      sampleByPages((page) => readPage(settings, ALL_BOOKS, page * PAGE_SIZE), { deepest: DEEPEST_RECORD }),
  };
}

/** Returns how many records there were. */
async function readAll(
  settings: PageSettings,
  query: string,
  found: Map<string, CatalogueItem>,
): Promise<number> {
  const seen = new Set<string>();
  for (let read = 0; ;) {
    const { hits, total, lacksHoldings } = await readPage(settings, query, read);
    if (lacksHoldings) throw new SystemError({ cause: 'sru-off' });
    keep(found, hits);
    for (const { id } of hits) seen.add(id);
    read += hits.length;
    // SRU promises no order from one page to the next, and a diagnostic may stand in a record's place.
    if (seen.size < read || (read < total && (hits.length === 0 || read >= MOST_RECORDS)))
      throw new SystemError({ cause: 'partial' });
    if (read >= total) return read;
  }
}

async function readPage(
  settings: PageSettings,
  query: string,
  offset: number,
): Promise<Results & { lacksHoldings: boolean }> {
  const address = `/view/sru/${encodeURIComponent(institutionCode(settings))}?version=1.2&operation=searchRetrieve&recordSchema=marcxml&maximumRecords=${PAGE_SIZE}&query=${encodeURIComponent(query)}&startRecord=${offset + 1}`;
  const xml = parseXml((await get(new URL(address, location.origin))).text);
  const total = Number(tagged(xml, 'numberOfRecords')[0]?.textContent ?? NaN);
  const records = tagged(xml, 'recordData')
    .flatMap((data) => tagged(data, 'record'))
    .map(recordFromElement);
  // Beside records a diagnostic is only a warning.
  const cause = records.length === 0 && tagged(xml, 'diagnostic').map(causeOf).find(Boolean);
  if (cause) throw new SystemError({ cause });
  if (Number.isNaN(total)) throw new SystemError({ cause: 'garbled' });
  // An electronic book has AVE in place of AVA, and stands on no shelf.
  const lacksHoldings = records.some((record) => fieldsOf(record, 'AVA', 'AVE').length === 0);
  return { total, hits: records.map(toHit), lacksHoldings };
}

function toHit(record: MarcRecord): Hit {
  const recordId = fieldsOf(record, '001')[0]?.value;
  const items = fieldsOf(record, 'AVA').map((field) => {
    const [callNumber = '', itemId, branch] = ['d', '8', 'b'].map((code) => subfields(field, code)[0]);
    return { callNumber, itemId, branch, recordId, record };
  });
  return { id: recordId ?? '', items };
}

/** Nothing, where it only says that there are no records. */
function causeOf(diagnostic: Element): Failure['cause'] | undefined {
  const code = Number(/\d+$/.exec(textOf(tagged(diagnostic, 'uri')[0]) ?? '')?.[0]);
  if (code === PAST_THE_END) return undefined;
  if (code === UNAVAILABLE) return 'network';
  const isOfQuery = code === INVALID_QUERY || (code >= FIRST_OF_QUERY && code <= LAST_OF_QUERY);
  return isOfQuery ? 'sru-refused' : 'sru-off';
}
