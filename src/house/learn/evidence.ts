/** Holds a table against a library's witnesses: how far they agree, where they steadily do not, and who supports each row. */
import { rowDigits } from '../../call-number/symbol';
import { compareKeys } from '../../call-number/filing';
import { firstName } from '../../notation/entry/entry';
import { buildTable, type RowSource, type Table, type TableSource } from '../../notation/table/table';
import type { ShelfItem } from '../../shelf/book';
import { capitalise, filingKey } from '../../text/alphabet';
import { groupBy } from '../../text/collections';
import { matchIn, type Witness, weightOf } from './witnesses';

const STEADY_SHARE = 2 / 3;

/** In the first two digits, or in the one that a library or a short letter has. */
const isAlike = (digits: string, number: string): boolean =>
  digits.slice(0, Math.min(2, number.length)) === number.slice(0, Math.min(2, digits.length));

function agrees(table: Table, witness: Witness): boolean {
  const { row, neighbour } = matchIn(table, witness) ?? {};
  const gives = (one: RowSource | undefined): boolean =>
    one !== undefined && isAlike(witness.digits, one.number);
  return (
    gives(row) ||
    gives(neighbour) ||
    (table.variant !== undefined && gives(matchIn(table.variant, witness)?.row))
  );
}

/** The weight of the witnesses that any of these tables explains. */
export function agreeing(tables: readonly Table[], witnesses: readonly Witness[]): number {
  return weightOf(witnesses.filter((witness) => tables.some((table) => agrees(table, witness))));
}

const twoDigits = ({ digits }: Witness): string => rowDigits(digits);
const surnameOf = ({ entry }: Witness): string =>
  entry.surnames[0]?.slice(0, entry.isPerson ? undefined : 1).join(' ') ?? '';
const countOf = (witnesses: readonly Witness[], keyOf: (witness: Witness) => string): number =>
  new Set(witnesses.map(keyOf)).size;
const authorsIn = (witnesses: readonly Witness[]): number => countOf(witnesses, ({ who }) => who);

/** Those that give the commonest number of any that the table does not. */
function rivalsIn(table: Table, witnesses: readonly Witness[]): Witness[] {
  const others = groupBy(
    witnesses.filter((witness) => !agrees(table, witness)),
    twoDigits,
  );
  return [...others.values()].sort((a, b) => weightOf(b) - weightOf(a))[0] ?? [];
}

/** The table with each row that has witnesses rewritten. The letters that have none are not even read. */
function rewritten(
  table: Table,
  witnesses: readonly Witness[],
  rewrite: (row: RowSource, group: Witness[]) => RowSource[],
): TableSource {
  const groups = groupBy(witnesses, (witness) => matchIn(table, witness)?.row);
  const seen = new Set([...groups.keys()].map((row) => row?.letter));
  const rows = table.letters.flatMap((letter) => {
    const parsed = seen.has(letter) ? table.rowsOf(letter)?.rows : undefined;
    return parsed
      ? table.sourcesOf(letter).flatMap((source, at) => {
          const group = groups.get(parsed[at]);
          return group ? rewrite(source, group) : source;
        })
      : table.sourcesOf(letter);
  });
  const { id, name, alphabet, hasGaps } = table;
  return { id, name, alphabet, hasGaps, rows };
}

/** Renumbers a row, or gives a surname its own, where at least `fewest` authors agree against the table. */
export function mend(
  table: Table,
  witnesses: readonly Witness[],
  fewest: number,
): { table: Table; mended: number } {
  const steadyIn = (group: Witness[]): Witness[] => {
    const rivals = group.length < fewest ? [] : rivalsIn(table, group);
    const isSteady = weightOf(rivals) >= Math.max(fewest - 0.5, STEADY_SHARE * weightOf(group));
    return isSteady && authorsIn(rivals) >= fewest ? rivals : [];
  };
  let mended = 0;
  const source = rewritten(table, witnesses, (row, group) => {
    const rivals = steadyIn(group);
    if (rivals[0] && countOf(rivals, surnameOf) > 1) {
      mended++;
      return [{ entry: row.entry, number: twoDigits(rivals[0]), mends: row.number }];
    }
    const persons = group.filter(({ entry }) => entry.isPerson);
    const own = [...groupBy(persons, surnameOf)].flatMap(([surname, namesakes]): RowSource[] => {
      const [rival] = steadyIn(namesakes);
      return rival
        ? [{ entry: capitalise(surname), number: twoDigits(rival), only: true, mends: row.number }]
        : [];
    });
    mended += own.length;
    const kept = row.only && own.length > 0 ? [] : [row];
    return [
      ...kept,
      ...own.map((one) => (row.witnesses === undefined ? one : { ...one, witnesses: 0, mends: undefined })),
    ];
  });
  return { table: mended > 0 ? buildTable(source) : table, mended };
}

export function withEvidence(table: Table, witnesses: readonly Witness[]): TableSource {
  const keyOf = ({ entry }: Witness): string => filingKey(entry.surnames[0] ?? [], table.alphabet);
  return rewritten(table, witnesses, (row, group) => {
    const supporters = group
      .filter((witness) => agrees(table, witness))
      .map((witness) => ({ witness, key: keyOf(witness) }))
      .sort((a, b) => compareKeys(a.key, b.key))
      .map(({ witness }) => witness);
    const [rival, ...moreRivals] = rivalsIn(table, group);
    const [first, last, authors] = [supporters[0], supporters.at(-1), authorsIn(supporters)];
    const examples = new Set([first, supporters[supporters.length >> 1], last]);
    const evidence = {
      authors,
      from: first && firstName(first.entry),
      to: last && firstName(last.entry),
      books: [...examples].flatMap((witness) => (witness ? bookOf(witness) : [])),
      rival: rival && {
        number: twoDigits(rival),
        authors: authorsIn([rival, ...moreRivals]),
        book: bookOf(rival),
      },
    };
    const counts =
      row.witnesses === undefined ? {} : { witnesses: authors, against: authorsIn(group) - authors };
    return [{ ...row, ...counts, evidence }];
  });
}

const LONGEST = 60;

function bookOf({ book: { item } }: Witness): ShelfItem {
  const short = (text: string | undefined): string | undefined => {
    const tidy = text?.replace(/\s+/g, ' ').trim();
    return tidy && tidy.length > LONGEST ? `${tidy.slice(0, LONGEST)}…` : tidy || undefined;
  };
  return { callNumber: item.callNumber, author: short(item.author), title: short(item.title) };
}
