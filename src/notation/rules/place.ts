/** The order in which the shelf rules and a code's own rules are tried. */
import { markKey, stemOf } from '../shelf/call-number';
import type { Shelved } from '../shelf/shelf';
import type { Code } from './code';
import type { Job, Marking } from './job';
import { findPrecedent, notePossibleSameAuthor, offerMarksElsewhere, ownMarks } from './precedent';
import {
  findRelatives,
  followCopy,
  markEdition,
  markingOf,
  noteLookalike,
  type Relatives,
  sharers,
} from './same-book';

export function place(job: Job, code: Code): Marking {
  const { variation } = job;
  if (variation.like) return variation.like;
  const firstMark = code.firstMark(job);
  const relatives = findRelatives(job);
  if (variation.givenMark) return { mark: givenMark(job, code, variation.givenMark, relatives) };
  const isNew = variation.fresh || variation.newWork || variation.authorMark !== undefined;
  const known = isNew ? undefined : knownBook(job, code, firstMark, relatives);
  if (known) {
    noteDeparture(job, code, known.mark, firstMark);
    return known;
  }
  noteLookalike(job, relatives);
  return { mark: newBookMark(job, code, firstMark) };
}

function givenMark(job: Job, code: Code, mark: string, relatives: Relatives): string {
  if (sharers(job, { mark }, relatives).length === 0) return mark;
  return newBookMark({ ...job, variation: { authorMark: code.authorPart(mark) } }, code, mark);
}

function knownBook(job: Job, code: Code, firstMark: string, relatives: Relatives): Marking | undefined {
  const fits = ({ mark }: Shelved): boolean => code.fits(job, mark, firstMark);
  const [copy] = relatives.copies;
  const { self } = job.shelf;
  if (self) {
    const saved = markingOf(self);
    const isCopy = (other: Shelved): boolean =>
      markKey(other.mark, other.tail.edition) === markKey(saved.mark, saved.edition);
    const followsAuthor = ownMarks(job, code).some(
      (mark) => markKey(mark) === markKey(code.authorPart(self.mark)),
    );
    const free = sharers(job, saved, relatives).length === 0;
    const sound = copy
      ? relatives.copies.some(isCopy) || (fits(self) && !fits(copy))
      : fits(self) || followsAuthor;
    if (free && sound) {
      job.trace.decide('S3', 'kept', { mark: self.mark });
      return saved;
    }
    if (free) job.trace.offer('S3', 'as-saved', {}, () => ({ like: saved }));
  }
  if (copy) return followCopy(job, copy, relatives);
  const [edition] = relatives.otherEditions;
  return edition && markEdition(job, code, edition, relatives);
}

function newBookMark(job: Job, code: Code, firstMark: string): string {
  const { shelf, trace, variation } = job;
  if (job.byTitle) return code.newEntryMark(job, variation.authorMark ?? firstMark);
  const precedent = variation.fresh || variation.authorMark ? undefined : findPrecedent(job, code, firstMark);
  if (precedent) noteDeparture(job, code, precedent, firstMark);
  else notePossibleSameAuthor(job, code);
  offerMarksElsewhere(job, code);

  const wanted = variation.authorMark ?? firstMark;
  const authorMark = precedent ?? (variation.samePerson ? wanted : code.newEntryMark(job, wanted));
  const inUse = (other: Shelved): boolean => markKey(code.authorPart(other.mark)) === markKey(authorMark);
  if (!shelf.withStem(stemOf(authorMark)).some(inUse) && !shelf.withMark(authorMark)) return authorMark;
  const title = job.title();
  if (title) return code.workMark(job, authorMark, title);
  trace.warn('S2', 'title-needed', { mark: authorMark });
  return authorMark;
}

function noteDeparture(job: Job, code: Code, mark: string, firstMark: string): void {
  if (code.fits(job, mark, firstMark)) return;
  job.trace.warn('S4', 'departs-from-table', { mark: code.authorPart(mark), tableMark: firstMark });
  job.trace.offer('S4', 'by-table', {}, () => ({ fresh: true }));
}
