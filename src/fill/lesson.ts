/** What a fill goes by: the catalogue's sample, with the rows that were read for this book. */
import { learn, type Learnt } from '../house/learn/learn';
import type { Settings } from '../house/settings';
import type { Style } from '../notation/style';
import { shelfItems } from './shelf-items';
import type { FillFacts } from './types';

// A crowded stem says the same many times over, and the author's and surname's rows come last.
const MOST_ROWS = 300;

let last: { sample: FillFacts['sample']; settings: Settings; key: string; learnt: Learnt } | undefined;

/** Only the first reading of the shelf teaches, so that all the rounds of a fill share one table, learnt once. */
export function lessonFor(facts: FillFacts, settings: Settings, style: Style): Learnt {
  const { form, sample, shelf } = facts;
  if (sample && (sample.extent === 'whole' || !shelf?.items)) return sample.learnt;
  const first = shelf && { ...shelf, items: shelf.items?.slice(0, shelf.firstRead) };
  const rows = shelfItems({ ...facts, shelf: first, shelfRecords: undefined }, style).slice(-MOST_ROWS);
  const key = JSON.stringify([form.origin, rows]);
  if (last?.key === key && last.sample === sample && last.settings === settings) return last.learnt;

  const learnt = learn([...(sample?.items ?? []), ...rows], { settings, catalogue: form.origin });
  // One class is no fair picture of the library's layout, and the shelf shows its own anyway.
  if (sample) learnt.layout = sample.learnt.layout;
  last = { sample, settings, key, learnt };
  return learnt;
}
