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

export interface Learning {
  /** Its loaded tables are tried too. */
  settings?: Settings;
  catalogue?: string;
  /** The items', if they have been read already. */
  callNumbers?: readonly CallNumber[];
  /** Tables to leave untried, for building or measuring one. */
  without?: string[];
}

export function learn(items: readonly ShelfItem[], learning: Learning = {}): Learnt {
  const { settings = NO_SETTINGS, callNumbers = callNumbersOf(items), without = [] } = learning;
  const tally = new Tally();
  callNumbers.forEach((callNumber, index) => tally.add(callNumber, items[index]?.title));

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
    items: items.length,
    layout: { votes: tally.votes, example: tally.example },
    nameOrder,
    habits: Object.fromEntries(Object.entries(shown).filter(([, value]) => value !== undefined)),
    verdict: letters
      ? { ...verdict, kind: 'letters', table: undefined, authors: books.length, length: letters }
      : verdict,
    table,
  };
}
