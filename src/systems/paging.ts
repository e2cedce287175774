import type { CatalogueItem } from '../fill/types';
import { SystemError } from './request';

export interface Page {
  items: CatalogueItem[];
  /** How many items match in all, if the server says. */
  total?: number;
}

/** Adds every page to `found`, by item id, so that what was read survives a failure. */
export async function readAllPages(
  found: Map<string, CatalogueItem>,
  readPage: (page: number, offset: number) => Promise<Page>,
  mostPages = 100,
): Promise<void> {
  const seen = new Set<string>();
  for (let page = 1, expected = 0; page <= mostPages; page++) {
    const { items, total } = await readPage(page, seen.size);
    const before = seen.size;
    for (const item of items) {
      const key = item.itemId ?? `${item.recordId} ${item.callNumber}`;
      seen.add(key);
      found.set(key, item);
    }
    // An item deleted meanwhile moves the later ones up, and one of them onto a page already read.
    if (total !== undefined && total < expected) break;
    expected = total ?? 0;
    if (total === undefined ? items.length === 0 : seen.size >= total) return;
    if (seen.size === before) break;
  }
  throw new SystemError({ cause: 'partial' });
}
