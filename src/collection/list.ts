/** A shelf list read for work on the whole of it: each call number taken apart once. */
import { type CallNumber, classPart, placeKey } from '../call-number/call-number';
import { sameClass } from '../call-number/class-number';
import { type Hints, hintsOf, readCallNumber } from '../call-number/read';
import { readCallNumbers } from '../call-number/read-list';
import { findNameOrder } from '../names/read-name';
import type { House } from '../notation/house';
import type { MarkRequest } from '../notation/types';
import type { Holding } from '../records/catalogue/catalogue';
import { Shelf } from '../shelf/shelf';
import { groupBy, remembered } from '../text/collections';
import { fold, wordsOf } from '../text/spelling';

/** An item's call number, with the item. */
export interface Listed extends CallNumber {
  /** Among the catalogue's holdings. */
  index: number;
  holding: Holding;
  /** The cutter that ends its class, unless the file says that it is the class's and not the book's. */
  possibleMark?: string;
}

/** How a job on a whole list marks its books. */
export interface Practice {
  house: House;
  /** Write as the list's own books are written. */
  follow: boolean;
}

export type Progress = (done: number, total: number) => void;

export function rowsOf(items: Listed[]): number[] {
  return [...new Set(items.map(({ holding }) => holding.row))].sort((a, b) => a - b);
}

export const hintsFor = (holding: Holding): Hints =>
  holding.class ? { classes: [holding.class], ...hintsOf(holding) } : hintsOf(holding);

function possibleMarkOf({ mark, scheme, classNumber }: CallNumber, holding: Holding): string | undefined {
  if (mark || scheme !== 'lc' || (holding.class && sameClass(holding.class, classNumber))) return undefined;
  return /(?<=\d\P{L}*)\p{L}+\d+$/u.exec(classNumber)?.[0];
}

/** `QA76.76.O63` by Silva may be a topic with no mark yet. */
export function mayBeTopic({
  otherReading,
  mark,
  holding: { author, about = '', title = '' },
}: Listed): boolean {
  if (!otherReading || !mark) return false;
  const letter = fold(mark.charAt(0));
  return !wordsOf(`${author ?? title} ${about}`).some((word) => word.startsWith(letter));
}

/** A lone cutter that several authors have, and that has the letter of none, is their topic. */
function sharedTopicsIn(list: Listed[]): Listed[] {
  const lone = list.filter(({ mark, otherReading }) => mark && otherReading);
  return [...groupBy(lone, placeKey).values()]
    .filter(
      (items) => new Set(items.map(({ holding }) => holding.author)).size > 1 && items.every(mayBeTopic),
    )
    .flat();
}

export function listOf(holdings: readonly Holding[]): Listed[] {
  const callNumbers = readCallNumbers(
    holdings.map(({ callNumber }) => callNumber),
    (index) => hintsFor(holdings[index] as Holding),
  );
  const listed = (callNumber: CallNumber, index: number): Listed => {
    const holding = holdings[index] as Holding;
    return Object.assign(callNumber, { index, holding, possibleMark: possibleMarkOf(callNumber, holding) });
  };
  const list = callNumbers.map(listed);
  for (const { index, holding, otherReading = '' } of sharedTopicsIn(list))
    list[index] = listed(
      readCallNumber(holding.callNumber, { ...hintsOf(holding), classes: [otherReading] }),
      index,
    );
  return list;
}

/**
 * The items of collections that are shelved by a name and a number, with no class or mark. In a list that has no such
 * collection, a word alone (`NOVELA`) may be a class of the library's own.
 */
export function unclassedIn(list: readonly Listed[]): Set<Listed> {
  const classless = list.filter(
    ({ classNumber, mark, elements }) => !classNumber && !mark && elements.length > 0,
  );
  const isNumbered = ({ elements }: Listed): boolean => elements.some(({ kind }) => kind !== 'prefix');
  return new Set(classless.some(isNumbered) ? classless : []);
}

export function shelfOf(list: readonly Listed[]): Shelf {
  return new Shelf(
    list.map(({ holding }) => holding),
    list,
  );
}

const nameOrderIn = remembered((list: readonly Listed[]) =>
  findNameOrder(list.map(({ holding }) => holding.author)),
);

/** With its `list`, a doubtful name is read in the order that the others have. */
export function requestFor(listed: Listed, list?: readonly Listed[], changes?: MarkRequest): MarkRequest {
  const { holding, volume = holding.volume, copy = holding.copy } = listed;
  const mayBeInEitherOrder = list && holding.author && !holding.author.includes(',');
  const nameOrder = mayBeInEitherOrder ? nameOrderIn(list) : undefined;
  // Not a spread: in Node 20 a spread that gains keys has a new shape each time, which slows every rule that reads it.
  return Object.assign({}, holding, { nameOrder, class: classPart(listed), volume, copy }, changes);
}
