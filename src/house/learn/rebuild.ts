/** Rebuilds a table from witnesses, starting from one that is like it or from the mere shape of the printed one. */
import { rowDigits } from '../../call-number/symbol';
import { entryWords } from '../../notation/entry/entry';
import type { Row, RowSource, Table } from '../../notation/table/table';
import { type Alphabet, capitalise, filingKey, initialOf, lettersOf } from '../../text/alphabet';
import { groupBy } from '../../text/collections';
import { likeliestStates, type Place, type Sighting } from './rising';
import { matchIn, type Witness, weightOf } from './witnesses';

export interface Start {
  /** Its rows are where a number is likely to change. */
  table: Table;
  /** Whether its numbers count too. */
  isAlike: boolean;
  /** Many libraries have some marks from the 1964 table, which say little of any other. */
  printed: Table;
  alphabet: Alphabet;
  figures: 2 | 3;
  /** The table may have few rows, with wide steps between them. */
  isCoarse?: boolean;
}

/** A beginning of a heading: a word, and perhaps the initial of the next, by which tables divide a common surname. */
interface Point {
  word: string;
  next: string;
  key: string;
  row?: Row;
  witnesses: Witness[];
}

const FIGURES = [...'123456789'];
const NUMBERS = FIGURES.flatMap((first) => FIGURES.map((second) => first + second));

// The chance that the number changes at a row of the starting table, and between two words by the letters they share.
const AT_ROW = 0.75;
const AT_PARTICLE_ROW = 0.15;
const BY_SHARED_LETTERS = [0.25, 0.25, 0.12, 0.04, 0.015, 0.01];
const WITHIN_SURNAME = 0.005;
const COARSER = 5;
const PART_OF_SURNAME = 1.5;

/** What a starting row's number counts for, in authors of this library. */
const trustIn = ({ witnesses = 2, inherited = 0 }: Row): number =>
  Math.min(0.1 + (witnesses + inherited) / 4, 1.5);

/** `initials` limits it to some letters. */
export function rebuildRows(
  witnesses: readonly Witness[],
  start: Start,
  initials?: ReadonlySet<string>,
): RowSource[] {
  const { table, alphabet, isAlike } = start;
  const usable = witnesses.filter(({ digits }) => digits.length > 1);
  const byLetter = groupBy(usable, ({ entry }) => initialOf(entry.surnames[0]?.[0] ?? '', alphabet));
  return [...groupBy(table.letters, (letter) => initialOf(letter, alphabet))].flatMap(([letter, guides]) => {
    const seen = byLetter.get(letter);
    if (initials && !initials.has(letter.charAt(0))) return [];
    if (!seen && isAlike) return table.sourcesOf(letter).map((row) => rowFrom(row, row.entry, row.number));
    // Ch has a whole run of numbers where it is a letter, and only one place where it is not.
    const rows = guides
      .flatMap((guide) => table.rowsOf(guide)?.rows.slice(0, guide === letter ? undefined : 1) ?? [])
      .filter(({ only }) => !only);
    const points = pointsOf(rows, seen ?? [], alphabet);
    return rowsAt(points, keepingSurnamesWhole(points, numbersAt(points, start, rows.length)), start);
  });
}

function pointsOf(rows: Row[], witnesses: Witness[], alphabet: Alphabet): Point[] {
  const points = new Map<string, Point>();
  const pointAt = (word = '', following = ''): Point => {
    const next = initialOf(following, alphabet);
    const key = filingKey([word, next], alphabet).trimEnd();
    const point = points.get(key) ?? { word, next, key, witnesses: [] };
    points.set(key, point);
    return point;
  };
  for (const row of rows) pointAt(row.words[0], row.words[1] ?? row.forenames?.from).row ??= row;
  for (const witness of witnesses) {
    const [word, second] = entryWords(witness.entry);
    pointAt(word, second ?? witness.entry.forenames[0]).witnesses.push(witness);
  }
  return [...points.values()].sort((a, b) => (a.key < b.key ? -1 : 1));
}

function sharedLetters(one: string, other: string): number {
  let count = 0;
  while (count < one.length && one[count] === other[count]) count++;
  return count;
}

function chanceOfRise(point: Point, previous: Point | undefined): number {
  if (point.row) return point.row.particle ? AT_PARTICLE_ROW : AT_ROW;
  if (point.word === previous?.word) return WITHIN_SURNAME;
  return BY_SHARED_LETTERS[Math.min(sharedLetters(point.key, previous?.key ?? ''), 5)] as number;
}

function numbersAt(points: Point[], start: Start, rowsInLetter: number): string[] {
  const { isAlike, printed } = start;
  const stateOf = (digits: string): number => 9 * (Number(digits[0]) - 1) + Number(digits[1]) - 1;
  const beginsFromPrinted = isAlike && printed === start.table;
  let lastState = 0;
  const places = points.map((point, at): Place => {
    const sightings = point.witnesses.map((witness): Sighting => {
      const { digits, weight } = witness;
      const isExplained =
        !beginsFromPrinted && digits.startsWith(matchIn(printed, witness)?.row.number ?? '-');
      return { state: stateOf(digits), weight, isExplained };
    });
    let by = point.row ? NUMBERS.length / rowsInLetter : 1;
    if (point.row && isAlike && point.row.number.length > 1) {
      const state = stateOf(point.row.number);
      sightings.push({ state, weight: trustIn(point.row) });
      [by, lastState] = [state - lastState, state];
    }
    const rises = chanceOfRise(point, points[at - 1]);
    return start.isCoarse
      ? { rises: rises / COARSER, by: by * COARSER, sightings }
      : { rises, by, sightings };
  });
  const numbers = likeliestStates(places, NUMBERS.length).map((state) => NUMBERS[state] as string);
  const runs = groupBy(points.keys(), (at) => numbers[at] as string);
  return [...runs].flatMap(([number, run]) =>
    thirdFigures(
      run.map((at) => points[at] as Point),
      number,
      start,
    ).map((figure) => number + figure),
  );
}

/** Some numbers are divided by a third figure, as those of Ch are where it files inside C. */
function thirdFigures(run: Point[], number: string, { isAlike, figures }: Start): string[] {
  let [longer, all, isDivided] = [0, 0, figures === 3];
  const places = run.map(({ row, witnesses, word }, at): Place => {
    const sightings: Sighting[] = [];
    const sight = (digits: string, weight: number): boolean => {
      const state = digits.startsWith(number) ? FIGURES.indexOf(digits.charAt(2)) : -1;
      return state >= 0 && sightings.push({ state, weight }) > 0;
    };
    for (const { digits, weight } of witnesses) {
      if (digits.startsWith(number)) all += weight;
      if (sight(digits, weight)) longer += weight;
    }
    if (row && isAlike && sight(row.number, trustIn(row))) isDivided = true;
    return { rises: word === run[at - 1]?.word ? 0.05 : 0.5, by: 2, sightings };
  });
  const isLonger = all >= 2 ? longer >= 0.6 * all && longer >= 2 : isDivided;
  if (!isLonger && figures === 2) return run.map(() => '');
  return likeliestStates(places, FIGURES.length).map((state) => FIGURES[state] as string);
}

/** A surname is divided only where each part has its own witnesses; one stray does not do it. */
function keepingSurnamesWhole(points: Point[], numbers: string[]): string[] {
  return [...groupBy(points.keys(), (at) => points[at]?.word).values()].flatMap((run) => {
    const support = (number: string): number =>
      run.reduce((sum, at) => {
        const { row, witnesses } = points[at] as Point;
        const agreeing = witnesses.filter(({ digits }) => digits.startsWith(rowDigits(number)));
        return numbers[at] === number
          ? sum + weightOf(agreeing) + (row?.forenames?.from ? 2 * trustIn(row) : 0)
          : sum;
      }, 0);
    const parts = [...new Set(run.map((at) => numbers[at] as string))];
    if (parts.length === 1) return run.map(() => parts[0] as string);
    const best = parts.reduce((one, other) => (support(other) > support(one) ? other : one));
    const kept = parts.filter((part) => part === best || support(part) >= PART_OF_SURNAME);
    return run.map((at) => kept.findLast((part) => part <= (numbers[at] as string)) ?? (kept[0] as string));
  });
}

const sharesRowDigits = (row: RowSource | undefined, number: string): boolean =>
  row !== undefined && rowDigits(row.number) === rowDigits(number);

function rowFrom(startRow: RowSource | undefined, entry: string, number: string): RowSource {
  const agrees = startRow && sharesRowDigits(startRow, number);
  // A typed table's row is as good as two authors.
  const inherited = agrees ? (startRow.witnesses ?? 2) + (startRow.inherited ?? 0) : 0;
  return {
    entry,
    number,
    witnesses: 0,
    ...(startRow?.only && { only: true }),
    ...(inherited > 0 && { inherited }),
  };
}

/** A row begins wherever the number changes, at the shortest beginning that parts it from the last name. */
function rowsAt(points: Point[], numbers: string[], { alphabet, isAlike }: Start): RowSource[] {
  const changes = numbers.flatMap((number, at) => (number === numbers[at - 1] ? [] : at));
  return changes.map((at, index) => {
    const [point, previous, number = ''] = [points[at] as Point, points[at - 1], numbers[at]];
    const end = changes[index + 1] ?? points.length;
    const overlapped = [
      points.findLast(({ row }, other) => row && other <= at),
      ...points.slice(at + 1, end),
    ];
    const startRow = overlapped.find((one) => sharesRowDigits(one?.row, number))?.row;
    const entry =
      point.word === previous?.word ? rangeEntry(point, points[end]) : wordEntry(point, previous, alphabet);
    return rowFrom(isAlike ? startRow : undefined, entry, number);
  });
}

function wordEntry({ word, key, row }: Point, previous: Point | undefined, alphabet: Alphabet): string {
  const length = row ? word.length : sharedLetters(key, previous?.key ?? '') + 1;
  return capitalise(lettersOf(word, alphabet).slice(0, length).join(''));
}

/** `García, N-Z`. */
function rangeEntry({ word, next }: Point, following: Point | undefined): string {
  const last = following?.word === word ? letterBefore(following.next) : 'z';
  return `${capitalise(word)}, ${capitalise(next)}-${capitalise(last)}`;
}

const letterBefore = (letter: string): string =>
  letter === 'ñ' ? 'n' : letter === 'o' ? 'ñ' : String.fromCharCode(letter.charCodeAt(0) - 1);
