/** The names on a shelf, and which of them are one author's. */
import { namesNoAuthor } from '../names/no-author';
import { memoised } from '../text/collections';
import { wordsOf } from '../text/spelling';
import type { AuthorType, Book } from './book';
import { Index } from './growing';
import {
  type AuthorIdentity,
  authorIdentity,
  authorTypeOf,
  compareAuthors,
  type Likeness,
  withoutFamily,
} from './identity';

export type Name = Pick<Book, 'author' | 'authorType'>;

/** Empty for an entry by title. */
export const nameKey = ({ author, authorType }: Name): string =>
  !author || namesNoAuthor(author) ? '' : authorType ? `${author}\n${authorType}` : author;

export const subjectOf = ({ about }: Book): Name | undefined =>
  about?.trim() ? { author: withoutFamily(about) } : undefined;

const ANY = '*';
const UNSTATED = '';
// A bare common surname may be any of hundreds, and a few are enough to raise the doubt.
const MOST_LOOKALIKES = 100;
// So few are quicker to compare than to index.
const FEW = 6;

const initials = (words: string[]): string[] => words.map((word) => word.charAt(0));

const pairs = (seconds: string[], forenames: string[]): string[] =>
  seconds.flatMap((second) => forenames.map((forename) => `${second}|${forename}`));

/** What a slip in the entry word leaves as it was, and what a slip in another word does. */
const otherWords = (core: string[]): string => `=${core.slice(1).join(' ')}`;
const otherInitials = (core: string[]): string => `~${initials(core.slice(1)).join('')}`;

/** Beside its forms, a name is filed by the initials that a fuller or shorter form of it must share. */
function filedUnder({ forms, surnames, forenames, core }: AuthorIdentity): string[] {
  const firsts = forenames.length > 0 ? initials(forenames) : [''];
  const byInitials = surnames.length > 0 ? pairs([surnames[1]?.charAt(0) ?? '', ANY], [...firsts, ANY]) : [];
  return [...forms, ...byInitials, otherWords(core), otherInitials(core)];
}

function soughtUnder({ surnames, forenames, core }: AuthorIdentity): string[] {
  if (surnames.length === 0) return [otherInitials(core)];
  const orAbsent = (given: string[]): string[] => (given.length > 0 ? [...initials(given), ''] : [ANY]);
  return [...pairs(orAbsent(surnames.slice(1, 2)), orAbsent(forenames)), otherWords(core)];
}

export class Names {
  private readonly all: Name[] = [];
  private readonly known = new Set<string>();
  private readonly byWord = new Index(
    () => this.all,
    ({ author = '' }) => wordsOf(author),
  );

  // Kept as long as the shelf, since a large one has more names than `authorIdentity` remembers.
  private readonly identities = memoised((type) =>
    memoised(
      (author) => authorIdentity({ author, authorType: (type || undefined) as AuthorType }) as AuthorIdentity,
    ),
  );

  // Reading a name is the dear part of reading a shelf, so only those that have the word asked for are read.
  private readonly withWord = memoised((type) =>
    memoised(
      (word) =>
        new Index(
          () => this.byWord.get(word),
          (name) => filedUnder(this.identity(name, type)),
        ),
    ),
  );

  add(name: Name | undefined): void {
    const key = name && nameKey(name);
    if (!name || !key || this.known.has(key)) return;
    this.known.add(key);
    this.all.push(name);
  }

  /** By `nameKey`, the names that are or may be this one. Beside a body, a name of no stated type is taken for one. */
  like(name: Name): Map<string, Likeness> {
    if (!nameKey(name)) return new Map([['', 'yes']]);
    const found = new Map<string, Likeness>();
    if (this.all.length === 0) return found;
    const ownType = authorTypeOf(name);
    const type = ownType === 'person' ? UNSTATED : ownType;
    const own = this.identity(name, type);
    const among = (word: string | undefined, keys: () => string[]): readonly Name[] => {
      const names = word === undefined ? [] : this.byWord.get(word);
      if (word === undefined || names.length <= FEW) return names;
      const index = this.withWord(type)(word);
      return keys().flatMap((key) => index.get(key).slice(-MOST_LOOKALIKES));
    };
    const candidates = [
      ...among(own.core[0] ?? wordsOf(name.author ?? '')[0], () => [...own.forms, ...soughtUnder(own)]),
      ...among(this.rarest(own.core.slice(1)), () => [otherWords(own.core)]),
    ];
    for (const other of new Set(candidates)) {
      const likeness = compareAuthors(own, this.identity(other, type));
      if (likeness !== 'no') found.set(nameKey(other), likeness);
    }
    return found;
  }

  private rarest(words: string[]): string | undefined {
    const count = (word: string): number => this.byWord.get(word).length;
    return words.sort((a, b) => count(a) - count(b))[0];
  }

  private identity({ author = '', authorType }: Name, otherwise: string): AuthorIdentity {
    return this.identities(authorType ?? otherwise)(author);
  }
}
