/** A heading's symbol with no book, shelf or explanation, for work on many headings. */
import { namesNoAuthor } from '../names/no-author';
import { headingTests } from '../names/plain-heading';
import type { Entry } from './entry/entry';
import { readHeading } from './entry/heading';
import type { House } from './house';
import { markBook } from './mark';
import { unlessRefused } from '../text/refusal';
import { symbolFor } from './rules/symbol';
import { findRow } from './table/find-row';
import { type QuickLookUp, quickLookUp } from './table/quick';
import { Trace } from './trace';

const goesByTable = ({ style, symbols }: House): boolean =>
  style.profile === 'pucp-2002' && symbols.length === 0;

function tableSymbol(house: House, entry: Entry): string {
  const job = { house, style: house.style, table: house.table(), variation: {}, trace: new Trace() };
  return symbolFor(job, entry);
}

function symbolOfWord(house: House, word: string, hasSecond: boolean): string | undefined {
  const table = house.table();
  // The further names make a row that depends on them show itself.
  const entry = {
    label: word,
    surnames: hasSecond ? [[word], ['zz']] : [[word]],
    forenames: ['zz'],
    isPerson: true,
  };
  const { row, by } = findRow(table, entry);
  const opensLongerRow = table
    .rowsOf(row.letter)
    ?.rows.some(({ words }) => words.length > 1 && words[0] === word);
  const isSettled = by === 'order' || by === 'before-first' || (hasSecond && by === 'bare-surname');
  return isSettled && !opensLongerRow && !word.startsWith('mc') ? tableSymbol(house, entry) : undefined;
}

function makeQuickSymbols(house: House): QuickLookUp {
  if (!goesByTable(house) || house.style.digits === 3 || Object.keys(house.surnameMarks).length > 0)
    return () => undefined;
  const { isPlain, hasTwoSurnames } = headingTests();
  const tree = (hasSecond: boolean): QuickLookUp =>
    quickLookUp(house.table(), (word) => unlessRefused(() => symbolOfWord(house, word, hasSecond)));
  // Chávez goes by the forename only when it is the sole surname.
  const [anyName, twoSurnames] = [tree(false), tree(true)];
  return (heading) =>
    isPlain(heading)
      ? (anyName(heading) ?? (hasTwoSurnames(heading) ? twoSurnames(heading) : undefined))
      : undefined;
}

const made = new WeakMap<House, QuickLookUp>();

/** The table's symbol for an everyday heading; nothing where the style or the name needs the whole rules. */
export function quickSymbols(house: House): QuickLookUp {
  if (!made.has(house)) made.set(house, makeQuickSymbols(house));
  return made.get(house) as QuickLookUp;
}

/** The mark that a book with only this heading gets; nothing if it would be refused. */
export function bareSymbols(house: House): QuickLookUp {
  const quick = quickSymbols(house);
  const byRules = (author: string): string | undefined =>
    unlessRefused(() =>
      goesByTable(house) && !namesNoAuthor(author)
        ? tableSymbol(house, readHeading({ author }, house.style, new Trace()))
        : markBook({ author }, house).mark,
    );
  return (heading) => quick(heading) ?? byRules(heading);
}
