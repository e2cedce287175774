/** Whether two descriptions are of one author, one work or one edition. */
import { bodyType, firstBodyOf, isLegalForm } from '../names/bodies';
import { namesNoAuthor } from '../names/no-author';
import { readNameOnce } from '../names/read-name';
import type { PersonalName } from '../names/types';
import { agreeAsFarAsGiven, differByASlip, omitsFirstForename } from '../names/variants';
import { memoised, MOST_REMEMBERED } from '../text/collections';
import { spellFigures } from '../text/numbers';
import { languageCode } from '../text/language-codes';
import { fold, splitWords, wordsOf } from '../text/spelling';
import type { AuthorType, Book } from './book';

/** `perhaps` is treated as `no`, since a shared call number is the worse mistake, and is pointed out. */
export type Likeness = 'yes' | 'perhaps' | 'no';

export interface AuthorIdentity extends Pick<PersonalName, 'birthYear' | 'generation'> {
  /** The name in direct order, once for each way to read it. */
  forms: string[];
  surnames: string[];
  forenames: string[];
  /** The words that no variant leaves out, the entry word first. */
  core: string[];
  /** What a body adds in brackets: a place, an acronym. */
  qualifier?: string;
}

const bodyTypeOnce = memoised(bodyType, MOST_REMEMBERED);

/** The stated type, or else the one that the name plainly has. */
export function authorTypeOf({ author = '', authorType }: Book): AuthorType {
  return authorType ?? bodyTypeOnce(author) ?? 'person';
}

export function authorIdentity(book: Book): AuthorIdentity | undefined {
  const { author = '' } = book;
  if (namesNoAuthor(author)) return undefined;
  const type = authorTypeOf(book);
  return type === 'person' ? personIdentityOnce(author) : bodyIdentity(author, type);
}

const LINKING_WORD = /^(?:de|del|el|la|las|los|y|para|the|of|and|for)$/;
const CLOSING_INITIALS = /[\s,](?:s\.? ?a\.?(?: ?[ac]\.?)?|s\.? ?r?\.? ?l\.?|e\.?i\.?r\.?l\.?|co\.?)\s*$/i;
const CLOSING_ACRONYM = /\s[-–]\s?\p{Lu}{3,}\.?\s*$/u;

const telling = (words: string[]): string[] => words.filter((word) => !LINKING_WORD.test(word));

function bodyIdentity(author: string, type: AuthorType): AuthorIdentity {
  const name = firstBodyOf(author);
  const unqualified = name.replace(type === 'meeting' ? /\(.*/s : /\([^()]*\)?/g, ' ');
  // A meeting's number, date and place tell its sessions apart, not its author.
  const forms = [author, type === 'meeting' ? unqualified : name].map((form) => wordsOf(form).join(' '));
  const words = wordsOf(unqualified.replace(CLOSING_ACRONYM, '').replace(CLOSING_INITIALS, ''));
  const core = telling(words).filter((word) => !isLegalForm(word));
  const qualifier = wordsOf(/\(([^()]*)/.exec(name)?.[1] ?? '').join(' ');
  return { forms, surnames: [], forenames: [], core, qualifier };
}

function personIdentity(author: string): AuthorIdentity {
  const { readings, form, birthYear, generation } = readNameOnce(author);
  const read = readings.slice(0, form === 'heading' ? 1 : 2).map(({ surnames, forenames }) => ({
    surnames: wordsOf(surnames.join(' ')),
    forenames: wordsOf(forenames),
  }));
  const forms = read.map(({ surnames, forenames }) => [...forenames, ...surnames].join(' '));
  // The whole text too, because a shelf list seldom says that an author is a body.
  forms.push(wordsOf(author).join(' '));
  const { surnames = [], forenames = [] } = read[0] ?? {};
  return { forms, surnames, forenames, core: telling([...surnames, ...forenames]), birthYear, generation };
}

const personIdentityOnce = memoised(personIdentity, MOST_REMEMBERED);

export function withoutFamily(name: string): string {
  return name.replace(/^\s*familia\s+(?=\S)|(?<=\S)[\s,(]+(?:familia|family)\b.*$/i, '');
}

export function compareAuthors(a: AuthorIdentity | undefined, b: AuthorIdentity | undefined): Likeness {
  if (!a || !b) return a === b ? 'yes' : 'no';
  if (a.birthYear && b.birthYear && a.birthYear !== b.birthYear) return 'no';
  if (differ(a.generation, b.generation)) return 'no';
  if (!a.forms.some((form) => form && b.forms.includes(form))) return areVariants(a, b) ? 'perhaps' : 'no';
  // The bare name is as often the father's as the son's.
  const onlyOneIsSon = (a.generation === 'younger') !== (b.generation === 'younger');
  return onlyOneIsSon && !(a.birthYear && b.birthYear) ? 'perhaps' : 'yes';
}

/** Rule L4. */
function areVariants(a: AuthorIdentity, b: AuthorIdentity): boolean {
  if (differ(a.qualifier, b.qualifier) || a.core.length === 0) return false;
  const sameSurnames =
    a.surnames.length > 0 && a.surnames[0] === b.surnames[0] && agreeAsFarAsGiven(a.surnames, b.surnames);
  const forenamesAgree = (): boolean =>
    agreeAsFarAsGiven(a.forenames, b.forenames) || omitsFirstForename(a.forenames, b.forenames);
  return (
    (sameSurnames && forenamesAgree()) || a.core.join() === b.core.join() || differByASlip(a.core, b.core)
  );
}

/** Dates, a role, a statement or a co-author. */
const MAY_HOLD_MORE = /[\d(;:&/]|,.*,| (?:[ye]t?|[-–]|de|por) /;

function nameWords(name: string): string[] {
  const [reading] = MAY_HOLD_MORE.test(name) ? readNameOnce(name).readings : [];
  return wordsOf(reading ? `${reading.surnames.join(' ')} ${reading.forenames}` : name);
}

/** The same for a name in any order, with or without its dates. It is part of the stored list's format. */
export const wordsKey = (name: string): string => nameWords(name).sort().join(' ');

/** The same for a name direct or inverted, which only rotates its words; García López is not López García. */
export function authorKey(name: string): string {
  const words = nameWords(name);
  const least = words.reduce((one, other) => (other < one ? other : one), words[0] ?? '');
  const rotations = words.flatMap((word, at) =>
    word === least ? words.slice(at).concat(words.slice(0, at)).join(' ') : [],
  );
  return rotations.sort()[0] ?? '';
}

export interface TitleIdentity {
  whole: string;
  /** Without its subtitle. */
  proper: string;
}

const STATEMENT = /\s\/(?:\s.*|$)/s;

/** C, C++ and C# are three books. */
const titleKey = (text: string): string =>
  splitWords(spellFigures(text).replace(/[+#]/g, (sign) => (sign === '+' ? ' mas ' : ' sharp '))).join(' ');

export function titleIdentity(title: string | undefined): TitleIdentity | undefined {
  const beforeStatement = fold(title ?? '').replace(STATEMENT, '');
  const whole = titleKey(beforeStatement);
  const subtitleAt = beforeStatement.search(/[:;=]/);
  return whole
    ? { whole, proper: subtitleAt < 0 ? whole : titleKey(beforeStatement.slice(0, subtitleAt)) }
    : undefined;
}

export function compareTitles(a: TitleIdentity | undefined, b: TitleIdentity | undefined): Likeness {
  if (!a || !b) return 'no';
  if (a.whole === b.whole) return 'yes';
  return a.whole === b.proper || a.proper === b.whole ? 'perhaps' : 'no';
}

export function yearOf(text: number | string | undefined): string | undefined {
  return /(?<!\d)(?:1[4-9]|20)\d\d(?!\d)/.exec(String(text ?? ''))?.[0];
}

const PUBLISHER_FILLER =
  /^(?:editorial|editora|editores|ediciones|edicion|edit|eds?|el|la|los|las|the|s|a|c|sa|sac|srl|inc|ltda?)$/;

/** The words that name a publisher: "Editorial Horizonte, S.A." is Horizonte. None for "[s.n.]". */
export function publisherWords(publisher: string | undefined): string[] {
  const words = wordsOf(publisher ?? '');
  if (/^(?:s [ne]$|editor(?:ial)? no identificad|publisher not identified)/.test(words.join(' '))) return [];
  const telling = words.filter((word) => !PUBLISHER_FILLER.test(word));
  return telling.length > 0 ? telling : words;
}

/** Unknown values never tell books apart. */
export function differ(a: string | undefined, b: string | undefined): boolean {
  return Boolean(a && b && a !== b);
}

export function otherLanguage(a: Book, b: Book): boolean {
  return differ(languageCode(a.language), languageCode(b.language));
}

export function otherPublisher(a: Book, b: Book): boolean {
  return differ(publisherWords(a.publisher).join(''), publisherWords(b.publisher).join(''));
}
