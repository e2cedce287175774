/** Rule L5: how well the library's books bear out a row. Thin or split evidence is a warning, with the choices. */
import { capitalise, filingKey } from '../../text/alphabet';
import { unlessRefused } from '../../text/refusal';
import { fold, wordsOf } from '../../text/spelling';
import { type Entry, entryWords } from '../entry/entry';
import type { House } from '../house';
import type { TableJob } from '../rules/job';
import { findRow, type RowMatch } from '../table/find-row';
import { isRebuilt, type Row, rowMark, type Table } from '../table/table';
import { withRow } from '../trace';

const SIZEABLE = 20;
const WELL_KEPT = 0.7;
const USUAL_SHARE = 0.7;
const THIN = 2;

// What each thing adds to the log odds that a rebuilt row gives the library's own number, fitted on real catalogues.
const ODDS = {
  none: 0.3,
  witnesses: 0.55,
  inherited: 0.12,
  against: -0.85,
  asPrinted: 0.75,
  share: 4,
};
/** Nearly three times in four. */
const SURE = 1;

export const isSizeable = (house: House): boolean => (house.library?.verdict?.authors ?? 0) >= SIZEABLE;

/** Whether the library keeps to a printed or typed table so well that one stray mark is a slip. */
export function keepsItsTable(house: House): boolean {
  const verdict = house.library?.verdict;
  return verdict?.kind === 'fits' && isSizeable(house) && verdict.share >= WELL_KEPT;
}

/** A name that the row does not spell, and that lies beyond its witnesses, may as well belong to the next. */
function coversName(
  { words: [beginning = ''], evidence, inherited }: Row,
  entry: Entry,
  { alphabet }: Table,
): boolean {
  const [word = ''] = entryWords(entry);
  const [from = '', name = '', to = ''] = [evidence?.from, word, evidence?.to].map((text) =>
    filingKey(wordsOf(text ?? ''), alphabet),
  );
  // Where its first witness comes later, the row's own beginning is only a guess.
  const isBeginningKnown = Boolean(inherited) || !evidence?.from || fold(evidence.from).startsWith(beginning);
  return (word.startsWith(beginning) && isBeginningKnown) || (from <= name && name <= to);
}

function isSure({ house, table }: TableJob, entry: Entry, row: Row): boolean {
  const { witnesses, inherited = 0, against = 0, evidence } = row;
  if (witnesses === undefined)
    return (evidence?.rival?.authors ?? 0) <= (evidence?.authors ?? 0) + Number(keepsItsTable(house));
  if (witnesses + inherited < THIN || !coversName(row, entry, table)) return false;
  if (witnesses >= 5 && 3 * against <= witnesses) return true;
  const printed = unlessRefused(() => findRow(house.printedTable(), entry))?.row.number;
  const share = isSizeable(house) ? (house.library?.verdict?.share ?? USUAL_SHARE) : USUAL_SHARE;
  const odds =
    ODDS.none +
    ODDS.witnesses * Math.log1p(witnesses) +
    ODDS.inherited * Math.log1p(inherited) +
    ODDS.against * Math.log1p(against) +
    ODDS.asPrinted * Number(printed === row.number) +
    ODDS.share * Math.max(0, share - USUAL_SHARE);
  return odds >= SURE;
}

export function noteEvidence(job: TableJob, table: Table, entry: Entry, match: RowMatch): void {
  const { trace } = job;
  const { row } = match;
  const { evidence, mends, confirmed, witnesses = 0, inherited = 0 } = row;
  if (confirmed) return;
  const [mark, letter] = [rowMark(row), capitalise(row.letter)];
  if (mends) trace.step('L5', 'row-mended', { mark, was: letter + mends });
  if (evidence?.from && evidence.to)
    trace.step('L5', 'row-supported', {
      mark,
      count: String(evidence.authors),
      from: evidence.from,
      to: evidence.to,
    });
  if (isSure(job, entry, row)) return;

  const { rival } = evidence ?? {};
  const count = witnesses + inherited;
  if (rival) {
    const values = { mark, other: letter + rival.number, callNumber: rival.book.callNumber };
    trace.doubt('L5', 'row-split', values);
    trace.offer('L5', 'by-rival', values, () =>
      withRow(entry, { ...match, row: { ...row, number: rival.number } }),
    );
  } else if (count <= THIN) trace.doubt('L5', 'row-thin', { mark, entry: row.entry, count: String(count) });
  else trace.doubt('L5', 'row-unsure', { mark, entry: row.entry });
  if (row.witnesses === undefined) return;
  const rows = table.rowsOf(row.letter)?.rows ?? [];
  for (const other of [rows[row.position + 1], rows[row.position - 1]]) {
    if (!other || other.only) continue;
    trace.offer('L5', 'neighbouring-row', { entry: other.entry, mark: rowMark(other) }, () =>
      withRow(entry, { ...match, row: other }),
    );
  }
}

/** What the whole verdict means for a mark that comes from the table. */
export function noteVerdict({ house, trace, table }: TableJob): void {
  const verdict = house.library?.verdict;
  if (verdict?.kind === 'other')
    trace.doubt('L5', verdict.length === 3 ? 'three-figures' : 'other-system', {});
  if ((verdict || isRebuilt(table)) && table !== house.printedTable())
    trace.offer('L5', 'by-printed-table', { table: house.printedTable().name }, () => ({
      printed: true,
      fresh: true,
    }));
}
