/** A witness is a name, or a title, with the mark that a library gave it. */
import type { CallNumber } from '../../call-number/call-number';
import { symbolParts } from '../../call-number/symbol';
import type { NameOrder } from '../../names/types';
import { type Entry, entryWords } from '../../notation/entry/entry';
import { readHeading } from '../../notation/entry/heading';
import { castRoles } from '../../notation/entry/subject';
import { readTitle } from '../../notation/entry/title';
import { withParticles } from '../../notation/follow/particles';
import { DEFAULT_STYLE } from '../../notation/style';
import { findRow, type RowMatch } from '../../notation/table/find-row';
import type { Table } from '../../notation/table/table';
import { Trace } from '../../notation/trace';
import type { ShelfItem } from '../../shelf/book';
import { groupBy, memoised } from '../../text/collections';
import { unlessRefused } from '../../text/refusal';
import { fold, isLatinWord, wordsOf } from '../../text/spelling';

/** One book, whatever its copies and volumes. */
export interface Marked {
  item: ShelfItem;
  callNumber: CallNumber;
  /** Of its first symbol, folded. */
  letter: string;
  digits: string;
  suffix: string;
  /** The ways to read its author, the likeliest first. None in an entry by title. */
  readings: Entry[];
}

export interface Witness {
  /** What the mark was made from. */
  entry: Entry;
  digits: string;
  /** Each author has one vote, shared among his marks. A guess at the entry counts for less. */
  weight: number;
  /** Equal for the witnesses of one author. */
  who: string;
  book: Marked;
  /** Its row in each table that it has been looked up in. */
  matches: Map<Table, RowMatch | undefined>;
}

const GUESS = 0.6;
const STYLE = DEFAULT_STYLE['pucp-2002'];

function readingsOf(author: string, authorType: ShelfItem['authorType'], nameOrder?: NameOrder): Entry[] {
  const trace = new Trace();
  const { heading } = castRoles({ author, authorType, nameOrder });
  const entry = heading && unlessRefused(() => readHeading(heading, STYLE, trace));
  const others = trace.offers.flatMap(({ variation }) => unlessRefused(variation)?.entry ?? []);
  return entry ? [entry, ...others] : [];
}

export function markedBooks(
  items: readonly ShelfItem[],
  callNumbers: readonly CallNumber[],
  nameOrder?: NameOrder,
): Marked[] {
  const read = memoised((type) =>
    memoised((author) => readingsOf(author, (type || undefined) as ShelfItem['authorType'], nameOrder)),
  );
  const books = new Map<string, Marked>();
  callNumbers.forEach((callNumber, at) => {
    const [item, symbol] = [items[at], callNumber.symbols[0]];
    if (!item || !symbol || !/^\p{L}/u.test(symbol)) return;
    const key = `${symbol}\t${item.author}\t${item.title}`;
    if (books.has(key)) return;
    const { letter, digits, suffix } = symbolParts(fold(symbol));
    books.set(key, {
      item,
      callNumber,
      letter,
      digits,
      suffix,
      readings: read(item.authorType ?? '')(item.author ?? ''),
    });
  });
  return [...books.values()];
}

export const opensWith = (entry: Entry | undefined, letter: string): boolean =>
  entry?.surnames[0]?.[0]?.startsWith(letter) ?? false;

export function titleEntry({ title, language }: ShelfItem): Entry | undefined {
  return title ? unlessRefused(() => readTitle({ title, language }, new Trace())) : undefined;
}

/** The mark's letter shows what it was made from: the author, else the subject, the title, or another word of the name. */
function sourceOf({ item, letter, readings }: Marked): [Entry, weight: number] | undefined {
  const opens = (entry: Entry | undefined): entry is Entry => opensWith(entry, letter);
  const [likeliest] = readings;
  if (opens(likeliest)) return [likeliest, 1];
  const moved = readings
    .slice(0, 1)
    .flatMap((entry) => [withParticles(entry, 'skip'), withParticles(entry, 'keep')]);
  const named = moved.find(opens) ?? (item.about ? readingsOf(item.about, undefined).find(opens) : undefined);
  if (named) return [named, 1];
  const title = titleEntry(item);
  if (opens(title)) return [title, GUESS];
  const word = wordsOf(item.author ?? '').find(
    (one) => one.length > 2 && isLatinWord(one) && one.startsWith(letter),
  );
  const other =
    readings.find(opens) ?? (word && { label: word, surnames: [[word]], forenames: [], isPerson: true });
  return other ? [other, GUESS] : undefined;
}

export function witnessesOf(books: readonly Marked[]): Witness[] {
  const sightings = books.flatMap((book): Witness[] => {
    // A zero shows a series' number, or a slip.
    const source = /^[1-9]+$/.test(book.digits.slice(0, 2)) ? sourceOf(book) : undefined;
    if (!source) return [];
    const [entry, weight] = source;
    const who = [...entryWords(entry).slice(0, 2), entry.forenames[0]].join(' ');
    return [{ entry, digits: book.digits, weight, who, book, matches: new Map() }];
  });
  return [...groupBy(sightings, ({ who }) => who).values()].flatMap((own) =>
    [...groupBy(own, ({ digits }) => digits).values()].map((alike) => ({
      ...(alike[0] as Witness),
      weight: weightOf(alike) / own.length,
    })),
  );
}

export const weightOf = (witnesses: readonly Witness[]): number =>
  witnesses.reduce((sum, { weight }) => sum + weight, 0);

export function matchIn(table: Table, { entry, matches }: Witness): RowMatch | undefined {
  if (!matches.has(table))
    matches.set(
      table,
      unlessRefused(() => findRow(table, entry)),
    );
  return matches.get(table);
}
