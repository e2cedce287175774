/** What follows an entry's mark: a title's letter (P7, M11) or a writer's (P8A, 1947's subject rules). */
import type { Entry } from '../entry/entry';
import { writeLetter } from '../style';
import type { Code } from './code';
import { entryLetters, type Job } from './job';
import { extendUntilFree, recordDigit } from './key-digits';
import { symbolFor } from './symbol';

/** The mark itself if it is free, else with a key digit of `letters`. `announce` gets the result first. */
export function freeMark(
  job: Job,
  rule: string,
  wanted: string,
  letters: string[],
  announce: (mark: string) => void,
): string {
  const isTaken = (mark: string): boolean => job.shelf.withMark(mark) !== undefined;
  const extension = isTaken(wanted) ? extendUntilFree(job, 'mark', wanted, letters, isTaken) : undefined;
  announce(extension?.mark ?? wanted);
  if (!extension) return wanted;
  job.trace.step(rule, 'mark-taken', { taken: wanted });
  return recordDigit(job.trace, rule, extension);
}

export function workMark(job: Job, code: Code, authorMark: string, title: Entry, isFirst = false): string {
  const { style, trace } = job;
  const [letter = '', ...later] = entryLetters(job, title);
  // Rule 4 of 1947: a small l after a digit would be read as a one.
  const capital = style.titleLetterCase === 'upper' || (letter.startsWith('l') && /\d$/.test(authorMark));
  const initial = capital ? writeLetter(letter, style) : letter;
  return freeMark(job, code.rules.work, authorMark + initial, later, (mark) => {
    if (isFirst) trace.step(code.rules.work, 'title-letter-always', { initial, mark });
    else trace.decide(code.rules.work, 'another-work', { authorMark, initial, mark });
  });
}

/** With no writer named, the title is the book's own entry and stands in for him. */
export function aboutMark(job: Job, code: Code, subjectMark: string): string {
  const { style, trace, entry } = job;
  const rule = code.rules.about;
  const writer = job.writer() ?? job.title();
  if (!writer) return freeMark(job, rule, subjectMark, [], () => trace.warn(rule, 'no-writer', {}));
  const [letter = '', ...later] = entryLetters(job, writer);
  const added = style.biographer === 'symbol' ? ` ${symbolFor(job, writer)}` : writeLetter(letter, style);
  return freeMark(job, rule, subjectMark + added, later, (mark) =>
    trace.decide(rule, 'about-person', { subject: entry.label, subjectMark, writer: writer.label, mark }),
  );
}
