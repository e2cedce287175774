/** Rules S3 and P9: a book that the class already has, in this edition or another. */
import { type Marking, markingKey, markingOf } from '../../call-number/write';
import { symbolParts } from '../../call-number/symbol';
import { fold, wordsOf } from '../../text/spelling';
import { lettersOf } from '../../text/alphabet';
import { NO_DATE } from '../../call-number/tail';
import {
  authorIdentity,
  compareAuthors,
  compareTitles,
  differ,
  otherLanguage,
  otherPublisher,
  publisherWords,
  titleIdentity,
  yearOf,
} from '../../shelf/identity';
import { describe, type ShelfView, type Shelved, titleOf } from '../../shelf/view';
import type { Roles } from '../entry/subject';
import type { Book } from '../types';
import type { Code } from './code';
import type { Job, Relatives } from './job';
import { extendUntilFree } from './key-digits';

const editionYear = ({ item, callNumber }: Shelved): string | undefined =>
  yearOf(item.year) ?? yearOf(callNumber.edition);

const editionNumber = ({ edition }: Book): string | undefined => /\d+/.exec(String(edition ?? ''))?.[0];

/** Two anthologies of one title are two books if others made them. A shelf list seldom names the compiler, but the mark has his initial. */
function hasOtherCompiler(book: Book, { writer, isAbout }: Roles, { item, callNumber }: Shelved): boolean {
  const compiler =
    isAbout && writer?.author === book.editor ? authorIdentity({ author: book.editor }) : undefined;
  if (!compiler) return false;
  if (item.editor) return compareAuthors(compiler, authorIdentity({ author: item.editor })) === 'no';
  const initial = fold(symbolParts(callNumber.symbols.at(-1) ?? '').suffix).charAt(0);
  const opensTitle = wordsOf(item.title ?? '')
    .slice(0, 2)
    .some((word) => word.startsWith(initial));
  return !opensTitle && !compiler.core[0]?.startsWith(initial);
}

export function findRelatives(book: Book, roles: Roles, shelf: ShelfView): Relatives {
  const relatives: Relatives = { copies: [], otherEditions: [], lookalikes: [] };
  if (shelf.section.size === 0) return relatives;
  const [title, year] = [titleIdentity(book.title), yearOf(book.year)];
  for (const shelved of shelf.withTitle(title)) {
    const { item, callNumber, sameAuthor } = shelved;
    const isOtherWork =
      hasOtherCompiler(book, roles, shelved) ||
      otherLanguage(book, { language: item.language ?? callNumber.language }) ||
      (roles.isAbout && shelved.isAbout && shelved.sameEntry === 'no');
    const sameTitle = isOtherWork ? 'no' : compareTitles(title, titleIdentity(item.title));
    const isOtherEdition =
      differ(year, editionYear(shelved)) ||
      otherPublisher(book, item) ||
      differ(editionNumber(book), editionNumber(item));
    if (shelved.onRecord) relatives.copies.push(shelved);
    else if (sameTitle === 'no') continue;
    else if (sameAuthor === 'perhaps' || sameTitle === 'perhaps') relatives.lookalikes.push(shelved);
    else relatives[isOtherEdition ? 'otherEditions' : 'copies'].push(shelved);
  }
  // The surest copy first: of this record, then of this year.
  const sureness = (shelved: Shelved): number =>
    2 * Number(shelved.onRecord) + Number(editionYear(shelved) === year);
  relatives.copies.sort((a, b) => sureness(b) - sureness(a));
  return relatives;
}

/** Other books that already have this very call number. */
export function sharers({ shelf, relatives, style }: Job, marking: Marking): Shelved[] {
  const isSameBook = (other: Shelved): boolean =>
    relatives.copies.includes(other) || (style.year === 'never' && relatives.otherEditions.includes(other));
  return shelf.withMarking(marking).filter((other) => !isSameBook(other));
}

/**
 * What a further copy takes from this one. A word after the mark may be the book's (`Supl.`) or one item's
 * (`Reserva`, `N° 2`), so it comes along where all the copies have it, or where the bare mark is another book's.
 */
function markingFrom(job: Job, copy: Shelved): Marking {
  const whole = markingOf(copy.callNumber);
  const bare = { ...whole, rest: undefined };
  if (whole.rest === undefined || sharers(job, bare).length > 0) return whole;
  const isOnAll = job.relatives.copies.every(({ callNumber }) => callNumber.rest === whole.rest);
  return job.following && isOnAll && !/\d/.test(whole.rest) ? whole : bare;
}

/** S3. */
export function followCopy(job: Job, copy: Shelved): Marking {
  const { request, trace, relatives } = job;
  const marking = markingFrom(job, copy);
  trace.decide('S3', 'same-book', { mark: marking.mark });
  const [sharer] = sharers(job, marking);
  if (sharer)
    trace.warn('S2', 'already-shared', {
      mark: marking.mark,
      holder: describe(sharer),
      title: titleOf(sharer),
    });
  if (differ(request.recordId, copy.item.recordId)) {
    trace.warn('S3', 'other-record', { title: titleOf(copy) });
    trace.offer('S3', 'as-new-work', {}, () => ({ newWork: true }));
  }
  const other = relatives.copies.find((one) => markingKey(markingFrom(job, one)) !== markingKey(marking));
  if (other) {
    trace.warn('S3', 'copies-differ', { callNumber: other.item.callNumber });
    trace.offer('S3', 'as-copy', { title: titleOf(other) }, () => ({ like: markingFrom(job, other) }));
  }
  return marking;
}

/** P9, M12: the work's mark and the year; for a second edition of one year, the publisher's initial too. */
export function markEdition(job: Job, code: Code, first: Shelved): Marking {
  const { request, style, trace, relatives } = job;
  const rule = code.rules.edition;
  const work = { ...markingFrom(job, first), edition: undefined };
  const { mark } = work;
  if (style.year === 'never') {
    trace.decide(rule, 'editions-together', { mark });
    trace.remark(rule, 'editions-share', {});
    return work;
  }
  const isTaken = (edition: string): boolean => sharers(job, { ...work, edition }).length > 0;
  const numbered =
    style.editionBy === 'number' && editionNumber(request) ? `${editionNumber(request)}a ed.` : undefined;
  const year = yearOf(request.year);
  const date = year ?? NO_DATE;
  const yearIsFree =
    !isTaken(date) && !relatives.otherEditions.some((other) => year && editionYear(other) === year);
  const plain = numbered && !isTaken(numbered) ? numbered : yearIsFree ? date : undefined;
  if (!year && plain !== numbered) trace.warn(rule, 'no-year', {});
  if (plain) {
    trace.decide(rule, 'another-edition', { mark, edition: plain });
    return { ...work, edition: plain };
  }
  const letters = publisherWords(request.publisher).flatMap((word) => lettersOf(word, 'modern'));
  // A small l after a digit would be read as a one.
  const letter = letters[0] === 'l' && style.profile === 'malaga-1947' ? 'L' : (letters[0] ?? 'a');
  const edition = isTaken(date + letter)
    ? extendUntilFree(job, `edition of ${mark}`, date + letter, letters.slice(1), isTaken).mark
    : date + letter;
  trace.decide(rule, 'same-year-edition', { mark, edition });
  return { ...work, edition };
}

/** Subject rule 4 of 1947. A title's letter would put a second autobiography among the biographies, and a date does not. */
export function markAutobiography(job: Job, mark: string): Marking {
  const { shelf, request, trace } = job;
  if (!shelf.withMark(mark)) return { mark };
  const isTaken = (edition: string): boolean => shelf.withMarking({ mark, edition }).length > 0;
  const date = yearOf(request.year) ?? NO_DATE;
  const letters = lettersOf(wordsOf(request.title ?? '').join(''), 'modern');
  const lettered = date + (letters[0] ?? 'a');
  const edition =
    [date, lettered].find((one) => !isTaken(one)) ??
    extendUntilFree(job, `edition of ${mark}`, lettered, letters.slice(1), isTaken).mark;
  trace.decide('B4', 'another-autobiography', { mark, edition });
  return { mark, edition };
}

export function noteLookalike(job: Job): void {
  const { trace, relatives } = job;
  const [lookalike] = relatives.lookalikes;
  if (!lookalike) return;
  const title = titleOf(lookalike);
  trace.warn('S3', 'perhaps-copy', { title, holder: describe(lookalike), mark: lookalike.mark });
  trace.offer('S3', 'as-copy', { title }, () => ({ like: markingFrom(job, lookalike) }));
}
