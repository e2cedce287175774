import { capitalise } from '../alphabet';
import type { Entry } from '../entry/entry';
import { findRow, type RowMatch } from '../table/find-row';
import { printRow, type Row, rowMark, type Table } from '../table/table';
import type { Trace } from '../trace';
import type { Job } from './job';

const ROWS_AROUND = 4;

const STEPS = {
  order: ['T2', 'row'],
  'before-first': ['T2', 'row-before-first'],
  particle: ['T3', 'row-particle'],
  forename: ['T4', 'row-forename'],
  'bare-surname': ['T4', 'row-bare-surname'],
  'first-repeat': ['T5', 'row-first-repeat'],
  'last-repeat': ['T5', 'row-last-repeat'],
} as const;

/** Rules T1 to T6: the entry's row, with the record of how it was found. */
export function lookUp({ table, trace, variation }: Job, entry: Entry): RowMatch {
  if (variation.row) return { row: variation.row, by: 'order' };
  const match = findRow(table, entry);
  const { row, neighbour } = match;
  const [rule, code] = STEPS[match.by];
  trace.step(rule, code, { entry: row.entry, mark: rowMark(row), table: table.name });
  if (neighbour)
    trace.offer(rule, 'neighbouring-row', { entry: neighbour.entry, mark: rowMark(neighbour) }, () => ({
      row: neighbour,
    }));
  noteDoubt(table, entry, row, trace);
  addExcerpt(table, row, trace);
  return match;
}

/** Rule T6. */
function noteDoubt(table: Table, entry: Entry, row: Row, trace: Trace): void {
  const other = table.variant && findRow(table.variant, entry).row;
  const doubted =
    other && other.number !== row.number
      ? row.variant
        ? row
        : table.letters.get(row.letter)?.rows[other.position]
      : undefined;
  if (other && doubted) {
    const values = { entry: doubted.entry, variant: doubted.variant ?? '', mark: rowMark(doubted) };
    trace.remark('T6', 'row-variant', values);
    trace.offer('T6', 'by-variant', values, () => ({ row: other }));
  } else if (row.doubtful) trace.remark('T6', 'row-doubtful', { entry: row.entry, mark: rowMark(row) });
}

function addExcerpt(table: Table, row: Row, trace: Trace): void {
  const rows = table.letters.get(row.letter)?.rows ?? [];
  const start = Math.max(0, Math.min(row.position - ROWS_AROUND, rows.length - 2 * ROWS_AROUND - 1));
  trace.excerpts.push({
    table: table.name,
    letter: capitalise(row.letter),
    rows: rows.slice(start, start + 2 * ROWS_AROUND + 1).map(printRow),
    chosen: row.position - start,
  });
}
