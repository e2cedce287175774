/** The look-up index of a stored list: its items by key, hashed into buckets of a size that reads at once. */
import { appendTo } from '../text/collections';
import type { ShelfItem } from '../notation/types';
import { itemKeyMaker } from './index-keys';
import { type Listed, takesPlace } from './list';

/** Each bucket is JSON: the items under each of its keys. */
export type ListIndex = string[];

const ITEMS_PER_BUCKET = 200;

/** FNV-1a. It is part of the stored format. */
export function bucketOf(key: string, buckets: number): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return (hash >>> 0) % buckets;
}

export function buildIndex(
  list: readonly Listed[],
  progress?: (done: number, total: number) => void,
): ListIndex {
  const buckets = Array.from(
    { length: Math.ceil(list.length / ITEMS_PER_BUCKET) + 1 },
    () => new Map<string, ShelfItem[]>(),
  );
  const keysOf = itemKeyMaker();
  for (const listed of list) {
    progress?.(listed.index, list.length);
    if (!takesPlace(listed)) continue;
    // A file's record numbers mean nothing to a catalogue, so they are left out.
    const { callNumber, author, authorType, title, year, publisher, edition, language, about } =
      listed.holding;
    for (const key of keysOf(listed)) {
      const [bucket, item] = [
        buckets[bucketOf(key, buckets.length)],
        { callNumber, author, authorType, title, year, publisher, edition, language, about },
      ];
      if (bucket) appendTo(bucket, key, item);
    }
  }
  return buckets.map((bucket) => JSON.stringify(Object.fromEntries(bucket)));
}
