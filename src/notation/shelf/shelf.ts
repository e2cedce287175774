import { fold, wordsOf } from '../spelling';
import type { Book, ShelfItem } from '../types';
import { markKey, parseTail, stemOf, symbolParts, type Tail } from './call-number';
import { classMatcher, type ClassNumber, splitPrefix, tidyCallNumber } from './class-number';
import { compareKeys, tailFilingKey } from './filing';
import { authorIdentity, compareAuthors, type Likeness } from './identity';

/** An item of the shelf list, seen from the book that is being marked. */
export interface Shelved {
  item: ShelfItem;
  tail: Tail;
  mark: string;
  filingKey: string;
  sameAuthor: Likeness;
}

/** The items of one class (rule S1), in shelf order. */
export class Shelf {
  readonly items: Shelved[] = [];
  /** The item being edited, as last saved. It is not among `items`. */
  readonly self?: Shelved;
  /** The same author's items in other classes. */
  readonly elsewhere: Shelved[] = [];
  private readonly byMark = new Map<string, Shelved>();

  constructor(book: Book, classNumber: ClassNumber | undefined, list: readonly ShelfItem[]) {
    const afterClass = classNumber ? classMatcher(classNumber.number) : withoutClass;
    const likeness = authorComparer(book);
    for (const item of list) {
      const callNumber = tidyCallNumber(item.callNumber);
      const text = afterClass(callNumber);
      const sameAuthor = likeness(item);
      const isSelf = book.itemId !== undefined && item.itemId === book.itemId;
      if (text === undefined) {
        if (sameAuthor === 'yes' && item.author && !isSelf)
          this.elsewhere.push(shelve(item, lastSymbol(callNumber), sameAuthor));
        continue;
      }
      const shelved = shelve(item, parseTail(text), sameAuthor);
      if (!shelved.mark) continue;
      // Even a call number of a narrower class must not be written again.
      if (!isSelf) this.byMark.set(markKey(shelved.mark), shelved);
      if (classNumber?.scheme === 'lc' && opensWithTopicCutter(text, shelved)) {
        if (sameAuthor === 'yes' && item.author && !isSelf)
          this.elsewhere.push(shelve(item, lastSymbol(callNumber), sameAuthor));
      } else if (isSelf) this.self = shelved;
      else this.items.push(shelved);
    }
    this.items.sort((a, b) => compareKeys(a.filingKey, b.filingKey));
  }

  /** A book that has exactly this mark, in any edition. */
  withMark(mark: string): Shelved | undefined {
    return this.byMark.get(markKey(mark));
  }

  /** The books whose mark opens with this letter and these digits, and no more digits. */
  withStem(stem: string): Shelved[] {
    this.byStem ??= groupByStem(this.items);
    return this.byStem.get(markKey(stem)) ?? [];
  }
  private byStem?: Map<string, Shelved[]>;
}

function shelve(item: ShelfItem, tail: Tail, sameAuthor: Likeness): Shelved {
  return { item, tail, mark: tail.symbols.join(' '), filingKey: tailFilingKey(tail), sameAuthor };
}

function groupByStem(items: Shelved[]): Map<string, Shelved[]> {
  const groups = new Map<string, Shelved[]>();
  for (const shelved of items) {
    const key = markKey(stemOf(shelved.mark));
    const group = groups.get(key);
    if (group) group.push(shelved);
    else groups.set(key, [shelved]);
  }
  return groups;
}

/** With no class asked for, only bare marks can be compared. */
function withoutClass(callNumber: string): string | undefined {
  return /^(?:ch|ll|\p{L})\d*(?:\p{L}+\d*)*(?: (?!\p{L}\d+$)\S*\p{L}.*| \d{4}\p{L}?)?$/iu.test(callNumber)
    ? callNumber
    : undefined;
}

function lastSymbol(callNumber: string): Tail {
  const afterNumber = splitPrefix(callNumber).number.replace(/^\D*[\d.]+/, '');
  const tail = parseTail(afterNumber);
  return { ...tail, symbols: tail.symbols.slice(-1) };
}

/** `HD 1531.P3 G71` is in class `HD 1531.P3`, but `F 3423 G87 P92M` by González Prada is in `F 3423`. */
function opensWithTopicCutter(text: string, { item, tail }: Shelved): boolean {
  const [first = '', second] = tail.symbols;
  const { letter, digits, suffix } = symbolParts(first);
  const ownInitial = wordsOf(item.author || item.title || '').some((word) => word.startsWith(fold(letter)));
  if (second === undefined) return suffix !== '' && /^ ?\.\p{L}\d+[ .]/u.test(text) && !ownInitial;
  const next = symbolParts(second);
  return (
    !ownInitial ||
    /\d\./.test(text.slice(0, text.lastIndexOf(second))) ||
    !next.suffix ||
    digits.length < Math.min(next.digits.length, 2)
  );
}

/** Reading a name is the dear part of reading a shelf, so names that share no word are not read. */
function authorComparer(book: Book): (item: ShelfItem) => Likeness {
  const own = authorIdentity(book);
  const words = new Set(wordsOf(book.author ?? ''));
  const known = new Map<string, Likeness>();
  const compare = (item: ShelfItem): Likeness => {
    if (item.author?.trim() && !wordsOf(item.author).some((word) => words.has(word))) return 'no';
    return compareAuthors(
      own,
      authorIdentity({ author: item.author, authorType: item.authorType ?? book.authorType }),
    );
  };
  return (item) => {
    if (book.recordId !== undefined && item.recordId === book.recordId) return 'yes';
    const key = `${item.authorType} ${item.author}`;
    if (!known.has(key)) known.set(key, compare(item));
    return known.get(key) ?? 'no';
  };
}

export function describe({ item }: Shelved): string {
  const text = item.author?.trim() || item.title?.trim() || item.callNumber;
  const bare = text.replace(/(?:[\s,/:;]|(?<=\p{L}{3}|\d)\.)+$/u, '');
  return item.author?.trim() ? bare : `«${bare}»`;
}

export function titleOf({ item }: Shelved): string {
  return item.title?.replace(/[\s,/:;.]+$/, '').trim() || item.callNumber;
}
