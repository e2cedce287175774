/** A range of classes from Koha's API, read from an extension page that has been granted the site. */
import type { CatalogueItem } from '../../fill/types';
import { classAtoms, readClass } from '../../call-number/class-number';
import { filingKey } from '../../call-number/filing';
import { readCallNumber } from '../../call-number/read';
import { type Page, readAllPages } from '../paging';
import { get } from '../request';
import { readItemsPage } from './items-api';

const PAGE_SIZE = 200;

/** What both ends begin with, so that Koha can leave out most of the rest. */
function likePattern(from: string, to: string): string {
  const [first = '', last = ''] = [from, to].map((end) => classAtoms(readClass(end).number)[0] ?? '');
  const shared = [...first].findIndex((character, at) => character !== last[at]);
  return `%${shared < 0 ? first : first.slice(0, shared)}%`;
}

/** A prefix makes no difference to a range. */
const keyOf = (text: string): string => filingKey({ ...readCallNumber(text), prefix: '' });

/** Without what stands for the mark that it lacks. */
const classKeyOf = (text: string): string => keyOf(text).split('!')[0]?.trimEnd() ?? '';

export function isWithin(callNumber: string, from: string, to: string): boolean {
  // Bare LC letters stand for their whole subclass.
  const first = classKeyOf(from.replace(/^[A-Z]+$/i, '$&0'));
  const last = classKeyOf(to.replace(/^[A-Z]+$/i, '$&9999'));
  const own = keyOf(callNumber);
  return (!from || own >= first) && (!to || own <= `${last}\uffff`);
}

/** `address` is any page of the staff interface. Throws a `SystemError` rather than give part of the range. */
export async function readClassRange(
  address: URL,
  from: string,
  to: string,
  signal: AbortSignal,
  progress: (share: number) => void,
): Promise<CatalogueItem[]> {
  const base = address.origin + address.pathname.replace(/\/cgi-bin\/koha\/.*|\/$/, '');
  const query = encodeURIComponent(JSON.stringify({ callnumber: { '-like': likePattern(from, to) } }));
  const items = new Map<string, CatalogueItem>();
  const readPage = async (page: number): Promise<Page> => {
    signal.throwIfAborted();
    const url = new URL(
      `${base}/api/v1/items?q=${query}&_order_by=item_id&_per_page=${PAGE_SIZE}&_page=${page}`,
    );
    const read = readItemsPage(
      await get(url, { Accept: 'application/json', 'x-koha-embed': 'biblio' }, 'include'),
    );
    progress(items.size / (read.total || Infinity));
    return read;
  };
  await readAllPages(items, readPage, Infinity);
  return [...items.values()].filter(({ callNumber }) => isWithin(callNumber, from.trim(), to.trim()));
}
