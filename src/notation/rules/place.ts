/** The order in which the shelf rules and a code's own rules are tried. */
import { markKey, stemOf } from '../shelf/call-number';
import { yearOf } from '../../shelf/identity';
import type { Shelved } from '../shelf/shelf';
import type { Code } from './code';
import { aboutMark, workMark } from './further-work';
import { type Job, type Marking, markingKey } from './job';
import { listedSymbol, seriesMark } from './listed';
import { markUnderOwnNumber } from './own-number';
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
  const { variation, request, style, trace } = job;
  if (variation.like) return variation.like;
  const relatives = findRelatives(job);
  const withYear = (marking: Marking): Marking => {
    const edition = style.year === 'always' ? yearOf(request.year) : undefined;
    if (edition) trace.step(code.rules.edition, 'year-always', { edition });
    return { ...marking, edition };
  };
  if (variation.givenMark) return withYear({ mark: givenMark(job, code, variation.givenMark, relatives) });

  const plan = planFor(job, code);
  const isNew = variation.fresh || variation.newWork || variation.authorMark !== undefined;
  const known = isNew ? undefined : knownBook(job, code, plan, relatives);
  if (known) return known;
  noteLookalike(job, relatives);
  return withYear(plan.markNewBook());
}

/** How a book is marked if the class does not have it yet, and whether a mark on the shelf agrees with that. */
interface Plan {
  fits(mark: string): boolean;
  noteDeparture(mark: string): void;
  markNewBook(): Marking;
}

function planFor(job: Job, code: Code): Plan {
  const { request, style, house } = job;
  const isArranged = style.bySeries || house.symbols.length > 0 || request.ownNumber;
  const arrangement = (on: Job): Marking | undefined => {
    const mark = seriesMark(on) ?? listedSymbol(on, code);
    return mark ? { mark } : request.ownNumber ? markUnderOwnNumber(on, code) : undefined;
  };
  // Tried aside, since its steps belong in the answer only if the book turns out to be new.
  const arranged = isArranged ? arrangement({ ...job, trace: job.trace.aside() }) : undefined;
  if (arranged) {
    return {
      fits: (mark) =>
        markKey(mark).charAt(0) === markKey(arranged.mark).charAt(0) &&
        !/^\p{L}\d\d/u.test(request.ownNumber ? mark : ''),
      noteDeparture: () => undefined,
      markNewBook: () => arrangement(job) ?? arranged,
    };
  }
  if (style.bySeries) seriesMark(job);
  const firstMark = code.firstMark(job);
  const fits = (mark: string): boolean => code.fits(mark, firstMark);
  const noteDeparture = (mark: string): void => {
    if (fits(mark)) return;
    job.trace.warn('S4', 'departs-from-table', { mark: stemOf(mark), tableMark: firstMark });
    job.trace.offer('S4', 'by-table', {}, () => ({ fresh: true }));
  };
  const markNewBook = (): Marking => {
    const mark = newBookMark(job, code, firstMark, noteDeparture);
    code.review?.(job, mark);
    return { mark };
  };
  return { fits, noteDeparture, markNewBook };
}

function givenMark(job: Job, code: Code, mark: string, relatives: Relatives): string {
  const holder = job.shelf.withMark(mark);
  if (!holder || relatives.copies.includes(holder)) return mark;
  return newBookMark({ ...job, variation: { authorMark: stemOf(mark) } }, code, stemOf(mark));
}

function knownBook(job: Job, code: Code, plan: Plan, relatives: Relatives): Marking | undefined {
  const fits = ({ mark }: Shelved): boolean => plan.fits(mark);
  const [copy] = relatives.copies;
  const { self } = job.shelf;
  if (self) {
    const saved = markingOf(self);
    const isCopy = (other: Shelved): boolean => markingKey(markingOf(other)) === markingKey(saved);
    const followsAuthor = ownMarks(job, code).some(
      (mark) => markKey(mark) === markKey(code.authorPart(self, job)),
    );
    const free = sharers(job, saved, relatives).length === 0;
    const sound = copy
      ? relatives.copies.some(isCopy) || (fits(self) && !fits(copy))
      : fits(self) || followsAuthor;
    if (free && sound) {
      job.trace.decide('S3', 'kept', { mark: self.mark });
      plan.noteDeparture(self.mark);
      return saved;
    }
    if (free) job.trace.offer('S3', 'as-saved', {}, () => ({ like: saved }));
  }
  const [edition] = relatives.otherEditions;
  const marking = copy
    ? followCopy(job, copy, relatives)
    : edition && markEdition(job, code, edition, relatives);
  if (marking) plan.noteDeparture(marking.mark);
  return marking;
}

function newBookMark(
  job: Job,
  code: Code,
  firstMark: string,
  noteDeparture?: (mark: string) => void,
): string {
  const { shelf, trace, variation, roles, style } = job;
  const wanted = variation.authorMark ?? firstMark;
  if (job.byTitle) return code.newEntryMark(job, wanted);
  const precedent = variation.fresh || variation.authorMark ? undefined : findPrecedent(job, code, firstMark);
  if (precedent) noteDeparture?.(precedent);
  else notePossibleSameAuthor(job, code);
  offerMarksElsewhere(job, code);

  const entryMark = precedent ?? (variation.samePerson ? wanted : code.newEntryMark(job, wanted));
  if (roles.isAbout) return aboutMark(job, code, entryMark);
  // Books about the author leave his bare mark to him.
  const usesMark = (other: Shelved): boolean =>
    !other.isAbout && markKey(code.authorPart(other, job)) === markKey(entryMark);
  const inUse = shelf.withStem(stemOf(entryMark)).some(usesMark) || shelf.withMark(entryMark) !== undefined;
  const title = inUse || style.titleLetter === 'always' ? job.title() : undefined;
  if (title) return workMark(job, code, entryMark, title, !inUse);
  if (inUse) trace.warn('S2', 'title-needed', { mark: entryMark });
  return entryMark;
}
