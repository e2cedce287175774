/** A shelf list read for work on the whole of it: each call number taken apart once. */
import { type CallNumber, classPart } from '../call-number/call-number';
import { sameClass } from '../call-number/class-number';
import { type Hints, hintsOf } from '../call-number/read';
import { readCallNumbers } from '../call-number/read-list';
import { guessKind } from '../names/guess-kind';
import type { House } from '../notation/house';
import type { MarkRequest } from '../notation/types';
import type { Holding } from '../records/catalogue/catalogue';
import { Shelf } from '../shelf/shelf';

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

const hintsFor = (holding: Holding): Hints =>
  holding.class ? { ...hintsOf(holding), classes: [holding.class] } : hintsOf(holding);

function possibleMarkOf({ mark, scheme, classNumber }: CallNumber, holding: Holding): string | undefined {
  if (mark || scheme !== 'lc' || (holding.class && sameClass(holding.class, classNumber))) return undefined;
  return /(?<=\d\P{L}*)\p{L}+\d+$/u.exec(classNumber)?.[0];
}

export function listOf(holdings: readonly Holding[]): Listed[] {
  const callNumbers = readCallNumbers(
    holdings.map(({ callNumber }) => callNumber),
    (index) => hintsFor(holdings[index] as Holding),
  );
  return callNumbers.map((callNumber, index) => {
    const holding = holdings[index] as Holding;
    return Object.assign(callNumber, { index, holding, possibleMark: possibleMarkOf(callNumber, holding) });
  });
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

export function requestFor(listed: Listed): MarkRequest {
  const { holding, volume, copy } = listed;
  const isBody = holding.author && !holding.recordId && guessKind(holding.author).kind === 'body';
  return {
    ...holding,
    authorType: isBody ? 'body' : holding.authorType,
    class: classPart(listed),
    volume: volume ?? holding.volume,
    copy: copy ?? holding.copy,
  };
}
