import { filingKey, initialOf } from '../../text/alphabet';
import { type Entry, entryWords } from '../entry/entry';
import { refuse } from '../../text/refusal';
import type { LetterRows, Row, Table } from './table';

export interface RowMatch {
  row: Row;
  /** Which of rules T2 to T5 chose it. */
  by:
    | 'order'
    | 'before-first'
    | 'particle'
    | 'forename'
    | 'range'
    | 'lost-initial'
    | 'bare-surname'
    | 'first-repeat'
    | 'last-repeat';
  /** The next best row, where the rule is a ruling. */
  neighbour?: Row;
}

export function findRow(table: Table, entry: Entry): RowMatch {
  const words = entryWords(entry);
  const letter = initialOf(words[0] ?? '', table.alphabet);
  const letterRows = table.rowsOf(letter);
  const first = letterRows?.rows[0];
  if (!letterRows || !first)
    refuse('letter-not-in-table', { letter: letter.toUpperCase(), table: table.name });

  const own = letterRows.bySurname.size > 0 && letterRows.bySurname.get(entry.surnames[0]?.join(' ') ?? '');
  if (own) return { row: own, by: 'order' };

  const particle = letterRows.byParticle.size > 0 && particleRow(letterRows, words, table);
  if (particle) return { row: particle, by: 'particle' };

  const key = filingKey(words, table.alphabet);
  const place = countAtOrBefore(letterRows.keys, key) - 1;
  const row = place < 0 ? undefined : letterRows.latest[place];
  if (!row) return { row: first, by: 'before-first' };

  const twins = letterRows.twins[place];
  if (!twins) return { row, by: 'order' };
  if (twins.some((twin) => twin.forenames)) {
    const isSurname = key === row.key || key.startsWith(`${row.key} `);
    if (!isSurname) return { row, by: 'order' };
    return twins.some((twin) => twin.forenames?.from)
      ? rangeRow(twins, row, entry, table, letterRows)
      : forenameRow(twins, row, entry, table);
  }
  if (!key.startsWith(row.key)) return { row, by: 'order' };
  const simple = entry.surnames.length === 1;
  const [earliest = row] = twins;
  return simple ? { row: earliest, by: 'first-repeat', neighbour: row } : { row, by: 'last-repeat' };
}

/** With the doubtful rows of its letter read the other way. Nothing if the letter has none. */
export function findVariantRow(
  { variant, rowsOf }: Table,
  entry: Entry,
  { letter }: Row,
): RowMatch | undefined {
  return variant && variant.rowsOf(letter) !== rowsOf(letter) ? findRow(variant, entry) : undefined;
}

function countAtOrBefore(keys: string[], key: string): number {
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((keys[middle] ?? '') <= key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Rule T3: the longest particle that the table has rows for, then the next word's initial. */
function particleRow({ byParticle }: LetterRows, words: string[], table: Table): Row | undefined {
  for (let length = Math.min(words.length, 3); length > 0; length--) {
    const rows = byParticle.get(words.slice(0, length).join(' '));
    if (!rows) continue;
    const whole = rows.find((row) => !row.particle?.nextInitial);
    if (whole) return whole;
    const next = words[length];
    if (next === undefined) continue;
    const key = filingKey([...words.slice(0, length), next], table.alphabet);
    return rows.findLast((row) => row.key <= key) ?? rows[0];
  }
  return undefined;
}

/** Rule T4. */
function forenameRow(twins: Row[], last: Row, entry: Entry, { alphabet }: Table): RowMatch {
  const bare = twins.findLast((twin) => !twin.forenames) ?? last;
  if (entryWords(entry).length > bare.words.length || entry.forenames.length === 0)
    return { row: bare, by: 'bare-surname' };
  if (twins.some(({ forenames }) => forenames && !forenames.to)) return { row: bare, by: 'lost-initial' };
  const forename = filingKey(entry.forenames, alphabet);
  const row =
    twins.find(({ forenames }) => forenames?.to && filingKey([forenames.to], alphabet) > forename) ?? last;
  const at = twins.indexOf(row);
  return { row, by: 'forename', neighbour: twins[at - 1] ?? twins[at + 1] };
}

/** Ranges such as `García, A-M` go by the heading's next word: the second surname, or else the forename. */
function rangeRow(
  twins: Row[],
  last: Row,
  entry: Entry,
  { alphabet }: Table,
  { rows }: LetterRows,
): RowMatch {
  const [first = last] = twins;
  // A rebuilt table may give only the later ranges, and leave the first to the row before.
  const isOpenBelow = first.witnesses !== undefined && first.forenames !== undefined;
  const earlier = isOpenBelow
    ? rows.slice(0, first.position).findLast(({ only }) => !only)
    : twins.find((twin) => !twin.forenames);
  const rangeOf = (word: string | undefined): Row | undefined => {
    const key = filingKey([word ?? ''], alphabet);
    return twins.findLast(({ forenames }) => forenames?.from && filingKey([forenames.from], alphabet) <= key);
  };
  const byForename = rangeOf(entry.forenames[0]);
  const nextWord = entryWords(entry)[last.words.length];
  const row =
    first.witnesses !== undefined && nextWord ? rangeOf(nextWord) : (rangeOf(nextWord) ?? byForename);
  if (!row) return { row: earlier ?? first, by: first.witnesses === undefined ? 'bare-surname' : 'order' };
  return { row, by: 'range', neighbour: byForename === row ? undefined : byForename };
}
