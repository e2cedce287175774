/** Ways to look into a list that only grows. Each does its work when first asked, and later takes only what is new. */
import { appendTo } from '../text/collections';

export type Source<Item> = () => readonly Item[];

/** Gives the items that were added since the last call. */
export function newcomers<Item>(source: Source<Item>): () => readonly Item[] {
  let seen = 0;
  return () => {
    const items = source();
    return seen === items.length ? NONE : items.slice(seen, (seen = items.length));
  };
}

const NONE: readonly never[] = [];

export class Index<Item> {
  private readonly lists = new Map<string, Item[]>();
  private readonly fresh: () => readonly Item[];

  constructor(
    source: Source<Item>,
    private readonly keysOf: (item: Item) => readonly (string | undefined)[],
  ) {
    this.fresh = newcomers(source);
  }

  get(key: string): readonly Item[] {
    this.fresh().forEach(this.file, this);
    return this.lists.get(key) ?? NONE;
  }

  private file(item: Item): void {
    this.keysOf(item).forEach((key, at, keys) => {
      if (key !== undefined && keys.indexOf(key) === at) appendTo(this.lists, key, item);
    });
  }
}

interface Keyed<Item> {
  key: string;
  item: Item;
}

// An order is kept in short runs, so that a newcomer moves only the few after it.
const RUN = 64;

/** How many of a sorted list are at or before the key. */
function countUpTo<Entry>(sorted: Entry[], key: string, keyOf: (entry: Entry) => string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(sorted[middle] as Entry) <= key) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Order<Item> {
  private readonly runs: Keyed<Item>[][] = [[]];
  private readonly fresh: () => readonly Item[];

  constructor(
    source: Source<Item>,
    private readonly keyOf: (item: Item) => string,
  ) {
    this.fresh = newcomers(source);
  }

  /** Those that file at or before the key, nearest first. */
  *before(key: string): Generator<Item> {
    for (let [run, end]: [number, number?] = this.update().placeOf(key); run >= 0; run--, end = undefined) {
      const entries = this.runs[run] ?? [];
      for (let at = (end ?? entries.length) - 1; at >= 0; at--) yield entries[at]?.item as Item;
    }
  }

  *after(key: string): Generator<Item> {
    for (let [run, start] = this.update().placeOf(key); run < this.runs.length; run++, start = 0) {
      const entries = this.runs[run] ?? [];
      for (let at = start; at < entries.length; at++) yield entries[at]?.item as Item;
    }
  }

  private update(): this {
    for (const item of this.fresh()) {
      const key = this.keyOf(item);
      const [run, at] = this.placeOf(key);
      const entries = this.runs[run] ?? [];
      entries.splice(at, 0, { key, item });
      if (entries.length > 2 * RUN) this.runs.splice(run + 1, 0, entries.splice(RUN));
    }
    return this;
  }

  private placeOf(key: string): [run: number, at: number] {
    const run = Math.max(0, countUpTo(this.runs, key, ([first]) => first?.key ?? '') - 1);
    return [run, countUpTo(this.runs[run] ?? [], key, (entry) => entry.key)];
  }
}

/** The first few of a run that `pick` makes something of. */
export function firstFew<Item, Picked>(
  items: Iterable<Item>,
  count: number,
  pick: (item: Item) => Picked | undefined,
): Picked[] {
  const few: Picked[] = [];
  for (const item of items) {
    const picked = pick(item);
    if (picked !== undefined && few.push(picked) === count) break;
  }
  return few;
}
