// Ten times the books against one time, for `assign` and `audit`, on the lists that are hardest on a shelf.
import { assign, audit, type Catalogue, NO_SETTINGS, type Options, readCatalogue } from '../../dist/index.js';
import { nameMaker } from '../collection';
import type { Measure, Row } from '../measure';

type Book = [classNumber: string, author: string, title: string];

const FEW = Number(process.env.MALAGA_BOOKS ?? 1000);
const MOST_GROWTH = 12;
const RUNS = 3;

const titleOf = (name: string): string => name.replace(',', ' y');

/** Each gives a book from its position and two made-up names. */
const LISTS: Record<string, (at: number, name: string, other: string) => Book> = {
  'an ordinary list': (at, name, other) => [
    `${100 + (Math.floor(at / 8) % 900)}.${1 + Math.floor(at / 7200)}`,
    name,
    titleOf(other),
  ],
  'one class': (_at, name, other) => ['869.56', name, titleOf(other)],
  'one author': (_at, name) => ['370.985', 'Perú. Ministerio de Educación', titleOf(name)],
  'copies of one book': () => ['510', 'Baldor, Aurelio', 'Álgebra'],
  'title entries': (_at, name) => ['869.56', '', titleOf(name)],
};

function catalogueOf(books: Book[]): Catalogue {
  const read = readCatalogue(
    Buffer.from(['Signatura;Autor;Título', ...books.map((book) => book.join(';'))].join('\n')),
  );
  if ('error' in read) throw new Error(read.error.message);
  return read;
}

/** CPU time, which other work on the machine disturbs least. */
function timed<Result>(work: () => Result): [microseconds: number, result: Result] {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return [user + system, result];
}

/** Marks the books, and audits the result after giving one book in fifty the call number of the one before. */
function timesOf(books: Book[], options: Options): { assign: number; audit: number } {
  const unmarked = catalogueOf(books);
  const [assigning, { items }] = timed(() => assign(unmarked, options));
  if (items.some(({ status }) => status !== 'assigned')) throw new Error('A book was left with no mark.');
  const marked = catalogueOf(
    books.map(([, author, title], at) => [
      items[at % 50 === 49 ? at - 1 : at]?.callNumber ?? '',
      author,
      title,
    ]),
  );
  return { assign: assigning, audit: timed(() => audit(marked, options))[0] };
}

function growthOf(name: string, list: (typeof LISTS)[string], options: Options): Row[] {
  const nextName = nameMaker();
  const books = Array.from({ length: 10 * FEW }, (_, at) => list(at, nextName(), nextName()));
  // The two sizes take turns, and the best run of each counts, so that neither pays for warming up.
  const runs = Array.from({ length: RUNS }, () => ({
    many: timesOf(books, options),
    few: Array.from({ length: 3 }, () => timesOf(books.slice(0, FEW), options)),
  }));
  return (['assign', 'audit'] as const).map((job) => {
    const many = Math.min(...runs.map((run) => run.many[job]));
    const few = Math.min(
      ...runs.map((run) => run.few.reduce((sum, times) => sum + times[job], 0) / run.few.length),
    );
    return {
      name: `Ten times the books: ${job}, ${name}`,
      value: many / few,
      unit: '×',
      target: MOST_GROWTH,
    };
  });
}

export default (async () =>
  (['pucp-2002', 'malaga-1947'] as const).flatMap((profile) =>
    [false, true].flatMap((follow) => {
      const options = { settings: { ...NO_SETTINGS, style: { profile } }, follow };
      return Object.entries(LISTS).flatMap(([name, list]) =>
        growthOf(`${name}, ${profile}${follow ? ', following' : ''}`, list, options),
      );
    }),
  )) satisfies Measure;
