/** Rule S4: an author who is already on the shelf keeps his mark. */
import { type Entry, entryWords } from '../entry/entry';
import { markKey, symbolParts } from '../../call-number/symbol';
import { describe, type Shelved } from '../../shelf/view';
import { groupBy } from '../../text/collections';
import { fold, wordsOf } from '../../text/spelling';
import type { Code } from './code';
import type { Job } from './job';

const MOST_OFFERS = 3;

/** A book may be shelved under its title or its subject, and that mark is not its author's. */
function standsForAuthor({ mark, item }: Shelved, entry: Entry): boolean {
  const { letter, digits, suffix } = symbolParts(fold(mark));
  const opens = (words: string[]): boolean => words.some((word) => word.startsWith(letter));
  if (!digits) return false;
  if (opens(entry.isPerson ? entryWords(entry) : entryWords(entry).slice(0, 1))) return true;
  const underSubject = suffix !== '' && entryWords(entry)[0]?.startsWith(suffix.charAt(0));
  return !underSubject && !opens(wordsOf(item.title ?? '').slice(0, 2));
}

/** The distinct author marks of these books, the most used first. */
function authorMarks(job: Job, code: Code, books: Shelved[]): Shelved[] {
  const groups = groupBy(
    books.filter((book) => standsForAuthor(book, job.entry)),
    (book) => markKey(code.authorPart(book, job)),
  );
  const usesOf = (group: Shelved[]): number => group.reduce((sum, { uses }) => sum + uses, 0);
  return [...groups.values()].sort((a, b) => usesOf(b) - usesOf(a)).flatMap((group) => group.slice(0, 1));
}

export function ownMarks(job: Job, code: Code): string[] {
  return authorMarks(job, code, job.shelf.ofEntry('yes')).map((shelved) => code.authorPart(shelved, job));
}

export function findPrecedent(job: Job, code: Code, firstMark: string): string | undefined {
  const marks = ownMarks(job, code);
  const precedent = marks.find((mark) => code.fits(mark, firstMark, job)) ?? marks[0];
  if (precedent === undefined) return undefined;
  job.trace.step('S4', 'precedent', { mark: precedent });
  for (const other of marks.filter((mark) => mark !== precedent).slice(0, MOST_OFFERS)) {
    job.trace.offer('S4', 'also-in-class', { mark: other }, () => ({ authorMark: other }));
  }
  return precedent;
}

export function offerMarksElsewhere(job: Job, code: Code): void {
  for (const shelved of authorMarks(job, code, job.shelf.elsewhere()).slice(0, MOST_OFFERS)) {
    job.trace.offer('S4', 'in-other-class', { callNumber: shelved.item.callNumber }, () => ({
      authorMark: code.authorPart(shelved, job),
    }));
  }
}

export function notePossibleSameAuthor(job: Job, code: Code): void {
  const [similar] = authorMarks(job, code, job.shelf.ofEntry('perhaps'));
  if (!similar) return;
  const values = { holder: describe(similar), mark: code.authorPart(similar, job) };
  job.trace.warn('S4', 'perhaps-same-author', values);
  job.trace.offer('S4', 'as-same-author', values, () => ({ authorMark: values.mark, samePerson: true }));
}
