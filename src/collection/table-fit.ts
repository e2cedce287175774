/** Whether a mark that a library made can have come from its table. */
import { memoised } from '../text/collections';
import { readName } from '../names/read-name';
import { filingKey } from '../text/alphabet';
import type { Entry } from '../notation/entry/entry';
import { readTitle } from '../notation/entry/title';
import type { House } from '../notation/house';
import { unlessRefused } from '../text/refusal';
import { symbolParts } from '../call-number/symbol';
import { isBiographyClass, isLiterature, judgeOwnNumber } from '../call-number/class-kinds';
import { fold, isLatinWord, wordsOf } from '../text/spelling';
import { findRow } from '../notation/table/find-row';
import type { Table } from '../notation/table/table';
import { Trace } from '../notation/trace';
import { readHeading } from '../notation/entry/heading';
import { castRoles } from '../notation/entry/subject';
import { withParticles } from '../notation/follow/particles';
import { authorTypeOf } from '../shelf/identity';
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
  const latin = (text: string): string[] => wordsOf(text).filter(isLatinWord);
  const read = readName(name).readings.map(({ surnames, forenames }) =>
    entryOf(surnames.map(latin), latin(forenames)),
  );
  return read.filter(({ surnames }) => surnames[0]?.length);
}

/** The words that its mark may have come from, the likeliest first. */
export function entryWordsOf(listed: Listed): string[] {
  const { author, title = '', language, nonFiling } = listed.holding;
  if (!author)
    return unlessRefused(() => readTitle({ title, language, nonFiling }, new Trace()))?.surnames.flat() ?? [];
  const surnames =
    authorTypeOf(listed.holding) === 'person' ? readName(author).readings[0]?.surnames : undefined;
  return wordsOf(surnames?.join(' ') ?? author);
}

/** The name as the rules read it: a body from its entry word, a person with the library's particles. */
export function likeliestEntry({ holding }: Listed, { style }: House): Entry | undefined {
  const heading = unlessRefused(() => castRoles(holding))?.heading;
  const entry = heading && unlessRefused(() => readHeading(heading, style, new Trace()));
  return entry && withParticles(entry, style.particles);
}

export function fitChecker(house: House): (listed: Listed) => Fit {
  const general = house.table();
  const readingsOf = memoised(readings);
  const tableOf = memoised((classNumber): Table =>
    house.literatureTable && isLiterature(classNumber) ? house.literatureTable() : general,
  );
  // The 1947 rules may put a mark on a free neighbour of its row, or add digits to a number some way off.
  const movesMarks = house.style.profile === 'malaga-1947';
  const reach = Number(movesMarks);

  function comesFrom(entry: Entry, digits: string, classNumber: string): boolean {
    const own = house.surnameMarks[entry.surnames[0]?.join(' ') ?? ''];
    if (own && digits.startsWith(symbolParts(own).digits)) return true;
    return [...new Set([tableOf(classNumber), general])].some((table) => {
      const match = unlessRefused(() => findRow(table, entry));
      if (!match) return false;
      const { row, neighbour } = match;
      const numbersOff = Math.abs(Number(digits.slice(0, 2)) - Number(row.number.slice(0, 2)));
      if (movesMarks && digits.length > 2 && numbersOff <= FARTHEST) return true;
      const near =
        table.rowsOf(row.letter)?.rows.slice(Math.max(0, row.position - reach), row.position + reach + 1) ??
        [];
      const isRow = (other: { number: string } | undefined): boolean =>
        other !== undefined &&
        digits.startsWith(house.style.digits === 1 ? other.number.charAt(0) : other.number);
      return (
        near.some(isRow) ||
        isRow(neighbour) ||
        (table.variant !== undefined && isRow(findRow(table.variant, entry).row))
      );
    });
  }

  return (listed) => {
    const { holding, mark, classNumber } = listed;
    const { author = '', about, title = '', language, nonFiling } = holding;
    const { letter, digits, suffix } = symbolParts(fold(mark));
    const inLetter = ({ surnames }: Entry): boolean => surnames[0]?.[0]?.startsWith(letter) ?? false;
    const judge = (entry: Entry, fits: boolean): Fit => ({
      fits,
      entry,
      order: filingKey(entry.surnames[0] ?? [], general.alphabet),
    });
    const named = [...(about ? readingsOf(about) : []), ...readingsOf(author)].filter(inLetter);
    const fitting = named.find((entry) => comesFrom(entry, digits, classNumber));
    if (fitting) return judge(fitting, true);

    const ruled = likeliestEntry(listed, house);
    const byRules = ruled && inLetter(ruled) ? [ruled] : [];
    // Only now the dearer doubts: another word of the name, the title, a subject that the list does not give.
    const words = wordsOf(author)
      .filter((word) => isLatinWord(word) && word.startsWith(letter))
      .map((word) => entryOf([[word]]));
    const byTitle = unlessRefused(() => readTitle({ title, language, nonFiling }, new Trace()));
    const titles = byTitle && inLetter(byTitle) ? [byTitle] : [];
    const other = [...byRules, ...words, ...titles].find((entry) => comesFrom(entry, digits, classNumber));
    if (other) return judge(other, true);
    const underSubject =
      named.length === 0 &&
      (isBiographyClass(classNumber) ||
        (suffix !== '' && wordsOf(author).some((word) => word.startsWith(suffix.charAt(0)))));
    const ownClass =
      house.standsForAuthor(classNumber) ??
      (digits.length < 2 && judgeOwnNumber(classNumber, author) !== 'no');
    if (underSubject || ownClass || (!author && !title) || (titles.length > 0 && digits.length < 2))
      return { fits: true };
    const [likeliest] = [...byRules, ...named, ...words, ...titles];
    return likeliest ? judge(likeliest, false) : { fits: false };
  };
}
