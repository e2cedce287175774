/** A heading's symbol with no book, shelf or explanation, for work on many headings. */
import { namesNoAuthor } from '../names/no-author';
import { type FirstWord, plainFirstWord } from '../names/plain-heading';
import { memoised, MOST_REMEMBERED, remembered } from '../text/collections';
import { unlessRefused } from '../text/refusal';
import type { Entry } from './entry/entry';
import { readBareHeading } from './entry/heading';
import { withParticles } from './follow/particles';
import type { House } from './house';
import { markBook } from './mark';
import { symbolOfRow } from './rules/symbol';
import { findRow } from './table/find-row';
import { byBeginning } from './table/quick';
import { allRows, type Row } from './table/table';

type QuickLookUp = (heading: string) => string | undefined;
type PlainLookUp = (heading: string, role: FirstWord) => string | undefined;

const MOVABLE_PARTICLE = /\bdel?\b/i;

/** Nothing but the table's row decides a symbol. */
const goesByTable = ({ style, symbols, surnameMarks }: House): boolean =>
  style.profile === 'pucp-2002' &&
  !style.letters &&
  symbols.length === 0 &&
  Object.keys(surnameMarks).length === 0;

/** It stands for whatever may follow the first word, and makes a row that depends on that show itself. */
const ANY = 'zz';
const SURNAMES_WITH: Record<FirstWord, (word: string) => string[][]> = {
  'sole surname': (word) => [[word]],
  'first surname': (word) => [[word], [ANY]],
  'part of a surname': (word) => [[word, ANY]],
  'noun of a body': (word) => [[word, ANY]],
};
const ROLES = Object.keys(SURNAMES_WITH) as FirstWord[];

/** Nothing for a role in which the row depends on what follows the word. */
type Symbols = string | Partial<Record<FirstWord, string>>;

/** What a first word alone settles: one symbol, or one for each role where that matters. */
function symbolsOfWords(house: House): (word: string) => Symbols {
  const job = { style: house.style, table: house.table() };
  const openLongerRows = new Set(allRows(job.table).map(({ words }) => words.length > 1 && words[0]));

  function settled(word: string, role: FirstWord): { symbol: string; row: Row } | undefined {
    const surnames = SURNAMES_WITH[role](word);
    const entry: Entry = { label: word, surnames, forenames: [ANY], isPerson: true };
    const match = unlessRefused(() => findRow(job.table, entry));
    if (!match) return undefined;
    // Chávez goes by the forename only when it is the sole surname.
    const ignoresForename = match.by === 'bare-surname' && role !== 'sole surname';
    const isSettled = match.by === 'order' || match.by === 'before-first' || ignoresForename;
    return isSettled ? { symbol: symbolOfRow(job, entry, match), row: match.row } : undefined;
  }

  return (word) => {
    if (openLongerRows.has(word) || word.startsWith('mc')) return {};
    const alone = settled(word, 'sole surname');
    if (alone && !alone.row.only) return alone.symbol;
    return Object.fromEntries(ROLES.map((role) => [role, settled(word, role)?.symbol]));
  };
}

const plainSymbols = remembered((house: House): PlainLookUp => {
  if (!goesByTable(house) || house.style.digits === 3) return () => undefined;
  const symbolsOf = byBeginning(house.table(), symbolsOfWords(house));
  const { particles } = house.style;
  return (heading, role) => {
    if (particles && MOVABLE_PARTICLE.test(heading)) return undefined;
    const symbols = symbolsOf(heading);
    return typeof symbols === 'string' ? symbols : symbols[role];
  };
});

/** The table's symbol for a person's everyday heading; nothing where the style or the name needs the whole rules. */
export function quickSymbols(house: House): QuickLookUp {
  const plainSymbol = plainSymbols(house);
  return (heading) => {
    const role = plainFirstWord(heading);
    return role && role !== 'noun of a body' ? plainSymbol(heading, role) : undefined;
  };
}

function symbolsByRules(house: House): (author: string) => string {
  if (!goesByTable(house)) return (author) => markBook({ author }, house).mark;
  const job = { style: house.style, table: house.table() };
  return (author) => {
    const entry = withParticles(readBareHeading(author, job.style), job.style.particles);
    return symbolOfRow(job, entry, findRow(job.table, entry));
  };
}

/** The mark that a book with only this heading gets; nothing if it would be refused. */
export function bareSymbols(house: House): QuickLookUp {
  const plainSymbol = plainSymbols(house);
  const byRules = symbolsByRules(house);
  // A catalogue repeats its authors.
  const inFull = memoised(
    (author) => (namesNoAuthor(author) ? undefined : unlessRefused(() => byRules(author))),
    MOST_REMEMBERED,
  );
  return (heading) => {
    const role = plainFirstWord(heading);
    return (role && plainSymbol(heading, role)) ?? inFull(heading);
  };
}
