/** What a library's books show of its ways, as plain data that can be stored. */
import { type Evidence, Tally } from '../call-number/habits';
import type { ShelfItem } from '../shelf/book';
import { callNumbersOf } from '../shelf/standing';

export interface Learnt {
  /** How many items it was learnt from. */
  items: number;
  layout: Evidence;
}

/** `callNumbers` are the items', if they have been read already. */
export function learn(items: readonly ShelfItem[], callNumbers = callNumbersOf(items)): Learnt {
  const tally = new Tally();
  callNumbers.forEach((callNumber, index) => tally.add(callNumber, items[index]?.title));
  return { items: items.length, layout: { votes: tally.votes, example: tally.example } };
}
