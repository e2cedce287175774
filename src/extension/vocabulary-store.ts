import browser from 'webextension-polyfill';
import { DESCRIPTOR_TYPES } from '../descriptors/types';
import type { Term } from '../descriptors/vocabulary';

const VERSION = 1;

const isTerm = (term: Partial<Term> | null): boolean =>
  typeof term?.descriptor === 'string' &&
  DESCRIPTOR_TYPES.some((type) => type === term.type) &&
  Array.isArray(term.variants) &&
  term.variants.every((variant) => typeof variant === 'string');

/** Throws on what it cannot read, so that nothing is written over it. */
export function readStoredTerms(found: unknown): Term[] {
  const { version, value } = Object(found) as { version?: unknown; value?: unknown };
  if (version !== VERSION || !Array.isArray(value) || !value.every(isTerm))
    throw new Error(`vocabulary format ${String(version)}`);
  return value as Term[];
}

export async function loadTerms(): Promise<Term[]> {
  const { vocabulary } = await browser.storage.local.get('vocabulary');
  return vocabulary === undefined ? [] : readStoredTerms(vocabulary);
}

/** Under a lock, since the background and several pages may each add to it. */
export async function changeTerms(change: (terms: Term[]) => Term[]): Promise<void> {
  await navigator.locks.request('vocabulary', async () =>
    browser.storage.local.set({ vocabulary: { version: VERSION, value: change(await loadTerms()) } }),
  );
}

export function watchTerms(listener: () => void): () => void {
  const onChanged = (changes: object): void => void ('vocabulary' in changes && listener());
  browser.storage.local.onChanged.addListener(onChanged);
  return () => browser.storage.local.onChanged.removeListener(onChanged);
}
