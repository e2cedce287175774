/** Makes a table of the rows that a library typed, and says which of them could not be used. */
import { appendTo } from '../../text/collections';
import { type Alphabet, filingKey } from '../../text/alphabet';
import { refuse } from '../../text/refusal';
import { fold, isLatinWord, wordsOf } from '../../text/spelling';
import { type NumberedLine, readRows, type TypedRow } from './read-rows';
import type { TableSource } from './table';

export interface RowProblem {
  line: number;
  code: 'unreadable' | 'zero' | 'out-of-order' | 'repeated' | 'repeated-entry' | 'lost-tilde';
  values: { row: string; read: string };
}

const FEWEST_ROWS = 2;

export function readOwnTable(
  lines: readonly NumberedLine[],
  name: string,
): { source: TableSource; problems: RowProblem[] } {
  const { rows: typed, unread } = readRows(lines);
  const usable = typed.filter(
    ({ entry, number }) => isLatinWord(wordsOf(entry).join('')) && !number.includes('0'),
  );
  const [traditional, modern] = [arrange(usable, 'traditional'), arrange(usable, 'modern')];
  // Numbers that run on from C into Ch show a modern table even where no entry does.
  const { alphabet, rows, problems } = modern.faults < traditional.faults ? modern : traditional;
  if (rows.length < FEWEST_ROWS || rows.length < (typed.length + unread.length) / 2) {
    refuse('no-table', { name, rows: String(rows.length), lines: String(lines.length) });
  }
  const kept = new Set(usable);
  problems.push(
    ...unread.map(({ line, cells }): RowProblem => ({
      line,
      code: 'unreadable',
      values: { row: cells.join(' ').trim(), read: '' },
    })),
    ...typed
      .filter((row) => !kept.has(row))
      .map((row) => problem(row, row.number.includes('0') ? 'zero' : 'unreadable')),
  );
  const source = {
    id: `own:${name}`,
    name,
    alphabet,
    rows: rows.map(({ entry, number }) => ({ entry, number })),
  };
  return { source, problems: problems.sort((a, b) => a.line - b.line) };
}

function problem({ line, entry, number }: TypedRow, code: RowProblem['code'], read = ''): RowProblem {
  return { line, code, values: { row: `${entry} ${number}`, read } };
}

interface Keyed extends TypedRow {
  /** Of the first word alone, since rows with particles or initials are printed in an order of their own. */
  key: string;
}

function arrange(
  typed: TypedRow[],
  alphabet: Alphabet,
): { alphabet: Alphabet; rows: TypedRow[]; problems: RowProblem[]; faults: number } {
  const keyed = (row: TypedRow): Keyed => ({
    ...row,
    key: filingKey(wordsOf(row.entry).slice(0, 1), alphabet),
  });
  const problems: RowProblem[] = [];
  const letters = new Map<string, Keyed[]>();
  for (const row of restoreTildes(typed.map(keyed), keyed, problems)) {
    const letter = row.key.charAt(0);
    appendTo(letters, letter, row);
  }
  const rows = [...letters.values()].flatMap((letterRows) => keepOrdered(letterRows, problems));
  const runOn = rows.filter(
    (row, index) => index > 0 && /^(?:ch|ll)/.test(fold(row.entry)) && startsLetterLate(row, rows[index - 1]),
  );
  return { alphabet, rows, problems, faults: problems.length + runOn.length };
}

function startsLetterLate(row: Keyed, previous: Keyed | undefined): boolean {
  return row.key.charAt(0) !== previous?.key.charAt(0) && row.number > '3';
}

/** A file that lost its ñ has "Ant 62, An 63". An n is read as ñ only where that alone puts the row in order. */
function restoreTildes(rows: Keyed[], keyed: (row: TypedRow) => Keyed, problems: RowProblem[]): Keyed[] {
  const restored: Keyed[] = [];
  rows.forEach((row, index) => {
    const [previous, next] = [restored.at(-1), rows[index + 1]];
    const misplaced = previous && (row.key < previous.key || fold(row.entry) === fold(previous.entry));
    const candidates = misplaced ? [...row.entry.matchAll(/n/gi)] : [];
    const mended = candidates
      .map(({ 0: n, index: at }) =>
        keyed({ ...row, entry: row.entry.slice(0, at) + (n === 'N' ? 'Ñ' : 'ñ') + row.entry.slice(at + 1) }),
      )
      .findLast((other) => {
        const opensLetter = other.key.charAt(0) !== row.key.charAt(0);
        if (!previous || other.key <= previous.key) return false;
        if (opensLetter)
          return (
            previous.key.charAt(0) === other.key.charAt(0) ||
            (previous.number.startsWith('9') && row.number < '2')
          );
        const nextFits = !next || other.key < next.key || next.key <= previous.key;
        return other.key.charAt(0) === previous.key.charAt(0) && row.number > previous.number && nextFits;
      });
    if (mended) problems.push(problem(row, 'lost-tilde', mended.entry));
    restored.push(mended ?? row);
  });
  return restored;
}

/** The longest run of one letter's rows in which both entries and numbers rise. */
function keepOrdered(rows: Keyed[], problems: RowProblem[]): Keyed[] {
  const runs: { row: Keyed; length: number; previous?: (typeof runs)[number] }[] = [];
  for (const row of rows) {
    let best: (typeof runs)[number] | undefined;
    for (const run of runs) {
      if (run.row.key <= row.key && run.row.number < row.number && run.length > (best?.length ?? 0))
        best = run;
    }
    runs.push({ row, length: (best?.length ?? 0) + 1, previous: best });
  }
  const kept = new Set<Keyed>();
  for (
    let run: (typeof runs)[number] | undefined = runs.reduce((a, b) => (b.length > a.length ? b : a));
    run;
    run = run.previous
  )
    kept.add(run.row);

  const [entries, numbers] = [new Set<string>(), new Set<string>()];
  for (const row of rows) {
    const seen = entries.has(fold(row.entry));
    if (!kept.has(row))
      problems.push(problem(row, seen || numbers.has(row.number) ? 'repeated' : 'out-of-order'));
    else {
      if (seen) problems.push(problem(row, 'repeated-entry'));
      entries.add(fold(row.entry));
      numbers.add(row.number);
    }
  }
  return rows.filter((row) => kept.has(row));
}
