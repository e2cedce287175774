/** Whose name the mark is made from, and whose initial follows it. */
import { namesNoAuthor } from '../../names/no-author';
import { refuse } from '../../text/refusal';
import { authorIdentity, compareAuthors, withoutFamily } from '../../shelf/identity';
import type { Book, MarkRequest, WorkKind } from '../types';

export type Heading = Pick<
  MarkRequest,
  'author' | 'authorType' | 'forenameEntry' | 'nameOrder' | 'jurisdiction' | 'language'
>;

export interface Roles {
  /** Absent in an entry by title. */
  heading?: Heading;
  /** The book is about the heading's person, or is a collection of him made by somebody else. */
  isAbout: boolean;
  writer?: Heading;
}

const OWN_WRITINGS: WorkKind[] = ['autobiography', 'anthology', 'partial-collection', 'complete-works'];

const given = (text: string | undefined): string | undefined => (text?.trim() ? text : undefined);

/** Throws `Refused` for a book about somebody who is not named. */
export function castRoles(request: MarkRequest, profile = request.profile): Roles {
  const { kind = 'work', ownNumber } = request;
  const author: Heading | undefined = namesNoAuthor(request.author) ? undefined : request;
  // Subject rule 4 of 1947: an autobiography takes no symbol but its author's.
  const ignoresEditor = kind === 'autobiography' && profile === 'malaga-1947';
  const editor: Book | undefined =
    ignoresEditor || namesNoAuthor(request.editor) ? undefined : { author: request.editor };
  const about = given(request.about);
  if (kind === 'work') return { heading: author, isAbout: false };
  if (kind === 'translation') return { heading: author, isAbout: false, writer: editor };
  if (!about) {
    if (OWN_WRITINGS.includes(kind))
      return { heading: author, isAbout: Boolean(author && editor), writer: editor };
    if (!ownNumber) refuse('no-subject', {});
    return { isAbout: true, writer: author ?? editor };
  }
  const heading = {
    author: withoutFamily(about),
    authorType: request.aboutType,
    forenameEntry: request.aboutForenameEntry,
  };
  const byHimself =
    kind === 'autobiography' || compareAuthors(authorIdentity(heading), authorIdentity(request)) === 'yes';
  const writer = byHimself ? editor : (author ?? editor);
  return { heading, isAbout: Boolean(writer) || !(byHimself || OWN_WRITINGS.includes(kind)), writer };
}
