/** The classes that a library has given to a book's author and to titles like its own. */
import type { CallNumber } from '../call-number/call-number';
import { searchWords } from '../decimal/words';
import type { Book, ShelfItem } from '../shelf/book';
import { authorIdentity, compareAuthors } from '../shelf/identity';
import { callNumbersOf } from '../shelf/standing';
import { appendTo, memoised } from '../text/collections';

export type Sought = Pick<Book, 'author' | 'title'>;

export interface Witness extends Sought {
  sameAuthor: boolean;
}

export interface OwnClass {
  /** As the library writes it, without a collection's prefix. */
  class: string;
  /** The few that speak most for it. */
  books: Witness[];
}

/** So many of the latest books are read for each word of a title. */
export const BOOKS_PER_WORD = 40;
const [MOST_WORDS, SHORTEST_WORD, LONGEST_TITLE] = [5, 3, 300];
const [MOST_CLASSES, MOST_WITNESSES] = [4, 3];
// Beside a title's likeness, which is 1 for the same words.
const FOR_AUTHOR = { yes: 0.5, perhaps: 0.35, no: 0 };
const LEAST_LIKENESS = 0.15;
// Each further book of a class counts for this share of the one before.
const FADING = 0.75;
const ACCESSION_NUMBER = /^\d{5}/;

const stemsOfWord = (word: string): string[] =>
  searchWords(word).flatMap(({ stem }) => (stem.length >= SHORTEST_WORD ? [stem] : []));

/** A title's first telling words. `stemsOf` lets a whole list share the work. */
export function titleStems(title = '', stemsOf = stemsOfWord): string[] {
  const [proper = ''] = title.slice(0, LONGEST_TITLE).split(' / ');
  return [...new Set(proper.split(' ').flatMap((word) => stemsOf(word)))].slice(0, MOST_WORDS);
}

const isClassed = ({ classNumber, scheme }: CallNumber): boolean =>
  classNumber !== '' && scheme !== 'other' && !ACCESSION_NUMBER.test(classNumber);

/** For a stored list: the latest classed books that have each word, one copy of each. */
export function booksByStem(
  items: readonly ShelfItem[],
  callNumbers: readonly CallNumber[],
): Map<string, ShelfItem[]> {
  const books = new Map<string, ShelfItem[]>();
  const seen = new Set<string>();
  const stemsOf = memoised(stemsOfWord);
  for (let at = items.length - 1; at >= 0; at--) {
    const [{ callNumber, author, title }, read] = [items[at] as ShelfItem, callNumbers[at] as CallNumber];
    const key = `${read.classKey}\t${title}`;
    if (!isClassed(read) || seen.has(key)) continue;
    seen.add(key);
    const book = { callNumber, author, title };
    for (const stem of titleStems(title, stemsOf))
      if ((books.get(stem)?.length ?? 0) < BOOKS_PER_WORD) appendTo(books, stem, book);
  }
  return books;
}

interface Classed extends Sought {
  read: CallNumber;
  stems: string[];
}

/** Copies and volumes count as one book. */
function classedBooks(items: readonly ShelfItem[]): Classed[] {
  const books = new Map<string, Classed>();
  callNumbersOf(items).forEach((read, at) => {
    const { author, title } = items[at] as ShelfItem;
    const stems = titleStems(title);
    const key = [read.classKey, read.symbols[0], stems.join(' ') || title].join('\t');
    if (isClassed(read) && !books.has(key)) books.set(key, { author, title, read, stems });
  });
  return [...books.values()];
}

/** The cosine of two titles' words, where a word that many of `books` have counts for less. */
function titleLikeness(title: string | undefined, books: Classed[]): (book: Classed) => number {
  const sought = titleStems(title);
  const weights = new Map(
    sought.map((stem) => {
      const having = books.filter(({ stems }) => stems.includes(stem)).length;
      return [stem, 1 / Math.log(4 + having)];
    }),
  );
  const whole = [...weights.values()].reduce((sum, weight) => sum + weight, 0);
  return ({ stems }) => {
    const shared = stems.filter((stem) => weights.has(stem));
    const ofSought = shared.reduce((sum, stem) => sum + (weights.get(stem) ?? 0), 0) / whole;
    return shared.length > 0 ? Math.sqrt((ofSought * shared.length) / stems.length) : 0;
  };
}

/** Best first. `items` may be any part of the catalogue: those that are unlike the book are passed over. */
export function ownClasses(sought: Sought, items: readonly ShelfItem[]): OwnClass[] {
  const books = classedBooks(items);
  const likenessOf = titleLikeness(sought.title, books);
  const author = authorIdentity(sought);
  const isBy = memoised((name) => (author ? compareAuthors(author, authorIdentity({ author: name })) : 'no'));

  const byClass = new Map<string, { book: Classed; weight: number }[]>();
  for (const book of books) {
    const weight = likenessOf(book) ** 2 + FOR_AUTHOR[isBy(book.author ?? '')];
    if (weight >= LEAST_LIKENESS ** 2) appendTo(byClass, book.read.classKey, { book, weight });
  }
  return [...byClass.values()]
    .map((voters) => voters.toSorted((a, b) => b.weight - a.weight))
    .map((voters) => ({
      voters,
      score: voters.reduce((sum, { weight }, at) => sum + weight * FADING ** at, 0),
    }))
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_CLASSES)
    .map(({ voters }) => ({
      class: voters[0]?.book.read.classNumber ?? '',
      books: voters.slice(0, MOST_WITNESSES).map(({ book }) => ({
        author: book.author,
        title: book.title,
        sameAuthor: isBy(book.author ?? '') === 'yes',
      })),
    }));
}
