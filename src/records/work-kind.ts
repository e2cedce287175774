/** What kind of work a record describes, and whom it is about. */
import { isBiographyClass } from '../call-number/class-kinds';
import { authorIdentity, compareAuthors } from '../shelf/identity';
import { fold } from '../text/spelling';
import type { MarkRequest, WorkKind } from '../notation/types';

/** The parts of a record that bear on it, alike for MARC 21 and UNIMARC. */
export interface KindEvidence {
  /** Each person or family that it is about, with the work named and the subdivisions. */
  subjects: { name: string; isFamily: boolean; title?: string; subdivisions: string[] }[];
  /** Genre terms, and the form subdivisions of its other subjects. */
  genres: string[];
  /** By the fixed field. */
  isImaginative: boolean;
  biographyCode: string;
  uniformTitle?: { title: string; form?: string; language?: string };
  originalLanguage?: string;
  isTranslation: boolean;
  /** Added entries, with their relator terms and codes. */
  contributors: { name: string; roles: string }[];
}

export type KindSource =
  'subdivision' | 'biography-code' | 'family' | 'class' | 'title' | 'translation' | 'fiction';

export interface InferredKind extends Pick<
  MarkRequest,
  'about' | 'aboutTitle' | 'editor' | 'originalTitle' | 'originalLanguage'
> {
  kind: WorkKind;
  source?: KindSource;
}

const IMAGINATIVE =
  /^(?:novelas?|ficcion|fiction|ficcao|romans?|cuentos|relatos|poesias?|poetry|poemas|teatro|drama|historietas|comic|(?:literatura|juvenile) (?:infantil|juvenil|fiction)|biographical fiction)\b/;
const BY_SUBDIVISION: [RegExp, WorkKind][] = [
  [/^autobiogra/, 'autobiography'],
  [/^(?:bio-?)?bibliogra/, 'bibliography'],
  [/^(?:concordan|diccionari|dictionar|glosari)/, 'concordance'],
  [/^(?:genealog|famil)/, 'genealogy'],
  [/^(?:homenaje|aniversario|centenario|anniversar|miscelane|necrolog)/, 'miscellany'],
  [/^(?:critic|historia y critica|history and criticism|interpretac)/, 'criticism'],
  [/^(?:biogra|vida|infancia|childhood)/, 'biography'],
];
const COLLECTIONS: [RegExp, WorkKind][] = [
  [
    /^(?:obras?|poesias?|teatro|cuentos|narrativa)(?: \w+)? (?:escogid|select|reunid)|^(?:poesias?|teatro|cuentos|narrativa|obra \w+) complet|^selected works/,
    'partial-collection',
  ],
  [/^(?:the )?(?:obras? completas?|complete works|collected works)\b/, 'complete-works'],
  [/^(?:antologia|anthology|paginas escogidas|seleccion)\b/, 'anthology'],
];
const EDITOR =
  /\b(?:ed|eds|edt|editor\w*|com|comp|compila\w+|compiler|recopila\w+|antolog\w+|sel|selec\w+|340|220)\b/;
const TRANSLATOR = /\b(?:tr|trl|trad|tradu\w+|translator|730)\b/;

export function inferKind(
  evidence: KindEvidence,
  book: Pick<MarkRequest, 'author' | 'title'>,
  classNumber = '',
): InferredKind {
  const [subject] = evidence.subjects;
  const named = (role: RegExp): string | undefined =>
    evidence.contributors.find(({ roles }) => role.test(fold(roles)))?.name;
  const people = { about: subject?.name, aboutTitle: subject?.title, editor: named(EDITOR) };
  const about = subject && aboutKind(evidence, book, classNumber);
  if (about && about.kind !== 'work') return { ...people, ...about };

  const collection = book.author ? collectionKind(evidence, book.title ?? '') : undefined;
  // The subject of a collection of the author's own writings is not whose collection it is.
  if (collection) return { kind: collection, source: 'title', editor: people.editor };
  const { uniformTitle, originalLanguage } = evidence;
  if (evidence.isTranslation || uniformTitle?.language || named(TRANSLATOR)) {
    return {
      ...people,
      kind: 'translation',
      source: 'translation',
      editor: named(TRANSLATOR),
      originalTitle: uniformTitle?.title,
      originalLanguage,
    };
  }
  return { ...people, kind: 'work', source: about?.source };
}

function aboutKind(
  evidence: KindEvidence,
  book: Pick<MarkRequest, 'author'>,
  classNumber: string,
): Pick<InferredKind, 'kind' | 'source'> {
  const { subjects, biographyCode } = evidence;
  const [{ name = '', isFamily = false, title = '' } = {}] = subjects;
  const subdivisions = subjects
    .filter((other) => other.name === name)
    .flatMap((other) => other.subdivisions.map(fold));
  const genres = evidence.genres.map(fold);
  if (evidence.isImaginative || [...subdivisions, ...genres].some((term) => IMAGINATIVE.test(term)))
    return { kind: 'work', source: 'fiction' };
  // A book about several people belongs under none of them.
  const isCollective =
    biographyCode === 'c' ||
    (new Set(subjects.map((other) => other.name)).size > 2 && !isFamily && !/[ab]/.test(biographyCode));
  if (isCollective) return { kind: 'work' };

  const isHimself = compareAuthors(authorIdentity(book), authorIdentity({ author: name })) === 'yes';
  const life: WorkKind = isHimself ? 'autobiography' : 'biography';
  if (isFamily) return { kind: 'genealogy', source: 'family' };
  const stated = BY_SUBDIVISION.find(([pattern]) => subdivisions.some((term) => pattern.test(term)))?.[1];
  if (title && !isHimself && (stated ?? 'criticism') === 'criticism')
    return { kind: 'partial-criticism', source: 'subdivision' };
  if (stated)
    return {
      kind: stated === 'biography' || stated === 'autobiography' ? life : stated,
      source: 'subdivision',
    };
  if (/[ab]/.test(biographyCode)) return { kind: life, source: 'biography-code' };
  if (genres.some((term) => /^(?:auto)?biogra/.test(term))) return { kind: life, source: 'subdivision' };
  return isBiographyClass(classNumber) ? { kind: life, source: 'class' } : { kind: 'work' };
}

function collectionKind({ uniformTitle }: KindEvidence, title: string): WorkKind | undefined {
  if (/^sele/.test(fold(uniformTitle?.form ?? ''))) return 'anthology';
  if (/^(?:obras|works)\W*$/.test(fold(uniformTitle?.title ?? ''))) return 'complete-works';
  return COLLECTIONS.find(([pattern]) => pattern.test(fold(title)))?.[1];
}
