/** The settings that a library's marks show, beside its table and its layout. */
import { entryWords } from '../../notation/entry/entry';
import { openingJurisdiction } from '../../notation/entry/jurisdictions';
import { withParticles } from '../../notation/follow/particles';
import { partingLetter, uncoveredLetter } from '../../notation/rules/symbol';
import type { Style } from '../../notation/style';
import type { Table } from '../../notation/table/table';
import { keyDigit } from '../../text/alphabet';
import { fold } from '../../text/spelling';
import { type Marked, matchIn, opensWith, someOf, titleEntry, type Witness } from './witnesses';

const FEWEST = 2;

/** The way that this share of the cases take, of those that show any. */
function usual<Case, Way>(
  cases: readonly Case[],
  wayOf: (one: Case) => Way | undefined,
  share = 0.6,
  fewest = FEWEST,
): Way | undefined {
  const counts = new Map<Way, number>();
  let total = 0;
  for (const one of cases) {
    const way = wayOf(one);
    if (way !== undefined) counts.set(way, (counts.get(way) ?? 0) + 1);
    if (way !== undefined) total++;
  }
  return [...counts].find(([, count]) => count >= fewest && count >= share * total)?.[0];
}

/** How many of a name's first letters are the mark, in a library that has no table: 3 for `GIT`. */
export function lettersInMarks(books: readonly Marked[]): number | undefined {
  const lengthOf = ({ letter, digits, suffix, entry, otherReadings, item }: Marked): number => {
    const mark = letter + suffix;
    if (digits || !/^\p{L}{2,5}$/u.test(mark)) return 0;
    const opens = (one: Marked['entry']): boolean =>
      one !== undefined && entryWords(one).join('').startsWith(mark);
    return opens(entry) || otherReadings().some(opens) || opens(titleEntry(item)) ? mark.length : 0;
  };
  return usual(someOf(books), lengthOf, 0.5) || undefined;
}

// These letters have numbers of one figure in the printed tables.
const SHORT_LETTERS = ['q', 'ñ', 'x', 'll'];

export function figuresInMarks(witnesses: readonly Witness[]): Style['digits'] {
  const lengthOf = ({ digits, book }: Witness): Style['digits'] | undefined =>
    SHORT_LETTERS.includes(book.letter) || !book.entry
      ? undefined
      : (Math.min(digits.length, 3) as Style['digits']);
  return usual(witnesses, lengthOf, 0.7) ?? 2;
}

/** Only the 1947 code gives a compound surname two symbols. */
export function usesTwoSymbols(witnesses: readonly Witness[]): boolean {
  const hasTwo = ({ entry, book }: Witness): boolean | undefined =>
    entry.isPerson && entry.surnames.length > 1 ? book.callNumber.symbols.length > 1 : undefined;
  return usual(witnesses, hasTwo, 0.6, 3) ?? false;
}

/** What follows the table's number, where a rule would add a digit: whether it is that digit. */
function addsDigit(
  witnesses: readonly Witness[],
  table: Table,
  letterOf: typeof partingLetter,
): boolean | undefined {
  return usual(
    someOf(witnesses),
    (witness) => {
      const { entry, digits } = witness;
      const match = matchIn(table, witness);
      const letter =
        match && digits.startsWith(match.row.number) ? letterOf(entry, match, table.alphabet) : undefined;
      return letter === undefined
        ? undefined
        : digits.charAt(match?.row.number.length ?? 0) === keyDigit(letter);
    },
    0.51,
  );
}

export const addsKeyDigit = (witnesses: readonly Witness[], table: Table): boolean | undefined =>
  addsDigit(witnesses, table, partingLetter);

export const addsThirdDigit = (witnesses: readonly Witness[], table: Table): boolean =>
  addsDigit(witnesses, table, uncoveredLetter) ?? true;

/** Of a book whose mark is not from its author, if it has one. */
function titleEntryOf({ item, letter, digits }: Marked): Style['titleEntry'] | undefined {
  if (!opensWith(titleEntry(item), letter)) return undefined;
  return digits.length > 1 ? 'table' : 'initial';
}

function skipsJurisdiction({ item: { author = '' }, letter }: Marked): boolean | undefined {
  const name = author.includes('.') ? fold(author) : '';
  const place = name && openingJurisdiction(name, undefined);
  const [underPlace, underBody] = [name.startsWith(letter), name.startsWith(letter, place.length)];
  return place && underPlace !== underBody ? underBody : undefined;
}

function particlesOf({ entry, letter }: Marked): Style['particles'] {
  if (!entry || !/\bdel?\b/i.test(entry.label)) return undefined;
  const [skipped, kept] = [withParticles(entry, 'skip'), withParticles(entry, 'keep')];
  if (opensWith(skipped, letter) === opensWith(kept, letter)) return undefined;
  return opensWith(kept, letter) ? 'keep' : 'skip';
}

function dropsSecondLetter({ entry, book }: Witness): boolean | undefined {
  return opensWith(entry, 'ch') || opensWith(entry, 'll') ? book.letter.length === 1 : undefined;
}

export function entryHabits(books: readonly Marked[], witnesses: readonly Witness[]): Partial<Style> {
  // One author's many books make no habit.
  const byAuthor = [...new Map(books.map((book) => [book.item.author, book])).values()];
  const hasLetter = ({ entry, suffix }: Marked): boolean | undefined => (entry ? suffix !== '' : undefined);
  return {
    titleEntry: usual(
      someOf(books.filter(({ entry, letter }) => !opensWith(entry, letter))),
      titleEntryOf,
      0.51,
    ),
    skipJurisdiction: usual(byAuthor, skipsJurisdiction),
    particles: usual(byAuthor, particlesOf, 0.67),
    digraphs: usual(witnesses, dropsSecondLetter) ? 'C' : undefined,
    titleLetter: usual(byAuthor, hasLetter, 0.8, 4) ? 'always' : undefined,
  };
}
