import { appendTo } from '../../text/collections';
import type { Alphabet } from '../../text/alphabet';
import { type Heading, withoutFamily } from '../entry/subject';
import { type Marking, markingKey } from '../rules/job';
import { fold, wordsOf } from '../../text/spelling';
import type { Answer, Book, ShelfItem } from '../types';
import { markKey, parseTail, stemOf, symbolParts, type Tail } from './call-number';
import { classMatcher, type ClassNumber, splitPrefix, tidyCallNumber } from './class-number';
import { compareKeys, tailFilingKey } from './filing';
import { authorComparer, type Likeness } from '../../shelf/identity';

/** An item of the shelf list, seen from the book that is being marked. */
export interface Shelved {
  item: ShelfItem;
  tail: Tail;
  mark: string;
  filingKey: string;
  /** The name that its mark was made from: its subject's if it is shelved under one, else its author's. */
  heading?: Heading;
  isAbout: boolean;
  /** Whether that name is the one that the new book is marked from. */
  sameEntry: Likeness;
  sameAuthor: Likeness;
}

const NEIGHBOURS = 3;

/** The items of one class (rule S1), in shelf order. */
export class Shelf {
  readonly items: Shelved[] = [];
  /** The item being edited, as last saved. It is not among `items`. */
  readonly self?: Shelved;
  /** The same author's items in other classes. */
  readonly elsewhere: Shelved[] = [];
  private readonly byMark = new Map<string, Shelved>();
  private readonly byStem = new Map<string, Shelved[]>();

  constructor(
    book: Book,
    heading: Heading | undefined,
    classNumber: ClassNumber | undefined,
    list: readonly ShelfItem[],
    private readonly alphabet: Alphabet,
  ) {
    const afterClass = classNumber ? classMatcher(classNumber.number) : withoutClass;
    const shelve = shelver(book, heading, alphabet);
    for (const item of list) {
      const callNumber = tidyCallNumber(item.callNumber);
      const text = afterClass(callNumber);
      const isSelf = book.itemId !== undefined && item.itemId === book.itemId;
      const shelved = text === undefined ? undefined : shelve(item, parseTail(text));
      if (shelved && !shelved.mark) continue;
      // Even a call number of a narrower class must not be written again.
      if (shelved && !isSelf) this.byMark.set(markKey(shelved.mark), shelved);
      if (shelved && !(classNumber?.scheme === 'lc' && opensWithTopicCutter(text ?? '', shelved))) {
        if (isSelf) this.self = shelved;
        else this.items.push(shelved);
      } else if (!isSelf) {
        const other = shelve(item, lastSymbol(callNumber));
        if (other.sameEntry === 'yes') this.elsewhere.push(other);
      }
    }
    this.items.sort((a, b) => compareKeys(a.filingKey, b.filingKey));
    for (const shelved of this.items) {
      const key = markKey(stemOf(shelved.mark));
      appendTo(this.byStem, key, shelved);
    }
  }

  /** A book that has exactly this mark, in any language or edition. */
  withMark(mark: string): Shelved | undefined {
    return this.byMark.get(markKey(mark));
  }

  /** The books whose mark opens with this letter and these digits, and no more digits. */
  withStem(stem: string): Shelved[] {
    return this.byStem.get(markKey(stem)) ?? [];
  }

  /** The items that have this very call number, volume and copy aside. */
  withMarking(marking: Marking): Shelved[] {
    const key = markingKey(marking);
    return this.withStem(stemOf(marking.mark.replace(/(?<=^\p{L}+) (?=\d)/u, ''))).filter(
      ({ mark, tail }) => markingKey({ ...tail, mark }) === key,
    );
  }

  /** The nearest books on each side of a call number, one item of each. */
  around({ mark, language, edition }: Marking): Answer['neighbours'] {
    const key = tailFilingKey(
      { ...parseTail(` ${mark}`), language, edition, volume: '999999' },
      this.alphabet,
    );
    const books = this.items.filter((shelved, index) => {
      const previous = this.items[index - 1];
      return (
        previous?.mark !== shelved.mark ||
        previous.tail.edition !== shelved.tail.edition ||
        previous.item.title !== shelved.item.title
      );
    });
    const items = (list: Shelved[]): ShelfItem[] => list.map(({ item }) => item);
    return {
      before: items(books.filter(({ filingKey }) => filingKey <= key).slice(-NEIGHBOURS)),
      after: items(books.filter(({ filingKey }) => filingKey > key).slice(0, NEIGHBOURS)),
    };
  }
}

const opens = (name: string | undefined, initial: string): boolean =>
  Boolean(name && initial) && wordsOf(name ?? '').some((word) => word.startsWith(initial));

function shelver(
  book: Book,
  heading: Heading | undefined,
  alphabet: Alphabet,
): (item: ShelfItem, tail: Tail) => Shelved {
  const likeAuthor = authorComparer(book);
  const isAuthor = heading?.author === book.author && heading?.authorType === book.authorType;
  const likeHeading = isAuthor ? likeAuthor : authorComparer(heading ?? {});
  const headingWords = wordsOf(heading?.author ?? '');
  return (item, tail) => {
    const mark = tail.symbols.join(' ');
    const { letter, suffix } = symbolParts(fold(tail.symbols[0] ?? ''));
    // Where the list gives no subject, "P19C" by Cuadro with Palomino in its title is about Palomino.
    const surname = headingWords[0] ?? '';
    const looksAbout =
      !item.about &&
      surname.startsWith(letter) &&
      opens(item.author, suffix.charAt(0)) &&
      wordsOf(item.title ?? '').includes(surname);
    const subject = opens(item.about, letter)
      ? withoutFamily(item.about ?? '')
      : looksAbout
        ? heading?.author
        : undefined;
    const own = item.author?.trim() ? item : undefined;
    const name = subject ? { author: subject } : own;
    const onRecord = book.recordId !== undefined && item.recordId === book.recordId;
    return {
      item,
      tail,
      mark,
      filingKey: tailFilingKey(tail, alphabet),
      heading: name,
      isAbout: subject !== undefined && (suffix !== '' || tail.symbols.length > 1),
      sameEntry: !heading ? 'no' : onRecord ? 'yes' : name ? likeHeading(name) : 'no',
      sameAuthor: onRecord ? 'yes' : likeAuthor(item),
    };
  };
}

/** With no class asked for, only bare marks can be compared. */
function withoutClass(callNumber: string): string | undefined {
  return /^(?:ch|ll|\p{L})\d*(?:\p{L}+\d*)*(?: (?!\p{L}\d+$)\S*\p{L}.*| \d{4}\p{L}?)?$/iu.test(callNumber)
    ? callNumber
    : undefined;
}

function lastSymbol(callNumber: string): Tail {
  const { number, scheme } = splitPrefix(callNumber);
  const tail = parseTail(number.replace(/^\D*[\d.]+/, ''));
  return scheme === 'lc' ? { ...tail, symbols: tail.symbols.slice(-1) } : tail;
}

/** `HD 1531.P3 G71` is in class `HD 1531.P3`, but `F 3423 G87 P92M` by González Prada is in `F 3423`. */
function opensWithTopicCutter(text: string, { item, heading, tail }: Shelved): boolean {
  const [first = '', second] = tail.symbols;
  const { letter, digits, suffix } = symbolParts(first);
  if (second === undefined && suffix === '') return false;
  const ownInitial = wordsOf(heading?.author ?? item.title ?? '').some((word) =>
    word.startsWith(fold(letter)),
  );
  if (second === undefined)
    return /^ ?\.\p{L}\d+[ .]\p{L}/u.test(text) && !ownInitial && !/^ ?\.\p{L}\d+\p{L}/u.test(text);
  const next = symbolParts(second);
  const afterDot = /^ ?\./.test(text);
  return (
    !ownInitial ||
    /\d\./.test(text.slice(0, text.lastIndexOf(second))) ||
    (afterDot && !next.suffix && !item.about) ||
    digits.length < Math.min(next.digits.length, 2)
  );
}

export function describe({ item, heading }: Shelved): string {
  const text = (heading?.author ?? item.title ?? '').trim() || item.callNumber;
  const bare = text.replace(/(?:[\s,/:;]|(?<=\p{L}{3}|\d)\.)+$/u, '');
  return heading ? bare : `«${bare}»`;
}

export function titleOf({ item }: Shelved): string {
  return item.title?.replace(/[\s,/:;.]+$/, '').trim() || item.callNumber;
}
