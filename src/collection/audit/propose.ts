/** A free mark for each book that a fault would move. Any of them can be applied without the others. */
import { stemOf } from '../../call-number/symbol';
import type { Marking } from '../../call-number/write';
import { quickSymbols } from '../../notation/bare-symbol';
import { readTitle } from '../../notation/entry/title';
import type { Step } from '../../notation/notes';
import type { Ruling } from '../../notation/ruling';
import { Trace } from '../../notation/trace';
import { authorTypeOf, yearOf } from '../../shelf/identity';
import { freeDigits } from '../../text/alphabet';
import { groupBy } from '../../text/collections';
import { unlessRefused } from '../../text/refusal';
import { type Listed, mayBeTopic, type Practice } from '../list';
import type { Copies, Fault } from './fault';
import { type Judge, symbolKey } from './judge';
import { findMalformed } from './malformed';
import { asMeant, type Places } from './places';
import { type Rules, stemKey } from './rules';

export interface Proposed extends Marking {
  warnings?: Step[];
}

export interface Bench extends Practice {
  judge: Judge;
  rules: Rules;
  places: Places;
}

interface Move extends Bench {
  fault: Fault;
  book: Copies;
  /** The copy that speaks for it. */
  listed: Listed;
}

export const isStray = ({ code }: Fault): boolean => code === 'off-table' || code === 'out-of-order';

/** The printed table's symbol for an everyday name, which needs no shelf to find. */
function plainSymbol({ holding }: Listed, { house, follow }: Practice): string | undefined {
  if (follow || holding.about || !holding.author) return undefined;
  const symbol = quickSymbols(house)(holding.author);
  return symbol && authorTypeOf(holding) === 'person' ? symbol : undefined;
}

function repaired({ listed }: Move): Marking | undefined {
  const mark = findMalformed(listed)?.repair;
  return mark === undefined ? undefined : { mark };
}

/** A stray whose own symbol nobody uses simply takes it. */
function onUnusedSymbol(move: Move): Marking | undefined {
  const { fault, listed, places } = move;
  const symbol = isStray(fault) ? plainSymbol(listed, move) : undefined;
  if (!symbol || places.isStemInUse(listed, symbol)) return undefined;
  return { mark: withOwnDigraph(symbol, listed) + listed.mark.slice(stemOf(listed.mark).length) };
}

function withYear({ listed, places, book, house }: Move): Marking | undefined {
  const { mark, edition: present, holding } = listed;
  const number = house.style.editionBy === 'number' && /\d+/.exec(String(holding.edition ?? ''))?.[0];
  const added = number ? `${number}a ed.` : yearOf(holding.year);
  if (!added) return undefined;
  const edition = present && !yearOf(present) ? `${present} ${added}` : added;
  return ['', ...(number ? [] : 'abcdefgh')]
    .map((letter) => ({ mark, edition: edition + letter }))
    .find((marking) => places.isFree(book, marking) && places.holders(book, marking).length === 0);
}

/** The stem that the book should keep or come to, if the fault leaves the rules no choice of it. */
function stemWanted({ fault, listed, judge }: Move): string | undefined {
  const malformed = findMalformed(listed);
  if (malformed) return malformed.repair && stemOf(malformed.repair);
  if (fault.code === 'clash') return judge.isSound(listed) ? stemOf(listed.mark) : undefined;
  return fault.gatheredUnder;
}

const goesByOwnBooks = ({ job }: Ruling): boolean =>
  job.trace.steps.some(
    ({ code }) => code === 'precedent' || code === 'same-book' || code === 'another-edition',
  );

/** `CH` stays `CH`, and `Ch` stays `Ch`. */
function withOwnDigraph(mark: string, listed: Listed): string {
  const own = /^C[Hh]|^L[Ll]/.exec(listed.mark)?.[0];
  return own && mark.toUpperCase().startsWith(own.toUpperCase()) ? own + mark.slice(2) : mark;
}

/** Whether the book would be rid of its fault with this mark. */
function mends(
  { fault, listed, house, judge }: Move,
  mark: string,
  ruling: Ruling,
  wanted?: string,
): boolean {
  if (isStray(fault)) return stemKey(mark) !== stemKey(listed.mark) && judge.wouldFit(listed, mark);
  const isLeftToRules = fault.code === 'clash' && (goesByOwnBooks(ruling) || house.style.letters);
  if (!wanted || isLeftToRules) return !findMalformed({ ...listed, mark, symbols: mark.split(' ') });
  if (fault.code === 'split-author') return stemKey(mark) === stemKey(wanted);
  // The 1947 code moves a number to keep the order.
  if (house.style.profile === 'malaga-1947') return stemKey(mark).charAt(0) === stemKey(wanted).charAt(0);
  return symbolKey(mark).startsWith(symbolKey(wanted));
}

/** The rules' marking as the book would bear it: with a year only if it needs one. */
function asBorne(
  { book, listed, house, places }: Move,
  { mark: ruled, language, edition }: Marking,
): Marking {
  const mark = withOwnDigraph(ruled, listed);
  const needsYear = (): boolean =>
    house.chosen.year === 'always' || places.holders(book, { mark, language }).length > 0;
  return { mark, language, edition: edition && !listed.edition && needsYear() ? edition : undefined };
}

const isUsable = ({ book, listed, places }: Move, marking: Marking): boolean =>
  places.isFree(book, marking) && places.readsBack(listed, marking);

/** The rules' own marking, and then each alternative. */
function* choicesIn({
  job,
  marking,
  alternatives,
}: Ruling): Generator<{ marking: Marking; warnings: Step[] }> {
  yield { marking, warnings: job.trace.warnings.filter(({ quiet }) => !quiet) };
  for (const other of alternatives()) yield { marking: other.marking, warnings: [] };
}

function byRules(move: Move): Proposed | undefined {
  const { fault, book, listed, rules } = move;
  const wanted = stemWanted(move);
  // The other books under a wrong mark would be a precedent for it.
  const without = fault.code === 'clash' ? book : fault.moved.flat();
  const ruling = rules.ask(asMeant(listed), without, wanted);
  if (!ruling) return undefined;
  for (const { marking, warnings } of choicesIn(ruling)) {
    if (!mends(move, marking.mark, ruling, wanted)) continue;
    const borne = asBorne(move, marking);
    if (isUsable(move, borne)) return { warnings, ...borne };
  }
  return undefined;
}

/** Any mark can be made free with its title's initial, and then with digits. */
function madeLonger({ listed, book, places }: Move, mark: string): Marking {
  const { title = '', language, nonFiling } = listed.holding;
  const entry = unlessRefused(() => readTitle({ title, language, nonFiling }, new Trace()));
  const initial = /\d$/.test(mark) ? (entry?.surnames[0]?.[0]?.charAt(0).toUpperCase() ?? 'A') : '';
  const digits = freeDigits();
  let marking = { mark: mark + initial };
  while (!places.isFree(book, marking)) marking = { mark: mark + initial + digits.next().value };
  return marking;
}

function proposalFor(move: Move): Proposed | undefined {
  const { fault, listed, judge, house } = move;
  if (fault.code === 'edition') return withYear(move);
  const isClash = fault.code === 'clash';
  // Another cutter in a topic's place would be another class.
  if (!isClash && mayBeTopic(listed)) return undefined;
  const simple = repaired(move) ?? onUnusedSymbol(move);
  if (simple && isUsable(move, simple)) return simple;
  // A digit more would be another number of the series, or of a table that is not known.
  const isBeyondRules =
    judge.isInSeries(listed) || (judge.isOtherSystem && !house.style.letters && judge.isSound(listed));
  const ruled = isBeyondRules ? undefined : byRules(move);
  const base = repaired(move)?.mark ?? (isClash ? listed.mark : fault.gatheredUnder);
  return ruled ?? (base ? madeLonger(move, base) : undefined);
}

/** Proposals are made when they are asked for, but in each class always in one order, the worst fault's first. */
export function proposer(faults: Fault[], bench: Bench): (book: Copies) => Proposed | undefined {
  const classOf = ([listed]: Copies): string => asMeant(listed).classKey;
  const moves = faults.flatMap((fault) => fault.moved.map((book) => ({ fault, book })));
  const waiting = groupBy(moves.reverse(), ({ book }) => classOf(book));
  const made = new Map<Copies, Proposed | undefined>();
  return (wanted) => {
    const queue = waiting.get(classOf(wanted)) ?? [];
    while (!made.has(wanted)) {
      const next = queue.pop();
      if (!next) break;
      const listed = bench.judge.spokesman(next.book);
      const proposed = proposalFor({ fault: next.fault, book: next.book, listed, ...bench });
      if (proposed) reserve(next.book, proposed, bench);
      made.set(next.book, proposed);
      if (queue.length === 0) bench.rules.forget(classOf(wanted));
    }
    return made.get(wanted);
  };
}

/** Keeps a call number for a book, so that no later proposal has it. */
export function reserve(book: Copies, marking: Marking, { places, rules, judge }: Bench): void {
  const listed = judge.spokesman(book);
  places.take(book, marking);
  rules.shelve(asMeant(listed), () => places.rewrite(listed, marking));
}
