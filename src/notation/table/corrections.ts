import { filingKey } from '../../text/alphabet';
import { wordsOf } from '../../text/spelling';
import type { RowSource, TableSource } from './table';

/** One row as the library's printed copy has it. To confirm a row is to "correct" it to itself. */
export interface Correction {
  table: string;
  /** The row as shipped. Absent when the library supplies a row that was lost. */
  was?: { entry: string; number: string };
  entry: string;
  number: string;
}

export type CorrectionProblem = 'bad-entry' | 'bad-number' | 'out-of-order';

const stemKey = (entry: string, { alphabet }: TableSource): string =>
  filingKey(wordsOf(entry).slice(0, 1), alphabet);

/** A later release may have mended the row's entry or its number, so either one finds it. */
function rowIndex(source: TableSource, was: NonNullable<Correction['was']>): number {
  const letter = stemKey(was.entry, source).charAt(0);
  const tests: ((row: RowSource) => boolean)[] = [
    (row) => row.entry === was.entry && row.number === was.number,
    (row) => row.entry === was.entry,
    // A rebuilt table's rows move as the library grows, and there the same number may be another row.
    (row) =>
      row.witnesses === undefined &&
      row.number === was.number &&
      stemKey(row.entry, source).charAt(0) === letter,
  ];
  return tests.map((test) => source.rows.findIndex(test)).find((index) => index >= 0) ?? -1;
}

/** What a corrected row keeps, since it bears on how the row is looked up. */
function kindOf({ only, witnesses }: Partial<RowSource> = {}): Partial<RowSource> {
  return { ...(only && { only }), ...(witnesses !== undefined && { witnesses }) };
}

export function applyCorrections(source: TableSource, corrections: readonly Correction[]): TableSource {
  const rows = [...source.rows];
  const added: RowSource[] = [];
  for (const { table, was, entry, number } of corrections) {
    if (table !== source.id) continue;
    const index = was ? rowIndex(source, was) : -1;
    if (index < 0) added.push({ entry, number, confirmed: { was } });
    else rows[index] = { ...kindOf(rows[index]), entry, number, confirmed: { was } };
  }
  for (const row of added) {
    const key = stemKey(row.entry, source);
    const sameLetter = (other: RowSource): boolean =>
      stemKey(other.entry, source).charAt(0) === key.charAt(0);
    const next = rows.findIndex((other) => sameLetter(other) && stemKey(other.entry, source) > key);
    rows.splice(next < 0 ? rows.findLastIndex(sameLetter) + 1 : next, 0, row);
  }
  return { ...source, rows };
}

/** `corrections` are the others in force. Numbers may repeat for a while, as a block is renumbered row by row. */
export function checkCorrection(
  source: TableSource,
  corrections: readonly Correction[],
  correction: Correction,
): CorrectionProblem | undefined {
  const key = stemKey(correction.entry, source);
  if (!key || !/^[\p{Script=Latin}\p{M}' ,_-]+$/u.test(correction.entry)) return 'bad-entry';
  if (!/^[1-9]{1,4}$/.test(correction.number)) return 'bad-number';
  if (!correction.was) return undefined;
  if (stemKey(correction.was.entry, source).charAt(0) !== key.charAt(0)) return 'out-of-order';
  const { rows } = applyCorrections(source, [...corrections, correction]);
  const at = rows.findIndex((row) => row.confirmed?.was === correction.was);
  const [before = '', after = ''] = [rows[at - 1], rows[at + 1]].map((row) =>
    stemKey(row?.entry ?? '', source),
  );
  const inLetter = (other: string): boolean => other.charAt(0) === key.charAt(0);
  return (inLetter(before) && before > key) || (inLetter(after) && after < key) ? 'out-of-order' : undefined;
}
