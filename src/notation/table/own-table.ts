/** Makes a table of the rows that a library typed, and says which of them could not be used. */
import { appendTo, groupBy } from '../../text/collections';
import { type Alphabet, filingKey } from '../../text/alphabet';
import { refuse } from '../../text/refusal';
import { fold, isLatinWord, wordsOf } from '../../text/spelling';
import { type NumberedLine, readRows, type TypedRow } from './read-rows';
import type { RowSource, TableSource } from './table';
import { readTableSheet } from './table-sheet';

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
  const exported = readTableSheet(lines);
  const { rows: typed, unread } = exported ?? readRows(lines);
  const usable = typed.filter(
    ({ entry, number }) => isLatinWord(wordsOf(entry).join('')) && !number.includes('0'),
  );
  const { alphabet, rows, problems } = exported
    ? arrangeExported(usable, exported.alphabet)
    : arrangeTyped(usable);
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
    rows: rows.map(sourceOf),
  };
  return { source, problems: problems.sort((a, b) => a.line - b.line) };
}

function sourceOf({ entry, number, only, witnesses, against, inherited }: TypedRow): RowSource {
  const learnt = Object.entries({ only, witnesses, against, inherited });
  return { entry, number, ...Object.fromEntries(learnt.filter(([, value]) => value !== undefined)) };
}

function problem({ line, entry, number }: TypedRow, code: RowProblem['code'], read = ''): RowProblem {
  return { line, code, values: { row: `${entry} ${number}`, read } };
}

interface Keyed extends TypedRow {
  /** Of the first word alone, since rows with particles or initials are printed in an order of their own. */
  key: string;
}

interface Arranged {
  alphabet: Alphabet;
  rows: TypedRow[];
  problems: RowProblem[];
}

const keyedIn =
  (alphabet: Alphabet) =>
  (row: TypedRow): Keyed => ({ ...row, key: filingKey(wordsOf(row.entry).slice(0, 1), alphabet) });

function arrangeTyped(typed: TypedRow[]): Arranged {
  const [traditional, modern] = [arrange(typed, 'traditional'), arrange(typed, 'modern')];
  // Numbers that run on from C into Ch show a modern table even where no entry does.
  return modern.faults < traditional.faults ? modern : traditional;
}

/** A library's own numbers need not rise, and a surname's own row may stand anywhere. Only the entries are checked. */
function arrangeExported(typed: TypedRow[], alphabet: Alphabet): Arranged {
  const rows = typed.map(keyedIn(alphabet));
  const ranges = rows.filter(({ only }) => !only);
  const letters = [...groupBy(ranges, ({ key }) => key.charAt(0)).values()];
  const ordered = new Set(letters.flatMap((letter) => [...longestRun(letter, (a, b) => a.key <= b.key)]));
  return {
    alphabet,
    rows: rows.filter((row) => row.only || ordered.has(row)),
    problems: ranges.filter((row) => !ordered.has(row)).map((row) => problem(row, 'out-of-order')),
  };
}

function arrange(typed: TypedRow[], alphabet: Alphabet): Arranged & { faults: number } {
  const keyed = keyedIn(alphabet);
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

function longestRun(rows: Keyed[], mayPrecede: (row: Keyed, next: Keyed) => boolean): Set<Keyed> {
  const runs: { row: Keyed; length: number; previous?: (typeof runs)[number] }[] = [];
  for (const row of rows) {
    let best: (typeof runs)[number] | undefined;
    for (const run of runs) {
      if (mayPrecede(run.row, row) && run.length > (best?.length ?? 0)) best = run;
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
  return kept;
}

/** The longest run of one letter's rows in which both entries and numbers rise. */
function keepOrdered(rows: Keyed[], problems: RowProblem[]): Keyed[] {
  const kept = longestRun(rows, (row, next) => row.key <= next.key && row.number < next.number);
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
