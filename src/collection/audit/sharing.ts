/** The books and editions that share a call number. */
import { groupBy } from '../../text/collections';
import { wordsOf } from '../../text/spelling';
import type { Listed } from '../list';
import { type Copies, countCopies, type Fault, inFileOrder } from './fault';
import { kinship } from './same-book';

// A real call number has a few books at most; beyond this they are no longer compared one with another.
const MOST_COMPARED = 40;

export const bookName = ({ holding }: Listed): string =>
  holding.author ? `«${holding.title ?? ''}» (${holding.author})` : `«${holding.title ?? ''}»`;

const titleOf = ([{ holding }]: Copies): string => wordsOf(holding.title ?? '').join(' ');

function areTypedAlike([{ holding: one }, ...others]: Copies): boolean {
  return others.every(
    ({ holding }) =>
      holding.title === one.title && holding.author === one.author && holding.year === one.year,
  );
}

const byDescription = (items: Listed[]): Copies[] =>
  [
    ...groupBy(
      items,
      ({ holding, volume }) => `${holding.author}|${holding.title}|${holding.year}|${volume}`,
    ).values(),
  ] as Copies[];

/** Of items that have one call number. */
export function booksAmong(items: Copies): Copies[] {
  if (items.length === 1 || areTypedAlike(items)) return [items];
  const books: Copies[][] = [];
  for (const alike of byDescription(items)) {
    const isKin = ([other]: Copies): boolean => kinship(other, alike[0]) !== 'different';
    const kin = books.slice(0, MOST_COMPARED).filter((known) => known.slice(0, MOST_COMPARED).some(isKin));
    // A short title is within several long ones, so a copy goes first to the book that has its very title.
    const hasItsTitle = (known: Copies[]): boolean => known.some((one) => titleOf(one) === titleOf(alike));
    const book = (kin.length > 1 && kin.find(hasItsTitle)) || kin[0];
    if (book) book.push(alike);
    else books.push([alike]);
  }
  return books.map((book) => inFileOrder(book.flat()));
}

/** `claim` orders the books by their right to stay, the greatest first. */
export function findClash(books: Copies[], claim: (a: Copies, b: Copies) => number): Fault | undefined {
  if (books.length < 2) return undefined;
  const [[kept], ...moved] = books.toSorted(claim) as [Copies, Copies, ...Copies[]];
  const items = inFileOrder(books.flat());
  const values = { first: bookName(kept), second: bookName(moved[0][0]), count: String(books.length) };
  return { code: 'clash', reason: 'clash', values, items, moved, shown: items[0] };
}

export function findEditions(book: Copies): Fault | undefined {
  if (book.length === 1 || areTypedAlike(book)) return undefined;
  const editions: Copies[][] = [];
  for (const alike of byDescription(book)) {
    const edition = editions.find(([first]) => first && kinship(first[0], alike[0]) !== 'edition');
    if (edition) edition.push(alike);
    else editions.push([alike]);
  }
  const [, ...moved] = editions
    .map((one) => inFileOrder(one.flat()))
    .sort((a, b) => countCopies(b) - countCopies(a));
  if (!moved[0]) return undefined;
  const values = { title: bookName(moved[0][0]) };
  return { code: 'edition', reason: 'edition', values, items: book, moved, shown: book[0] };
}
