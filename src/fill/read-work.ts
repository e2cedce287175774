/** What kind of work a fill takes the book for. */
import { standsForName } from '../notation/own-class';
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
    standsForName(classNumber, about) === 'yes';
  return inSubjectsClass && standsForName(classNumber, book.author) !== 'yes'
    ? { ...inferred, kind: 'criticism', source: 'class' }
    : { ...inferred, about };
}
