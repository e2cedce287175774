/** What a sample of each live catalogue has shown. It can be learnt again, so anything unreadable counts as absent. */
import browser from 'webextension-polyfill';
import type { CatalogueItem } from '../fill/types';
import { wholeTitle } from '../fill/shelf-items';
import { learn, type Learnt } from '../house/learn/learn';
import { type Stored, stored } from './stored';

interface Sampled {
  /** When the sample was read, as an ISO date and time. */
  date: string;
  learnt: Learnt;
}

const HOUR_MS = 3_600_000;
// A catalogue that is only beginning changes its ways quickly, and costs little to read.
const [SMALL_SAMPLE, SMALL_LASTS_MS, LASTS_MS] = [100, HOUR_MS, 30 * 24 * HOUR_MS];

function parse(found: unknown): Sampled | undefined {
  const { date, learnt } = Object(found) as Partial<Sampled>;
  return date && !Number.isNaN(Date.parse(date)) && learnt?.layout?.votes ? { date, learnt } : undefined;
}

const storeOf = (origin: string): Stored<Sampled | undefined> =>
  stored({ key: `learnt:${origin}`, version: 1, parse });

export async function learntOf(origin: string): Promise<{ learnt: Learnt; isOld: boolean } | undefined> {
  const sampled = await storeOf(origin).read();
  if (!sampled) return undefined;
  const { date, learnt } = sampled;
  const age = Math.abs(Date.now() - Date.parse(date));
  return { learnt, isOld: age > (learnt.items < SMALL_SAMPLE ? SMALL_LASTS_MS : LASTS_MS) };
}

export function learnFromSample(origin: string, items: CatalogueItem[]): Promise<void> {
  const learnt = learn(items.map((item) => ({ ...item, title: wholeTitle(item) })));
  return storeOf(origin).write({ date: new Date().toISOString(), learnt });
}

/** The catalogues of which something has been learnt. */
export async function learntOrigins(): Promise<string[]> {
  const keys = Object.keys(await browser.storage.local.get());
  return keys.flatMap((key) => /^learnt:(.+)/.exec(key)?.[1] ?? []).sort();
}
