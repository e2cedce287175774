import { useLayoutEffect, useState } from 'preact/hooks';
import { hasList } from '../../extension/list-store';
import type { Client } from './client';
import type { OpenList } from './jobs/list';

/** A list that cannot be read stays `closed`. */
export type StoredList =
  { is: 'unknown' | 'none' | 'closed'; list?: undefined } | { is: 'open'; list: OpenList };

/**
 * Whether there is a list is known long before the worker has opened it, so the page can take its final shape at
 * once, and nothing moves under a click.
 */
export function useStoredList(client: Client): [StoredList, reload: () => Promise<void>] {
  const [stored, setStored] = useState<StoredList>({ is: 'unknown' });
  useLayoutEffect(() => {
    const foresee = (isThere: boolean): void =>
      setStored((now) => (now.is === 'unknown' ? { is: isThere ? 'closed' : 'none' } : now));
    hasList().then(foresee, () => foresee(true));
  }, []);
  async function reload(): Promise<void> {
    const list = await client.call('load');
    setStored(list ? { is: 'open', list } : { is: 'none' });
  }
  return [stored, reload];
}
