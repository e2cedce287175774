/** Alma's shelf through SRU, where the institution has turned it on with holdings data. */
import type { CatalogueItem } from '../../fill/types';
import { fieldsOf, subfields } from '../../records/marc/record';
import type { SystemForm } from '../adapter';
import { parseXml, recordFromElement, tagged } from '../marc-xml';
import type { PageSettings } from '../page-settings';
import { SystemError, get } from '../request';

// Alma cuts a larger page to this without saying so. A page takes several seconds.
const PAGE_SIZE = 50;
const MOST_RECORDS = 1000;
const [UNAVAILABLE, PAST_THE_END] = ['2', '61'];

/** From the settings, or from the address or cookie with which the cataloguer signed in. */
function institutionCode({ almaInstitution }: PageSettings): string | undefined {
  const places = [location.search, document.referrer, document.cookie];
  return almaInstitution?.trim() || /\binstitut(?:e|ion)="?(\w+)/.exec(places.join(' '))?.[1];
}

export function sruShelf(settings: PageSettings): SystemForm['readShelf'] {
  return async ({ classSpellings, isFurther }, found) => {
    // The first reading is of the whole class.
    if (isFurther) return;
    const code = institutionCode(settings);
    if (!code) throw new SystemError({ cause: 'no-institution' });
    for (const spelling of classSpellings) await readClass(code, spelling, found);
    // An index that is not set up also answers with nothing.
    if (found.size === 0) throw new SystemError({ cause: 'nothing-found' });
  };
}

async function readClass(
  code: string,
  classNumber: string,
  found: Map<string, CatalogueItem>,
): Promise<void> {
  const query = encodeURIComponent(`alma.PermanentCallNumber="${classNumber.replace(/["\\*?^]/g, '\\$&')}"`);
  const address = `/view/sru/${encodeURIComponent(code)}?version=1.2&operation=searchRetrieve&recordSchema=marcxml&maximumRecords=${PAGE_SIZE}&query=${query}`;
  const seen = new Set<string | undefined>();
  for (let read = 0, total = 1; read < total;) {
    const xml = parseXml((await get(new URL(`${address}&startRecord=${read + 1}`, location.origin))).text);
    total = Number(tagged(xml, 'numberOfRecords')[0]?.textContent ?? NaN);
    const records = tagged(xml, 'recordData')
      .flatMap((data) => tagged(data, 'record'))
      .map(recordFromElement);
    if (records.length === 0) checkDiagnostics(xml);
    if (Number.isNaN(total)) throw new SystemError({ cause: 'garbled' });
    for (const record of records) {
      const [recordId, holdings] = [fieldsOf(record, '001')[0]?.value, fieldsOf(record, 'AVA')];
      if (holdings.length === 0) throw new SystemError({ cause: 'sru-off' });
      seen.add(recordId);
      for (const field of holdings) {
        const [callNumber = '', itemId, branch] = ['d', '8', 'b'].map(
          (subfield) => subfields(field, subfield)[0],
        );
        found.set(`${recordId} ${itemId} ${callNumber}`, { callNumber, itemId, branch, recordId, record });
      }
    }
    read += records.length;
    // SRU promises no order from one page to the next, and a diagnostic may stand in a record's place.
    if (seen.size < read || (read < total && (records.length === 0 || read >= MOST_RECORDS)))
      throw new SystemError({ cause: 'partial' });
  }
}

/** Beside records a diagnostic is only a warning. Without any it is the answer, unless it says that there are none. */
function checkDiagnostics(xml: Document): void {
  for (const diagnostic of tagged(xml, 'diagnostic')) {
    const code = /^info:srw\/diagnostic\/1\/(\d+)$/.exec(
      tagged(diagnostic, 'uri')[0]?.textContent.trim() ?? '',
    )?.[1];
    if (code !== PAST_THE_END) throw new SystemError({ cause: code === UNAVAILABLE ? 'network' : 'sru-off' });
  }
}
