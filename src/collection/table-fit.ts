/** Whether a mark that a library made can have come from its table. */
import { memoised, MOST_REMEMBERED } from '../text/collections';
import { readNameOnce } from '../names/read-name';
import { filingKey } from '../text/alphabet';
import type { Entry } from '../notation/entry/entry';
import { readTitle } from '../notation/entry/title';
import type { House } from '../notation/house';
import { unlessRefused } from '../text/refusal';
import { rowDigits, symbolParts } from '../call-number/symbol';
import { isBiographyClass, isLiterature, judgeOwnNumber } from '../call-number/class-kinds';
import { fold, isLatinWord, onlyLatin, wordsOf } from '../text/spelling';
import { findRow, findVariantRow } from '../notation/table/find-row';
import type { Row, Table } from '../notation/table/table';
import { Trace } from '../notation/trace';
import { readHeading } from '../notation/entry/heading';
import { castRoles } from '../notation/entry/subject';
import { withParticles } from '../notation/follow/particles';
import { authorTypeOf } from '../shelf/identity';
import type { Style } from '../notation/style';
import type { Holding } from '../records/catalogue/catalogue';
import type { Listed } from './list';

export interface Fit {
  fits: boolean;
  /** The entry that the mark's letter points to, and its filing key. */
  entry?: Entry;
  order?: string;
}

const FARTHEST = 4;

const entryOf = (surnames: string[][], forenames: string[] = []): Entry => ({
  label: '',
  surnames,
  forenames,
  isPerson: true,
});

/** Every way that a cataloguer may have read the name, the likeliest first. */
function readings(name: string): Entry[] {
  const latin = (text: string): string[] => onlyLatin(wordsOf(text));
  return readNameOnce(name).readings.map(({ surnames, forenames }) =>
    entryOf(surnames.map(latin), latin(forenames)),
  );
}

/** The words that its mark may have come from, the likeliest first. */
export function entryWordsOf(listed: Listed): string[] {
  const { author, title = '', language, nonFiling } = listed.holding;
  if (!author)
    return unlessRefused(() => readTitle({ title, language, nonFiling }, new Trace()))?.surnames.flat() ?? [];
  const surnames =
    authorTypeOf(listed.holding) === 'person' ? readNameOnce(author).readings[0]?.surnames : undefined;
  return wordsOf(surnames?.join(' ') ?? author);
}

/** The name as the rules read it: a body from its entry word, a person with the library's particles. */
export function likeliestEntry({ holding }: Listed, { style }: House): Entry | undefined {
  const heading = unlessRefused(() => castRoles(holding))?.heading;
  const entry = heading && unlessRefused(() => readHeading(heading, style, new Trace()));
  return entry && withParticles(entry, style.particles);
}

/** The entry's row, and those that the rules may give it instead. */
function rowsFor(table: Table, entry: Entry, { profile }: Style): (Row | undefined)[] {
  const match = unlessRefused(() => findRow(table, entry));
  if (!match) return [];
  const { row, neighbour } = match;
  const rows = [row, neighbour, findVariantRow(table, entry, row)?.row];
  // The 1947 rules may put a mark on a free neighbour of its row.
  const inLetter = profile === 'malaga-1947' ? table.rowsOf(row.letter)?.rows : undefined;
  return inLetter ? [...rows, inLetter[row.position - 1], inLetter[row.position + 1]] : rows;
}

/** Whether an entry can have given these digits in this class. */
function numberChecker(house: House): (entry: Entry, digits: string, classNumber: string) => boolean {
  const { style, surnameMarks, literatureTable } = house;
  const general = house.table();
  const tablesOf = memoised((classNumber) =>
    literatureTable && isLiterature(classNumber) ? [literatureTable(), general] : [general],
  );
  const isOf = (row: Row | undefined, digits: string): boolean =>
    row !== undefined && digits.startsWith(style.digits === 1 ? row.number.charAt(0) : row.number);
  // To keep the order, the 1947 rules may add digits to a number some way off.
  const isMovedFrom = (row: Row | undefined, digits: string): boolean =>
    row !== undefined &&
    style.profile === 'malaga-1947' &&
    digits.length > 2 &&
    Math.abs(Number(rowDigits(digits)) - Number(rowDigits(row.number))) <= FARTHEST;

  return (entry, digits, classNumber) => {
    const surnameMark = surnameMarks[entry.surnames[0]?.join(' ') ?? ''];
    if (surnameMark && digits.startsWith(symbolParts(surnameMark).digits)) return true;
    return tablesOf(classNumber).some((table) => {
      const rows = rowsFor(table, entry, style);
      return rows.some((row) => isOf(row, digits)) || isMovedFrom(rows[0], digits);
    });
  };
}

/** The rules read an ordinary author just as `readings` does. */
const isOrdinaryAuthor = (holding: Holding, { particles }: Style): boolean =>
  !particles &&
  (holding.kind ?? 'work') === 'work' &&
  !holding.forenameEntry &&
  authorTypeOf(holding) === 'person';

/** A book about someone has his letter, and then its author's. */
function looksUnderSubject({ classNumber, holding }: Listed, suffix: string): boolean {
  const isWritersLetter =
    suffix !== '' && wordsOf(holding.author ?? '').some((word) => word.startsWith(suffix.charAt(0)));
  return isWritersLetter || isBiographyClass(classNumber);
}

const isInOwnClass = ({ classNumber, holding }: Listed, digits: string, house: House): boolean =>
  house.standsForAuthor(classNumber) ??
  (digits.length < 2 && judgeOwnNumber(classNumber, holding.author ?? '') !== 'no');

export function fitChecker(house: House): (listed: Listed, mark: string) => Fit {
  const { alphabet } = house.table();
  const readingsOf = memoised(readings, MOST_REMEMBERED);
  const gives = numberChecker(house);
  const pointingTo = (entry: Entry, fits: boolean): Fit => ({
    fits,
    entry,
    order: filingKey(entry.surnames[0] ?? [], alphabet),
  });

  return (listed, mark) => {
    const { holding, classNumber } = listed;
    const { author = '', about, title = '', language, nonFiling } = holding;
    const { letter, digits, suffix } = symbolParts(fold(mark));
    const isInLetter = (entry?: Entry): entry is Entry =>
      entry?.surnames[0]?.[0]?.startsWith(letter) ?? false;
    const givesDigits = (entry: Entry): boolean => gives(entry, digits, classNumber);
    const named = (about ? readingsOf(about).concat(readingsOf(author)) : readingsOf(author)).filter(
      isInLetter,
    );
    const fitting = named.find(givesDigits);
    if (fitting) return pointingTo(fitting, true);

    // Only now the dearer doubts: a body's name, another word of the name, the title.
    const byRules = isOrdinaryAuthor(holding, house.style)
      ? []
      : [likeliestEntry(listed, house)].filter(isInLetter);
    const words = wordsOf(author)
      .filter((word) => word.startsWith(letter) && isLatinWord(word))
      .map((word) => entryOf([[word]]));
    const titles = [unlessRefused(() => readTitle({ title, language, nonFiling }, new Trace()))].filter(
      isInLetter,
    );
    const other = byRules.concat(words, titles).find(givesDigits);
    if (other) return pointingTo(other, true);

    const isUndescribed = !author && !title;
    const isTitleInitial = titles.length > 0 && digits.length < 2;
    const isUnderSubject = named.length === 0 && looksUnderSubject(listed, suffix);
    if (isUndescribed || isTitleInitial || isUnderSubject || isInOwnClass(listed, digits, house))
      return { fits: true };
    const likeliest = byRules[0] ?? named[0] ?? words[0] ?? titles[0];
    return likeliest ? pointingTo(likeliest, false) : { fits: false };
  };
}
