import type { Alphabet } from '../../../text/alphabet';
import { compareKeys, filingKey } from '../../../call-number/filing';
import { fold } from '../../../text/spelling';
import type { QueuedLabel } from '../../../extension/label-queue';
import type { Listed } from '../../../collection/list';
import { type ItemRow, rowOf, type Session } from './session';

interface Order {
  of: Listed[];
  alphabet: Alphabet;
  bySeries: boolean;
  items: Listed[];
  /** Each item's text as a search sees it, made at the first search. */
  texts?: string[];
}

const searchText = ({ holding: { callNumber, author = '', title = '' } }: Listed): string =>
  `${fold(callNumber).replace(/[^\p{L}\d]/gu, '')} ${fold(`${author} ${title}`)}`;

/** The list in shelf order. */
export class ShelfJobs {
  private order?: Order;
  private found: Listed[] = [];

  constructor(private readonly session: Session) {}

  /** Sets the items that `items` pages through, and gives their number. */
  search(query: string): number {
    const order = this.inOrder();
    const words = fold(query).match(/[\p{L}\d]+/gu) ?? [];
    const texts = words.length > 0 ? (order.texts ??= order.items.map(searchText)) : undefined;
    this.found = texts
      ? order.items.filter((_item, at) => words.every((word) => texts[at]?.includes(word)))
      : order.items;
    return this.found.length;
  }

  items(from: number, to: number): ItemRow[] {
    return this.found.slice(from, to).map(rowOf);
  }

  /** The labels of these items, or of all that the search found. */
  labels(indices?: number[]): QueuedLabel[] {
    const wanted = new Set(indices);
    const items = indices ? this.inOrder().items.filter(({ index }) => wanted.has(index)) : this.found;
    return items
      .filter(({ holding }) => holding.callNumber)
      .flatMap((listed) => this.session.labelsOf(listed));
  }

  private inOrder(): Order {
    const { list, house, progress } = this.session;
    const { alphabet } = house.table();
    const { bySeries } = house.style;
    const { order } = this;
    if (order?.of === list && order.alphabet === alphabet && order.bySeries === bySeries) return order;
    const keyed = list.map((listed) => {
      progress(listed.index, list.length);
      return { listed, key: filingKey(listed, { alphabet, bySeries }) };
    });
    const items = keyed.sort((a, b) => compareKeys(a.key, b.key)).map(({ listed }) => listed);
    return (this.order = { of: list, alphabet, bySeries, items });
  }
}
