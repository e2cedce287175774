/** A shelf list read for work on the whole of it: each call number taken apart once. */
import { groupBy, memoised } from '../text/collections';
import { guessKind } from '../names/guess-kind';
import { markKey, type Tail } from '../notation/shelf/call-number';
import { classKey, sameClass } from '../call-number/class-number';
import { splitCallNumber } from '../notation/shelf/split-call-number';
import type { MarkRequest } from '../notation/types';
import type { Holding } from '../records/catalogue/catalogue';

export interface Listed {
  /** Among the catalogue's holdings. */
  index: number;
  holding: Holding;
  prefix: string;
  /** As written; empty when the item has none. */
  classNumber: string;
  classKey: string;
  tail: Tail;
  /** Empty when the item has none yet. */
  mark: string;
  /** The cutter that ends its class, unless the file says that it is the class's and not the book's. */
  possibleMark?: string;
}

export type Progress = (done: number, total: number) => void;

export function rowsOf(items: Listed[]): number[] {
  return [...new Set(items.map(({ holding }) => holding.row))].sort((a, b) => a - b);
}

/** Whether another book must keep clear of its call number. */
export const takesPlace = ({ mark, possibleMark }: Listed): boolean => Boolean(mark || possibleMark);

export function listOf(holdings: readonly Holding[]): Listed[] {
  const keyOf = memoised(classKey);
  return holdings.map((holding, index) => {
    const { prefix, number, scheme, tail } = splitCallNumber(holding.callNumber, {
      classes: holding.class ? [holding.class] : undefined,
    });
    const mark = tail.symbols.join(' ');
    const isOpen = !mark && scheme === 'lc' && !(holding.class && sameClass(holding.class, number));
    return {
      index,
      holding,
      prefix,
      classNumber: number,
      classKey: keyOf(number),
      tail,
      mark,
      possibleMark: isOpen ? /(?<=\d\P{L}*)\p{L}+\d+$/u.exec(number)?.[0] : undefined,
    };
  });
}

const classes = new WeakMap<readonly Listed[], Map<string, Listed[]>>();

export function byClass(list: readonly Listed[]): Map<string, Listed[]> {
  const grouped = classes.get(list) ?? groupBy(list, ({ classKey: key }) => key);
  classes.set(list, grouped);
  return grouped;
}

/** Equal for the items that stand under one call number, volume and copy aside. */
export function placeKey({ prefix, classKey: key, mark, tail }: Listed): string {
  return `${key}|${markKey(mark, tail.language, tail.edition, prefix)}`;
}

export function requestFor({ holding, prefix, classNumber, tail }: Listed): MarkRequest {
  const isBody = holding.author && !holding.recordId && guessKind(holding.author).kind === 'body';
  return {
    ...holding,
    authorType: isBody ? 'body' : holding.authorType,
    class: `${prefix} ${classNumber}`.trim(),
    volume: tail.volume ?? holding.volume,
    copy: tail.copy ?? holding.copy,
  };
}
