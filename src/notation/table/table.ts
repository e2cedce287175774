import { appendTo } from '../append-to';
import { type Alphabet, capitalise, filingKey, initialOf } from '../alphabet';
import { wordsOf } from '../spelling';
import type { PrintedRow } from '../types';

/** A row as transcribed. */
export interface RowSource {
  entry: string;
  number: string;
  /** What is uncertain: the entry's reading, its number, or whether this edition printed it so. */
  doubt?: 'reading' | 'number' | 'borrowed';
  otherNumbers?: string[];
  confirmed?: PrintedRow['confirmed'];
  /** How another witness reads the entry. */
  variant?: string;
}

export interface TableSource {
  id: string;
  name: string;
  alphabet: Alphabet;
  rows: RowSource[];
  /** A number that is missing stands for a lost row. */
  hasGaps?: boolean;
}

export interface Row extends RowSource {
  letter: string;
  /** Place among the letter's rows, as printed. */
  position: number;
  /** The entry's folded words, without a forename's initial. */
  words: string[];
  key: string;
  /** `Chávez, F` has only the initial that closes its range, `García, A-M` both ends, and `Pérez, ?` neither. */
  forenames?: { from?: string; to?: string };
  /** `De la`, `Del A`: the words that must match whole, and the next word's initial if the row has one. */
  particle?: { words: string; nextInitial?: string };
}

export interface LetterRows {
  /** In printed order. */
  rows: Row[];
  /** The rows' keys in filing order, each with the latest printed row that files at or before it. */
  keys: string[];
  latest: Row[];
  byParticle: Map<string, Row[]>;
  /** Rows that share a key: a repeated entry, or a surname and its rows with initials. */
  byKey: Map<string, Row[]>;
}

export interface Table extends Omit<TableSource, 'rows'> {
  letters: Map<string, LetterRows>;
  /** The same table with its doubtful rows read the other way. */
  variant?: Table;
}

const WHOLE_PARTICLE = /^(?:la|las|los)$/;

export function buildTable({ rows: sources, ...table }: TableSource): Table {
  const { alphabet } = table;
  const byLetter = new Map<string, Row[]>();
  for (const source of sources) {
    const row = parseRow(source, alphabet);
    const rows = byLetter.get(row.letter) ?? [];
    byLetter.set(row.letter, rows);
    row.position = rows.push(row) - 1;
  }
  const letters = new Map([...byLetter].map(([letter, rows]) => [letter, indexRows(rows)]));
  const variants = sources.map(({ entry, number, variant }) => ({ entry: variant ?? entry, number }));
  const variant = sources.some((source) => source.variant)
    ? buildTable({ ...table, rows: variants })
    : undefined;
  return { ...table, letters, variant };
}

function parseRow(source: RowSource, alphabet: Alphabet): Row {
  const [stem = '', forename] = source.entry.split(/[,_]/);
  const [first, second] = wordsOf(forename ?? '');
  const words = wordsOf(stem);
  const last = words.at(-1) ?? '';
  const particle =
    WHOLE_PARTICLE.test(last) || !/^(?:ch|ll|.)$/.test(last)
      ? { words: words.join(' ') }
      : { words: words.slice(0, -1).join(' '), nextInitial: last };
  return {
    ...source,
    letter: initialOf(words[0] ?? '', alphabet),
    position: 0,
    words,
    key: filingKey(words, alphabet),
    forenames: forename === undefined ? undefined : second ? { from: first, to: second } : { to: first },
    particle: words.length > 1 ? particle : undefined,
  };
}

function indexRows(rows: Row[]): LetterRows {
  const filed = rows.toSorted((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
  const latest: Row[] = [];
  for (const row of filed) {
    const previous = latest.at(-1);
    latest.push(previous && previous.position > row.position ? previous : row);
  }
  const byParticle = new Map<string, Row[]>();
  const byKey = new Map<string, Row[]>();
  for (const row of rows) {
    appendTo(byKey, row.key, row);
    if (row.particle)
      byParticle.set(row.particle.words, [...(byParticle.get(row.particle.words) ?? []), row]);
  }
  return { rows, keys: filed.map((row) => row.key), latest, byParticle, byKey };
}

export function rowMark(row: Row): string {
  return capitalise(row.letter) + row.number;
}

export function printRow(row: Row): PrintedRow {
  const { entry, number, doubt, confirmed } = row;
  return {
    entry,
    mark: rowMark(row),
    number,
    doubtful: doubt === 'reading' || doubt === 'number',
    confirmed,
  };
}
