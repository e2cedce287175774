/** Rules S3 and P9: a book that the class already has, in this edition or another. */
import { lettersOf } from '../../text/alphabet';
import { NO_DATE } from '../shelf/call-number';
import {
  compareTitles,
  differ,
  otherLanguage,
  otherPublisher,
  publisherWords,
  titleIdentity,
  yearOf,
} from '../../shelf/identity';
import { describe, type Shelved, titleOf } from '../shelf/shelf';
import type { Book } from '../types';
import type { Code } from './code';
import { type Job, type Marking, markingKey } from './job';
import { extendUntilFree } from './key-digits';

export interface Relatives {
  copies: Shelved[];
  otherEditions: Shelved[];
  /** Described almost alike: perhaps this very book. */
  lookalikes: Shelved[];
}

const editionYear = ({ item, tail }: Shelved): string | undefined =>
  yearOf(item.year) ?? yearOf(tail.edition);

const editionNumber = ({ edition }: Book): string | undefined => /\d+/.exec(String(edition ?? ''))?.[0];

export function markingOf({ mark, tail }: Shelved): Marking {
  return { mark, language: tail.language, edition: tail.edition };
}

export function findRelatives({ request, roles, shelf }: Job): Relatives {
  const relatives: Relatives = { copies: [], otherEditions: [], lookalikes: [] };
  const [title, year] = [titleIdentity(request.title), yearOf(request.year)];
  const onRecord = (shelved: Shelved): boolean =>
    request.recordId !== undefined && shelved.item.recordId === request.recordId;
  for (const shelved of shelf.items) {
    if (shelved.sameAuthor === 'no') continue;
    const { item, sameAuthor } = shelved;
    const otherWork =
      otherLanguage(request, { language: item.language ?? shelved.tail.language }) ||
      (roles.isAbout && shelved.isAbout && shelved.sameEntry === 'no');
    const sameTitle = otherWork ? 'no' : compareTitles(title, titleIdentity(item.title));
    if (onRecord(shelved)) relatives.copies.push(shelved);
    else if (sameTitle === 'no') continue;
    else if (sameAuthor === 'perhaps' || sameTitle === 'perhaps') relatives.lookalikes.push(shelved);
    else if (
      differ(year, editionYear(shelved)) ||
      otherPublisher(request, item) ||
      differ(editionNumber(request), editionNumber(item))
    )
      relatives.otherEditions.push(shelved);
    else relatives.copies.push(shelved);
  }
  // The surest copy first: of this record, then of this year.
  const sureness = (shelved: Shelved): number =>
    2 * Number(onRecord(shelved)) + Number(editionYear(shelved) === year);
  relatives.copies.sort((a, b) => sureness(b) - sureness(a));
  return relatives;
}

/** Other books that already have this very call number. */
export function sharers({ shelf }: Job, marking: Marking, { copies }: Relatives): Shelved[] {
  return shelf.withMarking(marking).filter((other) => !copies.includes(other));
}

/** S3. */
export function followCopy(job: Job, copy: Shelved, relatives: Relatives): Marking {
  const { request, trace } = job;
  const marking = markingOf(copy);
  trace.decide('S3', 'same-book', { mark: marking.mark });
  const [sharer] = sharers(job, marking, relatives);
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
  for (const other of relatives.copies) {
    if (markingKey(markingOf(other)) === markingKey(marking)) continue;
    trace.warn('S3', 'copies-differ', { callNumber: other.item.callNumber });
    trace.offer('S3', 'as-copy', { title: titleOf(other) }, () => ({ like: markingOf(other) }));
    break;
  }
  return marking;
}

/** P9, M12: the work's mark and the year; for a second edition of one year, the publisher's initial too. */
export function markEdition(job: Job, code: Code, first: Shelved, relatives: Relatives): Marking {
  const { request, style, trace } = job;
  const rule = code.rules.edition;
  const work = { ...markingOf(first), edition: undefined };
  const { mark } = work;
  if (style.year === 'never') {
    trace.decide(rule, 'editions-together', { mark });
    trace.remark(rule, 'editions-share', {});
    return work;
  }
  const isTaken = (edition: string): boolean => sharers(job, { ...work, edition }, relatives).length > 0;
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
    ? extendUntilFree(date + letter, letters.slice(1), isTaken).mark
    : date + letter;
  trace.decide(rule, 'same-year-edition', { mark, edition });
  return { ...work, edition };
}

export function noteLookalike({ trace }: Job, { lookalikes: [lookalike] }: Relatives): void {
  if (!lookalike) return;
  const title = titleOf(lookalike);
  trace.warn('S3', 'perhaps-copy', { title, holder: describe(lookalike), mark: lookalike.mark });
  trace.offer('S3', 'as-copy', { title }, () => ({ like: markingOf(lookalike) }));
}
