/** Rules S3 and P9: a book that the class already has, in this edition or another. */
import { lettersOf } from '../alphabet';
import { markKey, NO_DATE, stemOf } from '../shelf/call-number';
import {
  compareTitles,
  differ,
  otherLanguage,
  otherPublisher,
  publisherWords,
  titleIdentity,
  yearOf,
} from '../shelf/identity';
import { describe, type Shelved, titleOf } from '../shelf/shelf';
import type { Code } from './code';
import type { Job, Marking } from './job';
import { extendUntilFree } from './key-digits';

export interface Relatives {
  copies: Shelved[];
  otherEditions: Shelved[];
  /** Described almost alike: perhaps this very book. */
  lookalikes: Shelved[];
}

const editionYear = ({ item, tail }: Shelved): string | undefined =>
  yearOf(item.year) ?? yearOf(tail.edition);

export function markingOf({ mark, tail }: Shelved): Marking {
  return { mark, edition: tail.edition };
}

export function findRelatives({ request, shelf }: Job): Relatives {
  const relatives: Relatives = { copies: [], otherEditions: [], lookalikes: [] };
  const [title, year] = [titleIdentity(request.title), yearOf(request.year)];
  const onRecord = (shelved: Shelved): boolean =>
    request.recordId !== undefined && shelved.item.recordId === request.recordId;
  for (const shelved of shelf.items) {
    if (shelved.sameAuthor === 'no') continue;
    const { item, sameAuthor } = shelved;
    const sameTitle = otherLanguage(request, item) ? 'no' : compareTitles(title, titleIdentity(item.title));
    if (onRecord(shelved)) relatives.copies.push(shelved);
    else if (sameTitle === 'no') continue;
    else if (sameAuthor === 'perhaps' || sameTitle === 'perhaps') relatives.lookalikes.push(shelved);
    else if (differ(year, editionYear(shelved)) || otherPublisher(request, item))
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
export function sharers({ shelf }: Job, { mark, edition }: Marking, { copies }: Relatives): Shelved[] {
  const key = markKey(mark, edition);
  return shelf
    .withStem(stemOf(mark))
    .filter((other) => markKey(other.mark, other.tail.edition) === key && !copies.includes(other));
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
    if (markKey(other.mark, other.tail.edition) === markKey(marking.mark, marking.edition)) continue;
    trace.warn('S3', 'copies-differ', { callNumber: other.item.callNumber });
    trace.offer('S3', 'as-copy', { title: titleOf(other) }, () => ({ like: markingOf(other) }));
    break;
  }
  return marking;
}

/** P9: the work's mark and the year; for a second edition of one year, the publisher's initial too. */
export function markEdition(job: Job, code: Code, first: Shelved, relatives: Relatives): Marking {
  const { request, trace } = job;
  const { mark } = first;
  const year = yearOf(request.year);
  const date = year ?? NO_DATE;
  const isTaken = (edition: string): boolean => sharers(job, { mark, edition }, relatives).length > 0;
  if (!year) trace.warn(code.editionRule, 'no-year', {});
  if (!isTaken(date) && !relatives.otherEditions.some((other) => year && editionYear(other) === year)) {
    trace.decide(code.editionRule, 'another-edition', { mark, edition: date });
    return { mark, edition: date };
  }
  const letters = publisherWords(request.publisher).flatMap((word) => lettersOf(word, 'modern'));
  const initial = date + (letters[0] ?? 'a');
  const edition = isTaken(initial) ? extendUntilFree(initial, letters.slice(1), isTaken).mark : initial;
  trace.decide(code.editionRule, 'same-year-edition', { mark, edition });
  return { mark, edition };
}

export function noteLookalike({ trace }: Job, { lookalikes: [lookalike] }: Relatives): void {
  if (!lookalike) return;
  const title = titleOf(lookalike);
  trace.warn('S3', 'perhaps-copy', { title, holder: describe(lookalike), mark: lookalike.mark });
  trace.offer('S3', 'as-copy', { title }, () => ({ like: markingOf(lookalike) }));
}
