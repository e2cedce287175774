/** A shelf list laid out for storage, so that the part an answer needs is read without the rest. */
import type { CallNumber } from '../call-number/call-number';
import { classKey, classKeyOf } from '../call-number/class-number';
import { compareKeys, itemFilingKey } from '../call-number/filing';
import { learn, type Learnt } from '../house/learn/learn';
import { NO_SETTINGS, type Settings } from '../house/settings';
import { PRINTED_TABLES } from '../notation/table/names';
import type { ShelfItem } from '../shelf/book';
import { wordsKey } from '../shelf/identity';
import type { Part } from '../shelf/part';
import { callNumbersOf } from '../shelf/standing';
import { appendTo, hashOf, memoised, remembered } from '../text/collections';
import type { Progress } from './list';
import { booksByStem, type Sought, titleStems } from './own-classes';

/** Each bucket is JSON, the values under each of its keys. What the list teaches stands apart, being read once. */
export interface ListIndex {
  buckets: string[];
  learnt: string;
}

/** What the list teaches, and the `teachingKey` of the settings that it taught with. */
export interface ListLesson extends Learnt {
  taughtWith?: number;
}

/** Equal for all the settings with which a list teaches the same. */
export const teachingKey = remembered(({ tables, style: { table = '', profile } }: Settings): number =>
  hashOf(JSON.stringify([tables, profile, PRINTED_TABLES.includes(table) ? '' : table])),
);

/** From the index, which has every marked item. The layout does not depend on the settings, and stays. */
export function relearn(buckets: string[], { items, layout }: Learnt, settings: Settings): ListLesson {
  const marked = new Map(itemsUnderClasses(buckets).map((item) => [Number(item.itemId?.slice(1)), item]));
  const inFileOrder = [...marked].sort(([a], [b]) => a - b).map(([, item]) => item);
  return { ...learn(inFileOrder, { settings }), items, layout, taughtWith: teachingKey(settings) };
}

const ITEMS_PER_BUCKET = 100;
const PAGE = 60;
// Each page repeats this many items of the next, so that a mark at its edge has its true neighbours.
const OVERLAP = 8;

export const bucketOf = (key: string, buckets: number): number => hashOf(key) % buckets;

/** In one alphabet for all, so that the settings may change without the index. */
const orderOf = (mark: string): string => itemFilingKey({ mark }, 'modern');
const startOf = (mark: string): string => orderOf(mark).replace(/!.*/, '');

/** The run of a class's own items, and that of the LC items which could be read as its own. */
const runsOf = (key: string): [own: string, possible: string] => [`#${key}`, `?${key}`];

/** Each class that an item may be taken to be in, with its mark there. Any LC cutter may be a topic's or a book's. */
function placesOf({ elements, scheme, mark, classKey: own }: CallNumber): [run: string, mark: string][] {
  if (scheme !== 'lc') return mark ? [[runsOf(own)[0], mark]] : [];
  const parts = elements.filter(({ kind }) => /class$|topic|mark|work/.test(kind)).map(({ value }) => value);
  return parts.slice(1).map((_part, at) => {
    const key = classKeyOf(parts.slice(0, at + 1).join(' '));
    return [runsOf(key)[key === own ? 0 : 1], parts.slice(at + 1).join(' ')];
  });
}

export function buildIndex(
  items: readonly ShelfItem[],
  callNumbers = callNumbersOf(items),
  progress?: Progress,
  lesson: ListLesson = { ...learn(items, { callNumbers }), taughtWith: teachingKey(NO_SETTINGS) },
): ListIndex {
  const values = new Map<string, unknown[]>();
  const runs = new Map<string, { order: string; item: ShelfItem }[]>();
  const nameOf = memoised(wordsKey);
  callNumbers.forEach((read, index) => {
    progress?.(index, items.length);
    const places = placesOf(read);
    if (places.length === 0) return;
    // A file's record numbers mean nothing to a catalogue, so they are left out.
    const { callNumber, author, authorType, title, year, publisher, edition, language, about } = items[
      index
    ] as ShelfItem;
    const item = {
      callNumber,
      author,
      authorType,
      title,
      year,
      publisher,
      edition,
      language,
      about,
      itemId: `@${index}`,
    };
    for (const [run, mark] of places) appendTo(runs, run, { order: orderOf(mark), item });
    for (const name of [author, about]) if (name) appendTo(values, `@${nameOf(name)}`, item);
  });

  for (const [run, placed] of runs) {
    placed.sort((a, b) => compareKeys(a.order, b.order));
    for (let from = 0; from < placed.length; from += PAGE) {
      const page = placed.slice(Math.max(0, from - OVERLAP), from + PAGE + OVERLAP);
      values.set(
        `${run}|${from / PAGE}`,
        page.map(({ item }) => item),
      );
      // Only a run of several pages has a list of where the later ones begin.
      if (from > 0) appendTo(values, run, placed[from]?.order);
    }
  }
  for (const [stem, books] of booksByStem(items, callNumbers)) values.set(`~${stem}`, books);
  const count = Math.ceil(items.length / ITEMS_PER_BUCKET) + 1;
  const buckets = Array.from({ length: count }, (): [string, unknown][] => []);
  for (const entry of values) buckets[bucketOf(entry[0], count)]?.push(entry);
  return {
    buckets: buckets.map((bucket) => JSON.stringify(Object.fromEntries(bucket))),
    learnt: JSON.stringify(lesson),
  };
}

/** Gives what is stored under each key, and an empty list for a key that is absent. */
export type ReadKeys = (keys: string[]) => Promise<unknown[][]>;

export async function readPart(part: Part, read: ReadKeys): Promise<ShelfItem[]> {
  const runs = part.class ? runsOf(classKey(part.class)) : [];
  const slips = part.slipClasses.map((slip) => runsOf(classKey(slip))[0]);
  const names = part.names.map((name) => `@${wordsKey(name)}`);
  const found = await read([...runs, ...[...runs, ...slips].map((run) => `${run}|0`), ...names]);
  const starts = part.markStarts.map(startOf);
  const items = found.slice(2 * runs.length);
  const laterPages = runs.flatMap((run, at) => {
    const pages = pagesWith(starts, found[at] as string[]);
    if (pages.includes(0)) items.push(found[runs.length + at] ?? []);
    return pages.filter((page) => page > 0).map((page) => `${run}|${page}`);
  });
  if (laterPages.length > 0) items.push(...(await read(laterPages)));
  return [...new Map((items.flat() as ShelfItem[]).map((item) => [item.itemId, item])).values()];
}

/** The author's items, and books that share a word with the title. */
export async function readSimilar({ author, title }: Sought, read: ReadKeys): Promise<ShelfItem[]> {
  const names = author?.trim() ? [`@${wordsKey(author)}`] : [];
  return (await read([...names, ...titleStems(title).map((stem) => `~${stem}`)])).flat() as ShelfItem[];
}

/** `beginnings` are those of the pages after the first. */
function pagesWith(starts: string[], beginnings: string[]): number[] {
  const mayHold = (page: number, start: string): boolean =>
    (beginnings[page - 1] ?? '') <= `${start}~` && start <= (beginnings[page] ?? '~');
  return [0, ...beginnings.map((_order, at) => at + 1)].filter((page) =>
    starts.some((start) => mayHold(page, start)),
  );
}

/** The keys of a class have a bar. Format 1 had each item once under one; now a page repeats some of its neighbours'. */
export function itemsUnderClasses(buckets: string[]): ShelfItem[] {
  return buckets
    .flatMap((bucket) => Object.entries(JSON.parse(bucket) as Record<string, ShelfItem[]>))
    .flatMap(([key, items]) => (key.includes('|') ? items : []));
}

/** Whether a class has more than one page, and so is read in part. */
export async function isPaged(classNumber: string, read: ReadKeys): Promise<boolean> {
  return (await read(runsOf(classKey(classNumber)))).some(({ length }) => length > 0);
}
