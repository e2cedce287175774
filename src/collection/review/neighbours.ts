/** The books on either side of a call number, in its class and collection. */
import { type CallNumber, placeKey } from '../../call-number/call-number';
import { compareKeys, itemFilingKey } from '../../call-number/filing';
import { markingOf } from '../../call-number/write';
import type { Alphabet } from '../../text/alphabet';
import { groupBy, memoised } from '../../text/collections';
import type { Copies } from '../audit/fault';
import type { Listed } from '../list';

export interface Sides {
  /** With those that have the same call number. */
  before: Listed[];
  after: Listed[];
}

const BESIDE = 2;

const sectionOf = ({ prefix, classKey }: CallNumber): string => `${prefix}|${classKey}`;

/** The finder leaves out the book itself, and gives one copy of each other. */
export function neighbourFinder(
  list: readonly Listed[],
  alphabet: Alphabet,
): (book: Copies, place: CallNumber) => Sides {
  const keyOf = (callNumber: CallNumber): string => itemFilingKey(markingOf(callNumber), alphabet);
  const sections = groupBy(
    list.filter(({ mark }) => mark),
    sectionOf,
  );
  const inOrder = memoised((section) =>
    (sections.get(section) ?? [])
      .map((listed) => ({ listed, key: keyOf(listed), book: `${placeKey(listed)}|${listed.holding.title}` }))
      .sort((a, b) => compareKeys(a.key, b.key)),
  );
  return (book, place) => {
    const [own, key] = [new Set<Listed>(book), keyOf(place)];
    const others = inOrder(sectionOf(place)).filter(({ listed }) => !own.has(listed));
    const books = [...groupBy(others, (other) => other.book).values()].flatMap(([first]) => first ?? []);
    const side = (isBefore: boolean): Listed[] =>
      books.filter((other) => other.key <= key === isBefore).map(({ listed }) => listed);
    return { before: side(true).slice(-BESIDE), after: side(false).slice(0, BESIDE) };
  };
}
