import { useLayoutEffect, useRef } from 'preact/hooks';
import { MAX_RECENT } from '../../extension/recent';
import { subjectOf, type Query } from '../lookup/query';
import type { StoredState } from './use-stored';

const PAUSE_MS = 1500;

export interface Recent {
  queries: Query[];
  /** Keeps the current query for good. */
  keep: () => void;
  clear: () => void;
}

const keyOf = (query: Query): string => subjectOf(query).toLowerCase();

/** Keeps the current query when asked, after a pause in typing, and when the popup closes. */
export function useRecent([queries, save]: StoredState<Query[]>, current: Query | undefined): Recent {
  /** A query that only a pause put in the list: it gives way when the user goes on typing it. */
  const draft = useRef<string | undefined>(undefined);
  const lastKept = useRef<Query | undefined>(undefined);

  function add(query: Query): void {
    const key = keyOf(query);
    const outgrown = draft.current !== undefined && key.startsWith(draft.current) ? draft.current : key;
    const wasListed = key !== draft.current && queries.some((other) => keyOf(other) === key);
    const others = queries.filter((other) => ![key, outgrown].includes(keyOf(other)));
    draft.current = wasListed ? undefined : key;
    lastKept.current = query;
    save([query, ...others].slice(0, MAX_RECENT));
  }

  useLayoutEffect(() => {
    if (!current) draft.current = undefined;
    if (!current || current === lastKept.current) return;
    const addCurrent = (): void => add(current);
    const timer = setTimeout(addCurrent, PAUSE_MS);
    document.addEventListener('visibilitychange', addCurrent);
    return () => {
      clearTimeout(timer);
      document.removeEventListener('visibilitychange', addCurrent);
    };
  }, [current, queries]);

  return {
    queries,
    keep: () => {
      if (current) add(current);
      draft.current = undefined;
    },
    clear: () => save([]),
  };
}
