/** Whether two descriptions are of one author, one work or one edition. */
import { readName } from '../names/read-name';
import { spellFigures } from '../text/numbers';
import { languageCode } from '../text/language-codes';
import { fold, splitWords, wordsOf } from '../text/spelling';
import type { Book } from './book';

/** `perhaps` is treated as `no`, since a shared call number is the worse mistake, and is pointed out. */
export type Likeness = 'yes' | 'perhaps' | 'no';

export interface AuthorIdentity {
  /** The name in direct order, once for each way to read it. */
  forms: string[];
  surnames: string[];
  forenames: string[];
  birthYear?: number;
}

export function authorIdentity({ author, authorType }: Book): AuthorIdentity | undefined {
  if (!author?.trim()) return undefined;
  const whole = wordsOf(author);
  if (authorType === 'body' || authorType === 'meeting') {
    // A meeting's number, date and place tell its sessions apart, not its author.
    const name = authorType === 'meeting' ? wordsOf(author.replace(/\(.*/s, '')) : whole;
    return { forms: [whole.join(' '), name.join(' ')], surnames: [], forenames: [] };
  }
  const { readings, form, birthYear } = readName(author);
  const read = readings.map(({ surnames, forenames }) => ({
    surnames: wordsOf(surnames.join(' ')),
    forenames: wordsOf(forenames),
  }));
  const forms = read
    .slice(0, form === 'heading' ? 1 : 2)
    .map(({ surnames, forenames }) => [...forenames, ...surnames].join(' '));
  // The whole text too, because a shelf list seldom says that an author is a body.
  return { forms: [...forms, whole.join(' ')], surnames: [], forenames: [], ...read[0], birthYear };
}

export function withoutFamily(name: string): string {
  return name.replace(/^\s*familia\s+(?=\S)|(?<=\S)[\s,(]+(?:familia|family)\b.*$/i, '');
}

export function compareAuthors(a: AuthorIdentity | undefined, b: AuthorIdentity | undefined): Likeness {
  if (!a || !b) return a === b ? 'yes' : 'no';
  if (a.birthYear && b.birthYear && a.birthYear !== b.birthYear) return 'no';
  if (a.forms.some((form) => form && b.forms.includes(form))) return 'yes';
  const sameSurnames =
    a.surnames.length > 0 && agreeAsFarAsGiven(a.surnames, b.surnames) && a.surnames[0] === b.surnames[0];
  return sameSurnames && agreeAsFarAsGiven(a.forenames, b.forenames) ? 'perhaps' : 'no';
}

/** `J.` and `Julio César`; `Vargas` and `Vargas Llosa`. */
function agreeAsFarAsGiven(a: string[], b: string[]): boolean {
  return a.slice(0, b.length).every((word, index) => {
    const other = b[index] ?? '';
    return word === other || (Math.min(word.length, other.length) === 1 && word[0] === other[0]);
  });
}

function nameWords(name: string): string[] {
  const [reading] = /[\d(;&/]|,.*,| [ye]t? /.test(name) ? readName(name).readings : [];
  return wordsOf(reading ? `${reading.surnames.join(' ')} ${reading.forenames}` : name);
}

/** The same for a name in any order, with or without its dates. It is part of the stored list's format. */
export const wordsKey = (name: string): string => nameWords(name).sort().join(' ');

/** The same for a name direct or inverted, which only rotates its words; García López is not López García. */
export function authorKey(name: string): string {
  const words = nameWords(name);
  const rotations = words.map((_word, at) => [...words.slice(at), ...words.slice(0, at)].join(' '));
  return rotations.sort()[0] ?? '';
}

export interface TitleIdentity {
  whole: string;
  /** Without its subtitle. */
  proper: string;
}

export function titleIdentity(title: string | undefined): TitleIdentity | undefined {
  const [beforeStatement = ''] = fold(title ?? '').split(/\s\/(?:\s|$)/);
  // C, C++ and C# are three books.
  const key = (text: string): string =>
    splitWords(spellFigures(text).replaceAll('+', ' mas ').replaceAll('#', ' sharp ')).join(' ');
  const whole = key(beforeStatement);
  return whole ? { whole, proper: key(beforeStatement.split(/[:;=]/)[0] ?? '') } : undefined;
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
