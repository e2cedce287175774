/** Marks that come from the library's own arrangements and from no table. */
import { entryWords } from '../entry/entry';
import { readTitle } from '../entry/title';
import { wordsOf } from '../../text/spelling';
import { writeLetter } from '../style';
import type { Code } from './code';
import { freeMark, workMark } from './further-work';
import { entryLetters, type Job } from './job';

/** Points 5 and 6 of the great-author scheme. The most specific heading wins. */
export function listedSymbol(job: Job, code: Code): string | undefined {
  const { house, request, roles, shelf, trace } = job;
  const words = house.symbols.length > 0 ? wordsOf(roles.heading?.author ?? request.title ?? '') : [];
  const [listed] = house.symbols
    .map((entry) => ({ ...entry, words: wordsOf(entry.heading) }))
    .filter((entry) => entry.words[0] === words[0] && occurInOrder(entry.words, words))
    .sort((a, b) => b.words.length - a.words.length);
  if (!listed) return undefined;
  trace.decide('G5', 'listed-symbol', { heading: listed.heading, mark: listed.symbol });
  return shelf.withMark(listed.symbol)
    ? workMark(job, code, listed.symbol, job.title() ?? job.entry)
    : listed.symbol;
}

function occurInOrder(wanted: string[], words: string[]): boolean {
  let from = 0;
  return wanted.every((word) => (from = words.indexOf(word, from) + 1) > 0);
}

/** The series' initial and the book's number in it, as the Biblioteca Nacional marks its own series. */
export function seriesMark(job: Job): string | undefined {
  const { request, shelf, style, trace } = job;
  const number = /[1-9]\d*/.exec(String(request.seriesNumber ?? ''))?.[0];
  if (!style.bySeries || !request.series?.trim() || !number) return undefined;
  const [initial = ''] = entryLetters(job, readTitle({ title: request.series }, trace));
  const mark = `${writeLetter(initial, style)} ${number}`;
  if (shelf.withMark(mark)) return void trace.warn('S2', 'series-taken', { mark });
  trace.decide('S7', 'by-series', { series: request.series, mark });
  return mark;
}

/** A name's first letters, in a library that uses no table: `GIT`. */
export function lettersMark(job: Job): string | undefined {
  const { style, entry, trace } = job;
  if (!style.letters) return undefined;
  const wanted = entryWords(entry).join('').slice(0, style.letters).toUpperCase();
  const title = job.shelf.withMark(wanted) && job.title();
  const mark = freeMark(job, 'L5', wanted, title ? entryLetters(job, title) : [], (free) =>
    trace.decide('L5', 'first-letters', { mark: free }),
  );
  if (mark !== wanted) trace.warn('L5', 'letters-taken', { taken: wanted, mark });
  return mark;
}
