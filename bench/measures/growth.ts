// Ten times the books against one time, for `malaga assign` and `malaga audit`, on the lists that are hardest on a shelf.
// Each run is a process of its own, as for the audit of a large list.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { nameMaker } from '../collection';
import type { Measure, Row } from '../measure';

type Book = [classNumber: string, author: string, title: string];

const FEW = Number(process.env.MALAGA_BOOKS ?? 2000);
const MOST_GROWTH = 12;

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

function timed(job: string, books: Book[], folder: string) {
  const file = join(folder, 'books.csv');
  writeFileSync(file, ['Signatura;Autor;Título', ...books.map((book) => book.join(';'))].join('\n'));
  const command = ['dist/cli.js', job, file, '--json', '--settings', join(folder, 'settings.json')];
  const start = performance.now();
  const { stdout } = spawnSync(process.execPath, command, { maxBuffer: 1 << 30, encoding: 'utf8' });
  return { time: performance.now() - start, report: JSON.parse(stdout) };
}

/** Marks the books, and audits the result after giving one book in fifty the call number of the one before. */
function timesOf(books: Book[], folder: string): { assign: number; audit: number } {
  const { time, report } = timed('assign', books, folder);
  if (report.items.some(({ status }) => status !== 'assigned'))
    throw new Error('A book was left with no mark.');
  const marked = books.map(([, author, title], at): Book => [
    report.items[at % 50 === 49 ? at - 1 : at].callNumber,
    author,
    title,
  ]);
  return { assign: time, audit: timed('audit', marked, folder).time };
}

function growthOf(name: string, list: (typeof LISTS)[string], style: object): Row[] {
  const folder = mkdtempSync(join(tmpdir(), 'malaga-'));
  writeFileSync(
    join(folder, 'settings.json'),
    JSON.stringify({ format: 'malaga-settings', version: 1, style }),
  );
  const nextName = nameMaker();
  const books = Array.from({ length: 10 * FEW }, (_, at) => list(at, nextName(), nextName()));
  const [few, many] = [timesOf(books.slice(0, FEW), folder), timesOf(books, folder)];
  rmSync(folder, { recursive: true });
  return (['assign', 'audit'] as const).map((job) => ({
    name: `Ten times the books: ${job}, ${name} (${(many[job] / 1000).toFixed(1)} s)`,
    value: many[job] / few[job],
    unit: '×',
    target: MOST_GROWTH,
  }));
}

export default (async () =>
  (['pucp-2002', 'malaga-1947'] as const).flatMap((profile) =>
    [false, true].flatMap((follow) =>
      Object.entries(LISTS).flatMap(([name, list]) =>
        growthOf(`${name}, ${profile}${follow ? ', following' : ''}`, list, { profile, follow }),
      ),
    ),
  )) satisfies Measure;
