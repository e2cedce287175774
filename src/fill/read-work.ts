/** What kind of work a fill takes the book for, and whether its class already stands for an author. */
import type { House } from '../notation/house';
import { judgeOwnNumber } from '../call-number/class-kinds';
import type { MarkRequest } from '../notation/types';
import { readName } from '../names/read-name';
import type { Description } from '../records/description';
import { inferKind, type InferredKind } from '../records/work-kind';
import type { Typed } from './types';

export function readKind(
  { book, evidence }: Description,
  classNumber: string | undefined,
  typed: Typed,
): InferredKind {
  const inferred: InferredKind = evidence ? inferKind(evidence, book, classNumber) : { kind: 'work' };
  const about = typed.about ?? inferred.about;
  if (typed.kind) return { ...inferred, about, kind: typed.kind, source: undefined };
  // A book by somebody else, in the class of the person that it is about, is a study of him.
  const inSubjectsClass =
    inferred.kind === 'work' &&
    !inferred.source &&
    about &&
    classNumber &&
    judge(classNumber, about) === 'yes';
  return inSubjectsClass && judge(classNumber, book.author) !== 'yes'
    ? { ...inferred, kind: 'criticism', source: 'class' }
    : { ...inferred, about };
}

function judge(classNumber: string, name: string | undefined): ReturnType<typeof judgeOwnNumber> {
  return judgeOwnNumber(classNumber, readName(name ?? '').readings[0]?.surnames.join(' ') ?? '');
}

/** `undefined` when only the cataloguer can say. */
export function readOwnNumber(request: MarkRequest, house: House): boolean | undefined {
  const { class: classNumber = '', kind = 'work', about, author } = request;
  const name = kind === 'work' || kind === 'translation' ? author : (about ?? author);
  const judged =
    name?.trim() && (request.authorType ?? 'person') === 'person' ? judge(classNumber, name) : 'no';
  return (
    request.ownNumber ??
    house.standsForAuthor(classNumber) ??
    (judged === 'unsure' ? undefined : judged === 'yes')
  );
}
