/** A new mark for an item of a list, in a call number that keeps what the item's own says. */
import {
  type CallNumber,
  callNumberOf,
  type Element,
  type ElementKind,
  isOfClass,
} from '../call-number/call-number';
import { hintsOf, readCallNumber } from '../call-number/read';
import type { Layout } from '../call-number/write';
import { placementOf } from '../notation/layout';
import type { Placement } from '../notation/types';
import { yearOf } from '../shelf/identity';
import type { Listed } from './list';

/** What tells a book from another under the same mark, and what tells its items apart. */
const OWN: ElementKind[] = ['edition', 'number', 'word', 'volume', 'copy'];

export const isNumbering = ({ kind }: Element): boolean => kind === 'volume' || kind === 'copy';

function separatorBefore(element: Element, layout: Layout | undefined): string {
  if (layout && element.kind === 'edition') return layout.yearSeparator;
  return layout && isNumbering(element) ? layout.copySeparator : element.before || ' ';
}

/** The rules may give the book another year, or the item another copy number. */
function isReplaced({ kind, value }: Element, { edition, copy }: CallNumber): boolean {
  if (kind === 'copy') return copy !== undefined && copy !== Number(value);
  return kind === 'edition' && edition !== undefined && Boolean(yearOf(edition)) === Boolean(yearOf(value));
}

/**
 * The rules' answer, with the item's own elements in their own words: `Supl.`, `t.1 v.2`.
 * With no layout they keep their separators too.
 */
export function keeping(listed: Listed, answer: Placement, layout?: Layout): Placement {
  const { mark, callNumber, classPart: ofClass, itemPart: ofItem, lines } = answer;
  const isOwn = ({ kind }: Element): boolean => OWN.includes(kind);
  if (!listed.elements.some(isOwn)) return { mark, callNumber, classPart: ofClass, itemPart: ofItem, lines };

  const hints = { ...hintsOf(listed.holding), classes: [ofClass], scheme: listed.scheme };
  const ruled = readCallNumber(callNumber, hints);
  const numberingAt = ruled.elements.findIndex(isNumbering);
  const head = numberingAt < 0 ? ruled.elements : ruled.elements.slice(0, numberingAt);
  const markAt = Math.max(
    0,
    listed.elements.findIndex(({ kind }) => kind === 'mark'),
  );
  const kept = (elements: Element[]): Element[] =>
    elements
      .filter((one) => isOwn(one) && !isReplaced(one, ruled))
      .map((one) => ({ ...one, before: separatorBefore(one, layout) }));
  const [beforeMark, afterMark] = [
    kept(listed.elements.slice(0, markAt)),
    kept(listed.elements.slice(markAt)),
  ];
  const added = (wanted: ElementKind): Element[] =>
    afterMark.some(({ kind }) => kind === wanted) ? [] : ruled.elements.filter(({ kind }) => kind === wanted);
  const copyAt = afterMark.findIndex(({ kind }) => kind === 'copy');
  const elements = [
    ...head.filter(isOfClass),
    ...beforeMark,
    ...head.filter((one) => !isOfClass(one)),
    ...afterMark.toSpliced(copyAt < 0 ? afterMark.length : copyAt, 0, ...added('volume')),
    ...added('copy'),
  ];
  // A closing bracket belongs to the last word, and a stray separator to nothing.
  return placementOf(callNumberOf(elements, ruled.scheme, listed.end.replace(/[^)\]]/g, '')), mark);
}
