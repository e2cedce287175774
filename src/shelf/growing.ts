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
    for (const item of this.fresh()) {
      const keys = this.keysOf(item);
      keys.forEach(
        (one, at) => one !== undefined && keys.indexOf(one) === at && appendTo(this.lists, one, item),
      );
    }
    return this.lists.get(key) ?? NONE;
  }
}

// Beyond this many newcomers one sort is quicker than putting each in its place.
const FEW = 16;

export class Order<Item> {
  private readonly sorted: { key: string; item: Item }[] = [];
  private readonly fresh: () => readonly Item[];

  constructor(
    source: Source<Item>,
    private readonly keyOf: (item: Item) => string,
  ) {
    this.fresh = newcomers(source);
  }

  /** The nearest that file at or before the key, nearest first. */
  *before(key: string): Generator<Item> {
    for (let at = this.placeOf(key) - 1; at >= 0; at--) yield this.sorted[at]?.item as Item;
  }

  *after(key: string): Generator<Item> {
    for (let at = this.placeOf(key); at < this.sorted.length; at++) yield this.sorted[at]?.item as Item;
  }

  private placeOf(key: string): number {
    const fresh = this.fresh().map((item) => ({ key: this.keyOf(item), item }));
    const isFew = fresh.length <= FEW;
    for (const entry of fresh) this.sorted.splice(isFew ? this.search(entry.key) : Infinity, 0, entry);
    if (!isFew) this.sorted.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
    return this.search(key);
  }

  private search(key: string): number {
    let [low, high] = [0, this.sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.sorted[middle]?.key as string) <= key) low = middle + 1;
      else high = middle;
    }
    return low;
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
