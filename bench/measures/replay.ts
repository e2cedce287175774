// Hides a quarter of a real catalogue's titles, learns from the rest, and marks them from the names as typed.
import { headingMarker, learn, mark, NO_SETTINGS, readTable, withTable } from '../../dist/index.js';
import { classPart } from '../../src/call-number/call-number';
import { hintsOf } from '../../src/call-number/read';
import { readCallNumbers } from '../../src/call-number/read-list';
import { hashOf } from '../../src/text/collections';
import { fold, wordsOf } from '../../src/text/spelling';
import { type Item, realCatalogues } from '../catalogues';
import { sample } from '../samples';
import { type Measure, percentile, type Row } from '../measure';

/** The other three quarters took turns as the hidden one while the method was tuned. */
function isHidden({ title }: Item): boolean {
  const hash = hashOf(title);
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return ((mixed ^ (mixed >>> 12)) & 3) === 0;
}

/** The letter and first two digits. */
const headOf = (text = ''): string | undefined => /^(\D)\D?(\d\d)/.exec(fold(text))?.slice(1).join('');
const percent = (name: string, part: unknown[], whole: unknown[]): Row => ({
  name,
  value: (100 * part.length) / whole.length,
  unit: '%',
});
const isQuiet = ({ warnings }): boolean => warnings?.every(({ quiet }) => quiet) ?? false;

function hiddenBooks(items: Item[]) {
  const books = readCallNumbers(
    items.map(({ callNumber }) => callNumber),
    (at) => hintsOf(items[at]!),
  ).map((read, at) => ({ ...items[at]!, read }));
  const counted = books.filter(
    ({ author, read }) => headOf(read.mark) && wordsOf(author).some((word) => word[0] === fold(read.mark)[0]),
  );
  const hidden = new Map(counted.filter(isHidden).map((book) => [`${book.author}|${book.title}`, book]));
  return [...hidden.values()].map(({ author, title, read }) => ({
    request: { author, title, class: classPart(read), ownNumber: false },
    real: headOf(read.mark),
  }));
}

function replay(name: string, items: Item[], others: Item[]): Row[] {
  const [rest, hidden] = [items.filter((item) => !isHidden(item)), hiddenBooks(items)];
  // The shipped table has seen the hidden books, so one from the other two libraries stands in for it.
  const observed = learn(others, { without: ['observed'] }).settings;
  const settings = { ...NO_SETTINGS, tables: observed.tables };
  const learnt = learn(rest, { settings, without: ['observed'] });
  const revised = withTable(NO_SETTINGS, readTable(sample('revised-table.txt'), 'revised').table);
  const withShelf = ({ author, class: number }) => {
    const [digits, words] = [
      /\d+/.exec(number)?.[0] ?? '',
      wordsOf(author)
        .slice(0, 3)
        .filter((word) => word.length > 2),
    ];
    return rest.filter(
      (item, at) => item.callNumber.includes(digits) || words.some((word) => names[at]!.includes(word)),
    );
  };
  const names = rest.map(({ author }) => wordsOf(author));
  const followed = hidden.map(({ request, real }) => {
    const answer = mark({ ...request, shelf: withShelf(request), follow: true }, { settings, learnt });
    return { agrees: headOf(answer.mark) === real, isQuiet: isQuiet(answer) };
  });
  const byTable = (label: string, chosen): Row =>
    percent(
      `${name}: ${label}`,
      hidden.filter(({ request, real }) => headOf(mark(request, { settings: chosen }).mark) === real),
      hidden,
    );
  const quiet = followed.filter((one) => one.isQuiet);
  return [
    byTable(`1964 table (of ${hidden.length} books)`, NO_SETTINGS),
    byTable('typed revised table', revised),
    byTable('observed table, made without this library', { ...settings, style: { table: 'learnt' } }),
    byTable('settings from `malaga learn`, no shelf', learnt.settings),
    percent(
      `${name}: following`,
      followed.filter(({ agrees }) => agrees),
      followed,
    ),
    percent(`${name}: following, with no warning`, quiet, followed),
    percent(
      `${name}: following, agreeing of those`,
      quiet.filter(({ agrees }) => agrees),
      quiet,
    ),
  ];
}

/** Arequipa's authors and titles, marked by the 1964 table with one mark in ten wrong. */
function keeperOf1964(items: Item[]): Row {
  const markOf = headingMarker();
  const books = [...new Map(items.map((item) => [`${item.author}|${item.title}`, item])).values()].filter(
    ({ author }) => author.includes(',') && markOf(author),
  );
  const rest = books
    .filter((book) => !isHidden(book))
    .map((book, at) => {
      const [right, slip] = [markOf(book.author)!, hashOf(book.title) >>> 8];
      return {
        ...book,
        callNumber: `${100 + (at % 800)} ${at % 10 ? right : `${right[0]}${1 + (slip % 9)}${1 + ((slip >>> 8) % 9)}`}`,
      };
    });
  const learnt = learn(rest);
  const hidden = books.filter(isHidden);
  const right = hidden.filter(({ author, title }) => {
    const shelf = rest.filter((book) => book.author === author);
    return (
      headOf(mark({ author, title, class: '999', shelf, follow: true }, { learnt }).mark) ===
      headOf(markOf(author))
    );
  });
  return percent('A library of the 1964 table, one mark in ten wrong: printed marks given', right, hidden);
}

function learningTimes(items: Item[]): Row[] {
  const [first = 0, ...later] = Array.from({ length: 4 }, () => {
    const start = performance.now();
    learn(items);
    return performance.now() - start;
  });
  return [
    { name: `Learning ${items.length} real items`, value: percentile(later, 50), unit: 'ms', target: 1000 },
    { name: 'The same, the first time in a process', value: first, unit: 'ms' },
  ];
}

export default (async () => {
  const catalogues = realCatalogues();
  if (!catalogues) return [{ name: 'Real marks reproduced', value: 'no samples' }];
  const all = Object.entries(catalogues);
  const allBut = (name?: string): Item[] => all.flatMap(([other, items]) => (other === name ? [] : items));
  return [
    ...learningTimes(allBut()),
    ...all.flatMap(([name, items]) => replay(name, items, allBut(name))),
    keeperOf1964(catalogues.Arequipa!),
  ];
}) satisfies Measure;
