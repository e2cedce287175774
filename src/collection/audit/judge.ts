/** What a mark is held against: the printed table, or the library's own as far as its books bear it out. */
import { markKey, rowDigits, stemOf, symbolParts } from '../../call-number/symbol';
import { type Entry, entryWords } from '../../notation/entry/entry';
import type { Verdict } from '../../notation/follow/learnt';
import type { House } from '../../notation/house';
import { findRow } from '../../notation/table/find-row';
import type { Row, Table } from '../../notation/table/table';
import { authorKey } from '../../shelf/identity';
import { filingKey } from '../../text/alphabet';
import { groupBy, memoised, remembered } from '../../text/collections';
import { unlessRefused } from '../../text/refusal';
import { fold, wordsOf } from '../../text/spelling';
import type { Listed, Practice } from '../list';
import { type Fit, fitChecker, likeliestEntry } from '../table-fit';
import type { Copies } from './fault';
import { numberedSeriesIn } from './series';

export interface Judge {
  /** The library's marks are letters, or of a table that is not known: none can be called off it. */
  isOtherSystem: boolean;
  isInSeries(listed: Listed): boolean;
  /** The copy whose description explains the mark, since another may have its author mistyped. */
  spokesman(book: Copies): Listed;
  fitOf(listed: Listed): Fit;
  wouldFit(listed: Listed, mark: string): boolean;
  /** Whether the mark is a mistake, and not just unexplained. */
  isSlip(listed: Listed): boolean;
  /** Whether there is a reason for its letter, and nothing against its number. */
  isSound(listed: Listed): boolean;
  nameOf(listed: Listed): string;
}

const WELL_KEPT = { share: 0.7, authors: 8 };
const FEWEST_WITNESSES = 3;
/** How many numbers a common surname may spread over. */
const DIVIDED_SURNAME = 3;

const isOtherSystem = (verdict: Verdict | undefined): boolean =>
  verdict?.kind === 'letters' ||
  verdict?.kind === 'other' ||
  (verdict?.kind === 'own' && verdict.length === 3);

/** The letter and the two digits that a table gives. */
export function symbolKey(mark: string): string {
  const { letter, digits } = symbolParts(stemOf(mark));
  return markKey(letter) + rowDigits(digits);
}

/** A name that the row does not spell, and that lies beyond its witnesses, may as well belong to the next. */
function covers({ words, evidence }: Row, entry: Entry, { alphabet }: Table): boolean {
  const [word = ''] = entryWords(entry);
  const [from = '', name = '', to = ''] = [evidence?.from, word, evidence?.to].map((text) =>
    filingKey(wordsOf(text ?? '').slice(0, 1), alphabet),
  );
  return word === words[0] || (from <= name && name <= to);
}

/** How many of the row's other authors have these digits too. The book under judgement is left out of the count. */
const othersWith = (digits: string, { evidence }: Row): number =>
  evidence?.rival?.number === digits ? evidence.rival.authors - 1 : 0;

/** A printed row stands in a library that keeps its table, and in any other only on its own authors' word. */
function printedRowStands(row: Row, digits: string, verdict: Verdict): boolean {
  const [authors, alike] = [row.evidence?.authors ?? 0, othersWith(digits, row)];
  const isKept = verdict.share >= WELL_KEPT.share && verdict.authors >= WELL_KEPT.authors;
  return isKept ? alike <= authors : authors >= FEWEST_WITNESSES && alike === 0;
}

/** A rebuilt row may hide a boundary, or a surname that is divided by its forenames. */
function rebuiltRowStands(row: Row, digits: string, numbersOff: number): boolean {
  const { witnesses = 0, inherited = 0, against = 0 } = row;
  const otherDissenters = against - 1;
  if (numbersOff <= (otherDissenters > 0 ? DIVIDED_SURNAME : 1)) return false;
  const support = Math.max(witnesses, inherited);
  return (
    support >= FEWEST_WITNESSES && 2 * otherDissenters <= support && 5 * othersWith(digits, row) <= support
  );
}

/** Whether the entry's row is sure enough to call this mark a mistake. */
function isBorneOut(entry: Entry, mark: string, house: House, verdict: Verdict): boolean {
  const table = house.table();
  const row = unlessRefused(() => findRow(table, entry))?.row;
  if (!row) return false;
  const digits = rowDigits(symbolParts(mark).digits);
  const isOwnLetter = entryWords(entry)[0]?.startsWith(fold(mark.charAt(0)));
  const numbersOff = isOwnLetter ? Math.abs(Number(digits) - Number(rowDigits(row.number))) : Infinity;
  // Libraries differ in a row's third digit.
  if (numbersOff === 0) return false;
  if (row.confirmed) return true;
  if (row.witnesses === undefined) return printedRowStands(row, digits, verdict);
  return rebuiltRowStands(row, digits, numbersOff) && covers(row, entry, table);
}

/** A book about someone has his letter, and his name in its title. */
function mayBeUnderSubject({ mark, holding }: Listed): boolean {
  const letter = fold(mark.charAt(0));
  return wordsOf(holding.title ?? '').some((word) => word.length > 3 && word.startsWith(letter));
}

export function judgeOf(list: readonly Listed[], { house }: Practice): Judge {
  const verdict = house.library?.verdict;
  const inSeries = numberedSeriesIn(list, house.style);
  const fitWith = fitChecker(house);
  const fitOf = remembered((listed: Listed) => fitWith(listed, listed.mark));
  const keyOf = memoised(authorKey);
  const nameOf = ({ holding: { author, about, kind } }: Listed): string =>
    author ? keyOf(about && kind !== 'work' ? about : author) : '';
  let byName: Map<string, Listed[]> | undefined;

  const titlesByMark = memoised((name) => {
    byName ??= groupBy(
      list.filter(({ mark }) => mark),
      nameOf,
    );
    const marks = groupBy(byName.get(name) ?? [], ({ mark }) => symbolKey(mark));
    const titlesOf = (items: Listed[]): number =>
      new Set(items.map(({ holding }) => fold(holding.title ?? ''))).size;
    return new Map([...marks].map(([symbol, items]) => [symbol, titlesOf(items)]));
  });

  function isUsual(listed: Listed): boolean {
    if (!listed.holding.author) return false;
    const titles = titlesByMark(nameOf(listed));
    const own = titles.get(symbolKey(listed.mark)) ?? 0;
    return own > 1 && [...titles.values()].every((count) => count <= 2 * own);
  }

  function isSlip(listed: Listed): boolean {
    const { fits, entry: pointedTo } = fitOf(listed);
    if (fits || !verdict) return !fits;
    if (isOtherSystem(verdict) || (!pointedTo && mayBeUnderSubject(listed))) return false;
    // Libraries give a body or a title its initial and a digit or none, by no table.
    if (symbolParts(listed.mark).digits.length < 2) return false;
    const entry = pointedTo ?? likeliestEntry(listed, house);
    return entry !== undefined && isBorneOut(entry, listed.mark, house, verdict) && !isUsual(listed);
  }

  /** After a heading's comma come the forenames, which explain no mark. */
  function isFromSurname(listed: Listed): boolean {
    const [surnames = ''] = listed.holding.author?.split(',') ?? [];
    const word = fitOf(listed).entry?.surnames[0]?.at(-1);
    return word !== undefined && (!surnames || wordsOf(surnames).includes(word));
  }

  function spokesman(book: Copies): Listed {
    const [first] = book;
    if (book.every(({ holding }) => holding.author === first.holding.author)) return first;
    const spellings = [...groupBy(book, ({ holding }) => holding.author).values()] as Copies[];
    const voices = spellings.sort((a, b) => b.length - a.length).map(([one]) => one);
    return (
      voices.find((one) => fitOf(one).fits) ?? voices.find((one) => fitOf(one).entry) ?? voices[0] ?? first
    );
  }

  return {
    isOtherSystem: isOtherSystem(verdict),
    isInSeries: (listed) => inSeries.has(listed),
    spokesman,
    fitOf,
    wouldFit: (listed, mark) => fitWith(listed, mark).fits,
    isSlip,
    isSound: (listed) =>
      fitOf(listed).fits || (!isSlip(listed) && (isFromSurname(listed) || mayBeUnderSubject(listed))),
    nameOf,
  };
}
