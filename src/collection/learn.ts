/** Works out a library's house style from the marks that it has made. */
import { placeKey } from '../call-number/call-number';
import { type Habits, habitsOf } from '../call-number/habits';
import { groupBy } from '../text/collections';
import { markBook } from '../notation/mark';
import { unlessRefused } from '../text/refusal';
import { markKey, stemOf, symbolParts } from '../call-number/symbol';
import type { Style } from '../notation/style';
import { houseOf } from '../house/house';
import type { Settings } from '../house/settings';
import { authorKey } from '../shelf/identity';
import { type Listed, requestFor } from './list';
import { fitChecker } from './table-fit';

export interface LearnedStyle {
  /** Only what differs from the style in force. */
  style: Partial<Style>;
  /** The share of marks whose letter and number the rules give, of `compared`. */
  before: number;
  after: number;
  compared: number;
  /** Surnames that the library steadily marks otherwise than the best table. */
  departures: { surname: string; mark: string; tableMark: string; books: number }[];
}

const MOST_COMPARED = 1500;
const MOST_READ_FOR_LAYOUT = 5000;
const FEWEST_BOOKS = 3;
const FEWEST_AUTHORS = 2;

const firstOfEach = (items: Listed[], keyOf: (item: Listed) => string): Listed[] =>
  [...groupBy(items, keyOf).values()].map(([first]) => first as Listed);

function commonest(values: (string | undefined)[]): string | undefined {
  const groups = [
    ...groupBy(
      values.filter((value) => value !== undefined),
      (value) => value,
    ).values(),
  ];
  return groups.sort((a, b) => b.length - a.length)[0]?.[0];
}

export function learnStyle(list: readonly Listed[], settings: Settings): LearnedStyle {
  const marked = list.filter(({ mark: given }) => given);
  const books = firstOfEach(marked, placeKey);
  const pairs = firstOfEach(
    books.filter(({ holding }) => holding.author),
    ({ holding, mark: given }) => `${holding.author}|${stemOf(given)}`,
  );
  const sample = pairs.filter((_pair, index) => index % Math.ceil(pairs.length / MOST_COMPARED) === 0);
  const styled = (style: Partial<Style>): Settings => ({
    ...settings,
    style: { ...settings.style, ...style },
  });
  const tableMark = (listed: Listed, trial: Settings): string => {
    const answer = unlessRefused(() => markBook({ ...requestFor(listed), ownNumber: false }, houseOf(trial)));
    return answer ? stemOf(answer.mark) : '';
  };
  const agreement = (style: Partial<Style>): number => {
    const trial = styled(style);
    return (
      sample.filter((listed) => markKey(tableMark(listed, trial)) === markKey(stemOf(listed.mark))).length /
      Math.max(1, sample.length)
    );
  };

  const habits = readHabits(marked, books);
  const tables: Partial<Style>[] = [
    { table: '', profile: 'pucp-2002' },
    { table: '', profile: 'malaga-1947' },
    ...settings.tables.map(({ id }) => ({ table: id })),
  ];
  const candidates = [
    {},
    ...tables.flatMap((table) => [true, false].map((keyDigit) => ({ ...table, keyDigit }))),
  ];
  // The style in force comes first, and so wins a tie.
  const best = candidates
    .map((candidate) => ({
      style: { ...habits, ...candidate },
      after: agreement({ ...habits, ...candidate }),
    }))
    .reduce((a, b) => (b.after > a.after ? b : a));

  const [inForce, inherited] = [
    houseOf(settings).style,
    houseOf(
      styled({
        profile: best.style.profile ?? settings.style.profile,
        table: best.style.table ?? settings.style.table ?? '',
      }),
    ).style,
  ];
  const differs = ([name, value]: [string, unknown]): boolean =>
    [inForce, inherited].some((style) => style[name as keyof Style] !== value);
  const trial = styled(best.style);
  return {
    style: Object.fromEntries(Object.entries(best.style).filter(differs)),
    before: agreement({}),
    after: best.after,
    compared: sample.length,
    departures: findDepartures(books, trial, (listed) => tableMark(listed, trial)),
  };
}

function readHabits(marked: Listed[], books: Listed[]): Partial<Style> {
  const share = (items: Listed[], test: (listed: Listed) => unknown): number =>
    items.filter(test).length / Math.max(1, items.length);
  const step = Math.ceil(marked.length / MOST_READ_FOR_LAYOUT);
  const seen = marked.filter((_item, index) => index % step === 0).map(habitsOf);
  const usual = <Name extends keyof Habits & keyof Style>(name: Name): Style[Name] | undefined =>
    commonest(seen.map((one) => one[name])) as Style[Name] | undefined;
  const suffix = ({ mark: given }: Listed): string => symbolParts(given).suffix;
  const [authored, byTitle] = [
    books.filter(({ holding }) => holding.author),
    books.filter(({ holding }) => !holding.author),
  ];
  const lettered = authored.filter(suffix);
  const dated = share(books, ({ edition }) => edition);
  const habits: Partial<Style> = {
    markSeparator: usual('markSeparator'),
    prefixSeparator: usual('prefixSeparator'),
    yearSeparator: usual('yearSeparator'),
    volumeWording: usual('volumeWording'),
    copyWording: usual('copyWording'),
    digraphs: usual('digraphs'),
    // That a library writes no year is left for it to say: editions would then share a call number.
    year: books.length > 0 ? (dated > 0.8 ? 'always' : dated > 0 ? 'needed' : undefined) : undefined,
    titleLetter:
      authored.length > 0 ? (lettered.length / authored.length > 0.8 ? 'always' : 'needed') : undefined,
    titleLetterCase:
      lettered.length > 0
        ? share(lettered, (listed) => /^\p{Ll}/u.test(suffix(listed))) > 0.5
          ? 'lower'
          : 'upper'
        : undefined,
    titleEntry:
      byTitle.length >= FEWEST_BOOKS
        ? share(byTitle, ({ mark: given }) => /\d\d/.test(given)) > 0.5
          ? 'table'
          : 'initial'
        : undefined,
  };
  return Object.fromEntries(Object.entries(habits).filter(([, value]) => value !== undefined));
}

function findDepartures(
  books: Listed[],
  settings: Settings,
  tableMark: (listed: Listed) => string,
): LearnedStyle['departures'] {
  const fitOf = fitChecker(houseOf(settings));
  const judged = books
    .filter(({ holding }) => holding.author)
    .map((listed) => ({ listed, stem: stemOf(listed.mark), ...fitOf(listed) }));
  return [...groupBy(judged, ({ surname }) => surname ?? '')]
    .flatMap(([surname, group]) => {
      const usual = commonest(group.map(({ stem }) => stem)) ?? '';
      const following = group.filter(({ stem, fits }) => stem === usual && !fits);
      const authors = new Set(following.map(({ listed }) => authorKey(listed.holding.author ?? '')));
      const isSteady =
        following.length >= Math.max(FEWEST_BOOKS, group.length * 0.6) && authors.size >= FEWEST_AUTHORS;
      return surname && isSteady && following[0] && /^\p{Lu}\p{L}?[1-9]+$/u.test(usual)
        ? [{ surname, mark: usual, tableMark: tableMark(following[0].listed), books: following.length }]
        : [];
    })
    .sort((a, b) => b.books - a.books);
}
