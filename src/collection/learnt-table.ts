/** A learnt table as a person reviews it: with her corrections, and each row's evidence beside it. */
import { compareKeys } from '../call-number/filing';
import {
  applyCorrections,
  checkCorrection,
  type Correction,
  type CorrectionProblem,
} from '../notation/table/corrections';
import { buildTable, type Row, type TableSource } from '../notation/table/table';
import { capitalise, filingKey } from '../text/alphabet';

type Pair = Pick<Row, 'entry' | 'number'>;

export interface TablePage {
  letter: string;
  rows: Row[];
}

const MOST_AUTHORS_IF_THIN = 2;

const isSame = (one?: Pair, other?: Pair): boolean =>
  one?.entry === other?.entry && one?.number === other?.number;

/** A corrected row keeps the evidence that was found for it. */
export function pagesOf(source: TableSource, corrections: readonly Correction[]): TablePage[] {
  const corrected = applyCorrections(source, corrections).rows.map((row) => {
    const was = row.confirmed?.was;
    const found = was && source.rows.find((other) => isSame(other, was));
    return found ? { ...found, doubt: undefined, ...row } : row;
  });
  const table = buildTable({ ...source, rows: corrected });
  const keyOf = (letter: string): string => filingKey([letter], source.alphabet);
  return table.letters
    .toSorted((a, b) => compareKeys(keyOf(a), keyOf(b)))
    .map((letter) => ({ letter: capitalise(letter), rows: table.rowsOf(letter)?.rows ?? [] }));
}

/** Only a rebuilt row rests on witnesses, and a person's word outranks them. */
export const isThin = ({ witnesses, inherited = 0, confirmed }: Row): boolean =>
  witnesses !== undefined && !confirmed && witnesses + inherited <= MOST_AUTHORS_IF_THIN;

export function withoutCorrection(
  corrections: readonly Correction[],
  { id }: TableSource,
  row: Row,
): Correction[] {
  const isOfRow = (correction: Correction): boolean =>
    correction.table === id && isSame(correction, row) && isSame(correction.was, row.confirmed?.was);
  return corrections.filter((correction) => !isOfRow(correction));
}

/** The corrections with this row rewritten, or why it cannot be. */
export function withCorrection(
  corrections: readonly Correction[],
  source: TableSource,
  row: Row,
  typed: Pair,
): Correction[] | CorrectionProblem {
  const others = withoutCorrection(corrections, source, row);
  const was = row.confirmed ? row.confirmed.was : { entry: row.entry, number: row.number };
  // People type the whole mark as readily as its number.
  const number = typed.number.trim().replace(new RegExp(`^${row.letter}`, 'i'), '');
  const correction = { table: source.id, ...(was && { was }), entry: typed.entry.trim(), number };
  const problem = checkCorrection(source, others, correction);
  // A surname's own row stands after the row that would cover it, which is not always alphabetical.
  const keepsItsPlace = problem === 'out-of-order' && correction.entry === row.entry;
  return problem && !keepsItsPlace ? problem : [...others, correction];
}
