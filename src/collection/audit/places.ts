/** Which call numbers of a list are taken, by its books or by changes that have been proposed. */
import {
  type CallNumber,
  callNumberOf,
  type Element,
  placeKey,
  printCallNumber,
} from '../../call-number/call-number';
import { type Evidence, Tally } from '../../call-number/habits';
import { readCallNumber } from '../../call-number/read';
import { markKey } from '../../call-number/symbol';
import { type Layout, type Marking, withMark } from '../../call-number/write';
import { followHabits } from '../../notation/follow/habits';
import type { House } from '../../notation/house';
import type { Style } from '../../notation/style';
import { Shelf } from '../../shelf/shelf';
import { ShelfView } from '../../shelf/view';
import { appendTo, groupBy, memoised } from '../../text/collections';
import { hintsFor, type Listed } from '../list';
import { type Copies, inFileOrder } from './fault';
import { stemKey } from './rules';
import { booksAmong } from './sharing';

export interface Places {
  /** The item's call number with this marking. Its class, words, volume and copy stay as written. */
  rewrite(listed: Listed, marking: Marking): CallNumber;
  /** The other items that have, or are to have, the call number that the book would. */
  holders(book: Copies, marking: Marking): Listed[];
  /** Whether that is a new call number for it, and no other book's. */
  isFree(book: Copies, marking: Marking): boolean;
  /** Whether the new call number would be read as it is meant: `HB159.M4` looks like a topic, and `043-E-2` like E2. */
  readsBack(listed: Listed, marking: Marking): boolean;
  isStemInUse(listed: Listed, stem: string): boolean;
  take(book: Copies, marking: Marking): void;
}

/** After a decimal class, one of these in another's place leaves the rest to be read as it was. */
const ORDINARY_MARK = /^[A-Z]\d\d\w*$/;

/** How these books are written. What a person has set outranks them. */
export function styleShownBy(evidence: Evidence, house: House): Style & Layout {
  const empty = new Shelf();
  const view = new ShelfView(empty, empty.section('', 'modern'), {}, undefined);
  return followHabits(house, view, undefined, [], evidence).style;
}

/** `G129.081` has its mark in its class's last three figures. */
function withMarkApart(callNumber: CallNumber): CallNumber {
  if (callNumber.mark || !/\.\d{3}$/.test(callNumber.classNumber)) return callNumber;
  const last = callNumber.elements.findLast(({ kind }) => kind === 'class' || kind === 'topic');
  const parted = (element: Element): Element[] => {
    const [text, figures] = [element.text.slice(0, -4), element.text.slice(-3)];
    return [
      { ...element, text, value: element.value.slice(0, -4) },
      { kind: 'mark', before: '.', text: figures, value: figures },
    ];
  };
  const elements = callNumber.elements.flatMap((element) => (element === last ? parted(element) : element));
  return callNumberOf(elements, callNumber.scheme, callNumber.end);
}

/** The item with its mark where it was meant to be. */
export const asMeant = (listed: Listed): Listed =>
  listed.mark ? listed : { ...listed, ...withMarkApart(listed) };

/** The `placeKey` that the item would have with this marking. */
function placeWith(listed: Listed, marking: Marking): string {
  const { classKey, prefix, language, edition, rest } = asMeant(listed);
  return placeKey({
    classKey,
    prefix,
    rest,
    mark: marking.mark,
    language: marking.language ?? language,
    edition: marking.edition ?? edition,
  });
}

export function placesIn(classes: ReadonlyMap<string, Listed[]>, house: House): Places {
  const inClass = memoised((classKey) => {
    const items = classes.get(classKey) ?? [];
    return { byPlace: groupBy(items, placeKey), stems: new Set(items.map(({ mark }) => stemKey(mark))) };
  });
  const layoutIn = memoised((classKey) => {
    const tally = new Tally();
    for (const listed of classes.get(classKey) ?? []) tally.add(listed, listed.holding.title);
    const showsYears = tally.votes.yearSeparator !== undefined;
    return styleShownBy(showsYears ? tally : (house.library?.layout ?? tally), house);
  });

  function rewrite(listed: Listed, { mark, language, edition }: Marking): CallNumber {
    const needsLayout = language !== undefined || edition !== undefined;
    const layout = needsLayout ? layoutIn(listed.classKey) : house.style;
    return withMark(asMeant(listed), { mark, language: language ?? listed.language, edition }, layout);
  }

  function holders(book: Copies, marking: Marking): Listed[] {
    const there = inClass(asMeant(book[0]).classKey).byPlace.get(placeWith(book[0], marking));
    if (!there) return [];
    const own = new Set(book.map(({ index }) => index));
    return there.filter(({ index }) => !own.has(index));
  }

  function isFree(book: Copies, marking: Marking): boolean {
    const [first] = book;
    if (marking.mark === first.mark && placeWith(first, marking) === placeKey(first)) return false;
    const others = holders(book, marking);
    return others.length === 0 || booksAmong(inFileOrder([...others, ...book])).length === 1;
  }

  function readsBack(listed: Listed, marking: Marking): boolean {
    if (listed.scheme === 'dewey' && ORDINARY_MARK.test(listed.mark) && ORDINARY_MARK.test(marking.mark))
      return true;
    const moved = rewrite(listed, marking);
    const hints = { scheme: listed.scheme, ...hintsFor(listed.holding) };
    const read = readCallNumber(printCallNumber(moved), hints);
    return read.classKey === moved.classKey && markKey(read.mark) === markKey(moved.mark);
  }

  function take(book: Copies, marking: Marking): void {
    const { byPlace, stems } = inClass(asMeant(book[0]).classKey);
    const place = placeWith(book[0], marking);
    for (const listed of book) appendTo(byPlace, place, listed);
    stems.add(stemKey(marking.mark));
  }

  const isStemInUse = (listed: Listed, stem: string): boolean =>
    inClass(listed.classKey).stems.has(stemKey(stem));
  return { rewrite, holders, isFree, readsBack, isStemInUse, take };
}
