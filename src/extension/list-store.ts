/**
 * The imported shelf list, in IndexedDB: the file as it came, and an index of it for look-ups.
 * Only the extension's own pages and workers may open it; a content script would get the site's database.
 */
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { refuse } from '../text/refusal';
import type { ShelfItem } from '../notation/types';
import type { ImportOptions } from '../records/catalogue/catalogue';
import { bucketOf, type ListIndex } from '../collection/buckets';

export const LIST_FORMAT = 1;

export interface ListInfo {
  format: number;
  name: string;
  /** When it was imported, as an ISO date and time. */
  date: string;
  items: number;
  buckets: number;
  options: ImportOptions;
}

interface Schema extends DBSchema {
  info: { key: 'list'; value: ListInfo };
  file: { key: 'list'; value: Uint8Array };
  /** JSON, which is several times quicker to store than the objects themselves. */
  buckets: { key: number; value: string };
}

let opened: Promise<IDBPDatabase<Schema>> | undefined;

function database(): Promise<IDBPDatabase<Schema>> {
  const forget = (): void => {
    void opened?.then((db) => db.close()).catch(() => undefined);
    opened = undefined;
  };
  opened ??= openDB<Schema>('malaga', 1, {
    upgrade: (db) => (['info', 'file', 'buckets'] as const).forEach((store) => db.createObjectStore(store)),
    blocking: forget,
    terminated: forget,
  });
  opened.catch(forget);
  return opened;
}

function checked(info: ListInfo | undefined): ListInfo | undefined {
  const { format, buckets, date } = Object(info) as ListInfo;
  if (info !== undefined && (format !== LIST_FORMAT || !(buckets > 0) || Number.isNaN(Date.parse(date))))
    refuse(format > LIST_FORMAT ? 'list-too-new' : 'list-damaged', {});
  return info;
}

export async function loadList(): Promise<{ info: ListInfo; bytes: Uint8Array } | undefined> {
  const transaction = (await database()).transaction(['info', 'file']);
  const [info, bytes] = await Promise.all([
    transaction.objectStore('info').get('list'),
    transaction.objectStore('file').get('list'),
  ]);
  if (!checked(info) || !info) return undefined;
  return bytes instanceof Uint8Array ? { info, bytes } : refuse('list-damaged', {});
}

/** One transaction: if it fails, runs out of space or its worker is stopped, the previous list stays whole. */
export async function replaceList(list?: {
  info: ListInfo;
  bytes: Uint8Array;
  index: ListIndex;
}): Promise<void> {
  const transaction = (await database()).transaction(['info', 'file', 'buckets'], 'readwrite');
  const [info, file, buckets] = [
    transaction.objectStore('info'),
    transaction.objectStore('file'),
    transaction.objectStore('buckets'),
  ];
  const requests: Promise<unknown>[] = [transaction.done, info.clear(), file.clear(), buckets.clear()];
  try {
    if (list) {
      requests.push(file.put(list.bytes, 'list'));
      list.index.forEach((bucket, number) => requests.push(buckets.put(bucket, number)));
      requests.push(info.put(list.info, 'list'));
    }
  } catch (error) {
    transaction.abort();
    await Promise.allSettled(requests);
    throw error;
  }
  const failure = (await Promise.allSettled(requests)).find((result) => result.status === 'rejected');
  if (failure) throw transaction.error ?? failure.reason;
}

/** Opening takes longer than a look-up, so it can begin while something else is awaited. */
export function openListEarly(): void {
  database().catch(() => undefined);
}

let lastBucketCount = 1;

/** The items filed under these keys, and the list that they are from. Nothing if there is no list. */
export async function itemsUnder(
  keys: string[],
): Promise<{ info: ListInfo; items: ShelfItem[] } | undefined> {
  const transaction = (await database()).transaction(['info', 'buckets']);
  const read = (count: number): Promise<(string | undefined)[]> =>
    Promise.all(keys.map((key) => transaction.objectStore('buckets').get(bucketOf(key, count))));
  // The list seldom changes, so its buckets are asked for along with it, in one round trip.
  const guess = lastBucketCount;
  const [stored, guessed] = await Promise.all([transaction.objectStore('info').get('list'), read(guess)]);
  const info = checked(stored);
  if (!info) return undefined;
  const buckets = info.buckets === guess ? guessed : await read((lastBucketCount = info.buckets));
  try {
    const items = keys.flatMap(
      (key, at) => (JSON.parse(buckets[at] ?? '') as Record<string, ShelfItem[]>)[key] ?? [],
    );
    return { info, items };
  } catch {
    return refuse('list-damaged', {});
  }
}
