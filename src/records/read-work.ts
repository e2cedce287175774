/** What kind of work a book is taken for, alike in a file, in a form and on a shelf. */
import { standsForName } from '../notation/own-class';
import type { MarkRequest } from '../notation/types';
import type { Description } from './description';
import { inferKind, type InferredKind } from './work-kind';

export function readKind(
  { book, evidence }: Description,
  classNumber: string | undefined,
  typed: Pick<MarkRequest, 'kind' | 'about'> = {},
): InferredKind {
  const inferred: InferredKind = evidence ? inferKind(evidence, book, classNumber) : { kind: 'work' };
  const about = typed.about ?? inferred.about;
  if (about !== inferred.about) inferred.aboutForenameEntry = undefined;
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

/** For a book that nobody is asked about. */
export function readWork(
  description: Description,
  classNumber: string | undefined,
): Omit<InferredKind, 'source'> {
  const work = readKind(description, classNumber);
  delete work.source;
  return work;
}
