import { capitalise, initialOf } from '../../text/alphabet';
import { type Entry, entryWords, firstName } from '../entry/entry';
import { noteEvidence, noteVerdict } from '../follow/row-evidence';
import { findRow, findVariantRow, type RowMatch } from '../table/find-row';
import { printRow, rowMark, type Table } from '../table/table';
import { entryKey, type LookedUp, type Trace, withRow } from '../trace';
import type { TableExcerpt } from '../types';
import type { TableJob } from './job';

const ROWS_AROUND = 4;

const STEPS = {
  order: ['T2', 'row'],
  'before-first': ['T2', 'row-before-first'],
  particle: ['T3', 'row-particle'],
  forename: ['T4', 'row-forename'],
  range: ['T4', 'row-range'],
  'bare-surname': ['T4', 'row-bare-surname'],
  'lost-initial': ['T4', 'row-lost-initial'],
  'first-repeat': ['T5', 'row-first-repeat'],
  'last-repeat': ['T5', 'row-last-repeat'],
} as const;

/** Rules T1 to T6: the entry's row, with the record of how it was found. */
export function lookUp(job: TableJob, entry: Entry): RowMatch {
  const { trace, variation } = job;
  if (variation.row?.of === entryKey(entry)) return variation.row.match;
  const table = tableFor(job, entry);
  const match = findRow(table, entry);
  const { row, neighbour } = match;
  const [rule, code] = STEPS[match.by];
  const next = table
    .rowsOf(row.letter)
    ?.rows.slice(row.position + 1, row.position + ROWS_AROUND)
    .find(({ only }) => !only);
  const values = {
    name: firstName(entry),
    entry: row.entry,
    next: next?.entry ?? '',
    mark: rowMark(row),
    table: table.name,
  };
  trace.step(rule, code, values);
  if (match.by === 'lost-initial') trace.warn('T6', 'initial-lost', values);
  if (neighbour) {
    trace.offer(rule, 'neighbouring-row', { entry: neighbour.entry, mark: rowMark(neighbour) }, () =>
      withRow(entry, { ...match, row: neighbour }),
    );
  }
  noteDoubt(table, entry, match, trace);
  noteEvidence(job, table, entry, match);
  if (trace.lookUps.length === 0) noteVerdict(job);
  if (table.hasGaps && fallsInGap(table, match)) {
    trace.warn('T6', 'row-lost', values);
    trace.offer('T6', 'by-general-table', {}, () => ({ literature: false }));
  }
  trace.lookUps.push({ table, row });
  return match;
}

function tableFor({ table, literatureTable, trace }: TableJob, entry: Entry): Table {
  const letter = initialOf(entryWords(entry)[0] ?? '', table.alphabet);
  if (!literatureTable || literatureTable.letters.includes(letter)) return literatureTable ?? table;
  trace.step('T6', 'letter-in-general', { letter: capitalise(letter) });
  return table;
}

/** Numbers run from 11 to 99 without zeros, so a skipped one is a lost row. */
function fallsInGap(table: Table, { row, by }: RowMatch): boolean {
  if (by === 'before-first') return row.number !== '11';
  const next = table.rowsOf(row.letter)?.rows[row.position + 1]?.number;
  const following = Number(row.number) + (row.number.endsWith('9') ? 2 : 1);
  return by === 'order' && next !== undefined && Number(next) > following;
}

/** Rule T6. */
function noteDoubt(table: Table, entry: Entry, match: RowMatch, trace: Trace): void {
  const { row } = match;
  const values = { entry: row.entry, mark: rowMark(row) };
  const other = findVariantRow(table, entry, row);
  const doubted = row.variant ? row : table.rowsOf(row.letter)?.rows[other?.row.position ?? -1];
  if (other && doubted?.variant && other.row.number !== row.number) {
    const variant = { entry: doubted.entry, variant: doubted.variant, mark: rowMark(doubted) };
    trace.remark('T6', 'row-variant', variant);
    trace.offer('T6', 'by-variant', variant, () => withRow(entry, other));
  } else if (row.confirmed) trace.step('T6', 'row-confirmed', values);
  else if (row.doubt === 'reading') trace.remark('T6', 'row-doubtful', values);
  else if (row.doubt === 'borrowed') trace.remark('T6', 'row-borrowed', values);
  else if (row.doubt === 'number') trace.warn('T6', 'number-doubtful', values);
  for (const number of row.otherNumbers ?? []) {
    trace.offer('T6', 'by-other-number', { entry: row.entry, number }, () =>
      withRow(entry, { ...match, row: { ...row, number } }),
    );
  }
}

/** The row among its neighbours. */
export function excerptOf({ table, row }: LookedUp): TableExcerpt {
  const rows = table.rowsOf(row.letter)?.rows ?? [];
  const start = Math.max(0, Math.min(row.position - ROWS_AROUND, rows.length - 2 * ROWS_AROUND - 1));
  return {
    table: table.name,
    tableId: table.id,
    letter: capitalise(row.letter),
    rows: rows.slice(start, start + 2 * ROWS_AROUND + 1).map(printRow),
    chosen: row.position - start,
  };
}
