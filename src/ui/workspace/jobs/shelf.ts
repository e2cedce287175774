import type { Alphabet } from '../../../text/alphabet';
import { callNumberFilingKey, compareKeys } from '../../../notation/shelf/filing';
import { fold } from '../../../text/spelling';
import { labelLines } from '../../../collection/labels';
import type { Listed } from '../../../collection/list';
import { type ItemRow, rowOf, type Session } from './session';

interface Order {
  of: Listed[];
  alphabet: Alphabet;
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
  labels(indices?: number[]): string[][] {
    const wanted = new Set(indices);
    const items = indices ? this.inOrder().items.filter(({ index }) => wanted.has(index)) : this.found;
    return items
      .filter(({ holding }) => holding.callNumber)
      .map(({ holding }) => labelLines(holding.callNumber, this.session.house.style));
  }

  private inOrder(): Order {
    const { list, house, progress } = this.session;
    const { alphabet } = house.table();
    if (this.order?.of === list && this.order.alphabet === alphabet) return this.order;
    const keyed = list.map((listed) => {
      progress(listed.index, list.length);
      return { listed, key: callNumberFilingKey(listed.holding.callNumber, undefined, alphabet) };
    });
    const items = keyed.sort((a, b) => compareKeys(a.key, b.key)).map(({ listed }) => listed);
    return (this.order = { of: list, alphabet, items });
  }
}
