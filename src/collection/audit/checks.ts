/** Each check of the audit: it says what is wrong, and which items should get another mark. */
import { placeKey } from '../../call-number/call-number';
import { groupBy, memoised } from '../../text/collections';
import { quickSymbols } from '../../notation/bare-symbol';
import type { House } from '../../notation/house';
import { markKey, stemOf, symbolParts } from '../../call-number/symbol';
import { compareKeys } from '../../call-number/filing';
import { fold } from '../../text/spelling';
import { authorKey } from '../../shelf/identity';
import type { Listed } from '../list';
import { entryWordsOf, type Fit } from '../table-fit';
import { kinship } from './same-book';

export const FINDING_CODES = [
  'clash',
  'malformed',
  'split-author',
  'out-of-order',
  'off-table',
  'edition',
] as const;
export type FindingCode = (typeof FINDING_CODES)[number];

export interface Fault {
  code: FindingCode;
  /** Names the sentence, where a code has several. */
  reason: string;
  values: Record<string, string>;
  items: Listed[];
  /** Of those, the ones to mark again. */
  moved: Listed[];
  /** The mark, where it needs no rules to find. */
  repair?: string;
}

// A real call number has a few books at most; beyond this they are no longer compared one with another.
const MOST_BOOKS_COMPARED = 40;

const nameOf = ({ holding }: Listed): string =>
  holding.author ? `«${holding.title ?? ''}» (${holding.author})` : `«${holding.title ?? ''}»`;

export function* findSharing(marked: Listed[]): Generator<Fault> {
  for (const items of groupBy(marked, placeKey).values()) {
    const [{ holding: one }] = items as [Listed];
    if (
      items.every(
        ({ holding }) =>
          holding.title === one.title && holding.author === one.author && holding.year === one.year,
      )
    )
      continue;
    const books: Listed[][] = [];
    const editions = new Set<Listed>();
    for (const alike of groupBy(
      items,
      ({ holding, volume }) => `${holding.author}|${holding.title}|${holding.year}|${volume}`,
    ).values()) {
      const [item] = alike as [Listed];
      const book = books
        .slice(0, MOST_BOOKS_COMPARED)
        .find((known) =>
          known.slice(0, MOST_BOOKS_COMPARED).some((other) => kinship(other, item) !== 'different'),
        );
      if (book?.[0] && kinship(book[0], item) === 'edition') for (const copy of alike) editions.add(copy);
      if (book) for (const copy of alike) book.push(copy);
      else books.push(alike);
    }
    // The book with most copies keeps its labels.
    const [[kept] = [], moved = []] = books.sort((a, b) => b.length - a.length);
    const [later] = editions;
    if (kept && moved[0])
      yield {
        code: 'clash',
        reason: 'clash',
        values: { first: nameOf(kept), second: nameOf(moved[0]), count: String(books.length) },
        items,
        moved,
      };
    else if (later)
      yield {
        code: 'edition',
        reason: 'edition',
        values: { title: nameOf(later) },
        items,
        moved: [...editions].filter((item) => item.holding.year === later.holding.year),
      };
  }
}

/** One author's items under one stem in one class. */
export interface Standing extends Fit {
  items: Listed[];
  stem: string;
  name: string;
}

// Of the nine, since a book or two may have been withdrawn.
const FULL_LETTER = 6;

/** P6: once S1 to S9 are taken, the titles under S go on to two digits, which no table gave. */
function laterTitles(inClass: Listed[], { style }: House): (listed: Listed) => boolean {
  const stems = new Set(inClass.map(({ mark }) => markKey(stemOf(mark))));
  const isFull = memoised(
    (letter) => [...'123456789'].filter((digit) => stems.has(letter + digit)).length >= FULL_LETTER,
  );
  return (listed) => {
    if (listed.holding.author || style.titleEntry !== 'initial') return false;
    const letter = markKey(symbolParts(listed.mark).letter);
    return isFull(letter) && Boolean(entryWordsOf(listed)[0]?.startsWith(letter));
  };
}

/** One class's standings, less those of the letters in which nothing can be amiss. */
export function standingsOf(inClass: Listed[], house: House, fitOf: (listed: Listed) => Fit): Standing[] {
  const quickSymbol = quickSymbols(house);
  let byAuthor: Map<string, Listed[]> | undefined;
  const authorOf = ({ holding }: Listed): string => fold(holding.author ?? '').replace(/[^a-zñ]/g, '');
  const hasOneStem = memoised((author) => {
    byAuthor ??= groupBy(inClass, authorOf);
    return new Set(byAuthor.get(author)?.map(({ mark }) => stemOf(mark))).size === 1;
  });
  // A symbol that was extended to part two authors is as plain as the table's, unless its author has another too.
  const isPlain = (listed: Listed): boolean => {
    const stem = stemOf(listed.mark);
    const symbol = listed.holding.author && quickSymbol(listed.holding.author);
    if (!symbol || !stem.startsWith(symbol)) return false;
    if (stem === symbol) return true;
    return hasOneStem(authorOf(listed));
  };
  const letters = new Set(inClass.filter((listed) => !isPlain(listed)).map(({ mark }) => mark.charAt(0)));
  if (letters.size === 0) return [];
  // An author may also stand under another letter, as De la Cruz does under D and C.
  const authors = new Set(
    inClass.filter(({ mark }) => letters.has(mark.charAt(0))).map(({ holding }) => holding.author),
  );
  const wanted = inClass.filter(
    ({ mark, holding }) => letters.has(mark.charAt(0)) || authors.has(holding.author),
  );
  const isLaterTitle = laterTitles(inClass, house);
  const nameOfAuthor = memoised(authorKey);
  const name = ({ holding }: Listed): string =>
    holding.author
      ? nameOfAuthor(holding.about && holding.kind !== 'work' ? holding.about : holding.author)
      : '';
  return [
    ...groupBy(
      wanted,
      (item) => `${stemOf(item.mark).toUpperCase()}|${name(item) || item.holding.title}`,
    ).values(),
  ].map((items) => {
    const [first] = items as [Listed];
    return {
      items,
      stem: stemOf(first.mark),
      name: name(first),
      ...(isLaterTitle(first) ? { fits: true } : fitOf(first)),
    };
  });
}

export function* findSplitAuthors(standings: Standing[]): Generator<Fault> {
  // A mark that points to none of the author's names is his title's or his subject's.
  const own = standings.filter(
    ({ name, surname }) => name && surname && ` ${name} `.includes(` ${surname.split(' ').at(-1)} `),
  );
  for (const group of groupBy(own, ({ name }) => name).values()) {
    const [kept, moved] = group.sort(
      (a, b) => Number(b.fits) - Number(a.fits) || b.items.length - a.items.length,
    );
    if (!kept || !moved) continue;
    const values = {
      author: kept.items[0]?.holding.author ?? '',
      marks: group.map(({ stem }) => stem).join(', '),
      mark: kept.stem,
    };
    yield {
      code: 'split-author',
      reason: 'split-author',
      values,
      items: group.flatMap(({ items }) => items),
      moved: moved.items,
    };
  }
}

/** Those outside the longest run that is in alphabetical order, each with a neighbour that it passes. */
function outOfOrder(standings: Standing[], digitsThatOrder: number): Map<Standing, Standing> {
  const rank = ({ stem }: Standing): string =>
    markKey(stem).replace(/\d+/, (digits) => digits.slice(0, digitsThatOrder));
  const shelf = standings
    .map((standing) => ({ standing, rank: rank(standing), order: standing.order ?? '' }))
    .sort((a, b) => compareKeys(a.rank, b.rank) || compareKeys(a.order, b.order));
  const [ends, previous] = [[] as number[], [] as (number | undefined)[]];
  shelf.forEach(({ order }, at) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((shelf[ends[middle] ?? 0]?.order ?? '') <= order) low = middle + 1;
      else high = middle;
    }
    previous[at] = ends[low - 1];
    ends[low] = at;
  });
  const inRun = new Set<number>();
  for (let at = ends.at(-1); at !== undefined; at = previous[at]) inRun.add(at);
  const run = [...inRun].reverse();
  const passed = new Map<Standing, Standing>();
  let next = 0;
  shelf.forEach(({ standing, order }, at) => {
    if (inRun.has(at)) return void next++;
    const [before, after] = [shelf[run[next - 1] ?? -1], shelf[run[next] ?? -1]];
    const other = before && before.order > order ? before : after;
    // Of two that cross, the one that strays from the table is at fault.
    if (other)
      passed.set(
        ...((standing.fits && !other.standing.fits
          ? [other.standing, standing]
          : [standing, other.standing]) as [Standing, Standing]),
      );
  });
  return passed;
}

const entryOf = ({ items: [first] }: Standing): string => first?.holding.author ?? first?.holding.title ?? '';

/** PUCP's digits after the table's two are not alphabetical, so under that code only the table's count. */
export function* findStrays(standings: Standing[], promisesOrder: boolean): Generator<Fault> {
  if (!promisesOrder && standings.every(({ fits }) => fits)) return;
  const byLetter = groupBy(
    standings.filter(({ order }) => order),
    ({ stem }) => markKey(symbolParts(stem).letter),
  );
  const passed = new Map(
    [...byLetter.values()].flatMap((group) =>
      group.length > 1 ? [...outOfOrder(group, promisesOrder ? 9 : 2)] : [],
    ),
  );
  for (const standing of standings) {
    const { items, stem, fits } = standing;
    const other = passed.get(standing);
    const values = {
      mark: stem,
      author: entryOf(standing),
      otherMark: other?.stem ?? '',
      other: other ? entryOf(other) : '',
    };
    if (other && (promisesOrder || !fits))
      yield { code: 'out-of-order', reason: 'out-of-order', values, items, moved: items };
    else if (!fits) yield { code: 'off-table', reason: 'off-table', values, items, moved: items };
  }
}
