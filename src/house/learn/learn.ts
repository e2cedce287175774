/** From a library's authors and marks to its table, its habits and a verdict. The same for a file, a list or a sample. */
import type { CallNumber } from '../../call-number/call-number';
import { Tally } from '../../call-number/habits';
import { findNameOrder } from '../../names/read-name';
import type { Learnt } from '../../notation/follow/learnt';
import { OBSERVED_TABLE } from '../../notation/table/names';
import type { ShelfItem } from '../../shelf/book';
import { callNumbersOf } from '../../shelf/standing';
import { chosenIn, PROFILE_TABLE, uncorrectedTable } from '../house';
import { NO_SETTINGS, type Settings } from '../settings';
import { type Candidates, chooseTable } from './choose-table';
import { entryHabits, lettersInMarks, usesTwoSymbols } from './habits';
import { markedBooks, witnessesOf } from './witnesses';

export type { Learnt };

const [MOST_FOR_LAYOUT, STRETCH] = [2500, 20];

export interface Learning {
  /** Its loaded tables are tried too. */
  settings?: Settings;
  catalogue?: string;
  /** The items', if they have been read already. */
  callNumbers?: readonly CallNumber[];
  /** Tables to leave untried, for building or measuring one. */
  without?: string[];
}

/** In stretches, since a book's copies stand together and show whether they are numbered. */
function evenPart(count: number): (at: number) => boolean {
  const stride = STRETCH * Math.ceil(count / MOST_FOR_LAYOUT);
  return (at) => at % stride < STRETCH;
}

export function learn(all: readonly ShelfItem[], learning: Learning = {}): Learnt {
  const { settings = NO_SETTINGS, without = [] } = learning;
  // A part of a long list shows its layout. Of the rest, only a book's first copy with a mark bears on the table.
  const showsLayout = evenPart(all.length);
  const mayWitness = (item: ShelfItem, previous?: ShelfItem): boolean =>
    /\p{L} ?\d/u.test(item.callNumber) &&
    !(item.title && item.title === previous?.title && item.author === previous.author);
  const places = [...all.keys()].filter(
    (at) => showsLayout(at) || mayWitness(all[at] as ShelfItem, all[at - 1]),
  );
  const items = places.map((at) => all[at] as ShelfItem);
  const callNumbers = learning.callNumbers
    ? places.map((at) => learning.callNumbers?.[at] as CallNumber)
    : callNumbersOf(items);
  const tally = new Tally();
  callNumbers.forEach(
    (callNumber, at) => showsLayout(places[at] ?? 0) && tally.add(callNumber, items[at]?.title),
  );

  const nameOrder = findNameOrder(items.map(({ author }) => author));
  const books = markedBooks(items, callNumbers, nameOrder);
  const witnesses = witnessesOf(books);
  const chosen = chosenIn(settings, learning.catalogue);
  const profile = chosen.profile ?? (usesTwoSymbols(witnesses) ? 'malaga-1947' : undefined);
  const ids = [...settings.tables.map(({ id }) => id), OBSERVED_TABLE.id].filter(
    (id) => !without.includes(id),
  );
  const candidates: Candidates = {
    printed: {
      table: uncorrectedTable(settings, PROFILE_TABLE[profile ?? 'pucp-2002']),
      companion: profile === 'malaga-1947' ? uncorrectedTable(settings, 'malaga-1947-literature') : undefined,
    },
    others: ids.map((id) => ({ table: uncorrectedTable(settings, id), isChosen: id === chosen.table })),
    guide: uncorrectedTable(settings, 'pucp-1964'),
  };
  const letters = lettersInMarks(books);
  const { verdict, table, habits } = chooseTable(letters ? [] : witnesses, candidates);
  const shown = {
    ...entryHabits(books, witnesses),
    ...habits,
    profile: chosen.profile ? undefined : profile,
    letters,
  };
  return {
    items: all.length,
    layout: { votes: tally.votes, example: tally.example },
    nameOrder,
    habits: Object.fromEntries(Object.entries(shown).filter(([, value]) => value !== undefined)),
    verdict: letters
      ? { ...verdict, kind: 'letters', table: undefined, authors: books.length, length: letters }
      : verdict,
    table,
  };
}
