/** A free mark for each book that a fault would move. Any of them can be applied without the others. */
import { printCallNumber } from '../../call-number/call-number';
import { stemOf } from '../../call-number/symbol';
import type { Marking } from '../../call-number/write';
import { quickSymbols } from '../../notation/bare-symbol';
import { readTitle } from '../../notation/entry/title';
import type { Step } from '../../notation/notes';
import { Trace } from '../../notation/trace';
import type { Answer } from '../../notation/types';
import { authorTypeOf, yearOf } from '../../shelf/identity';
import { freeDigits } from '../../text/alphabet';
import { groupBy } from '../../text/collections';
import { unlessRefused } from '../../text/refusal';
import { type Listed, mayBeTopic, type Practice } from '../list';
import type { Copies, Fault } from './fault';
import { type Judge, symbolKey } from './judge';
import { findMalformed } from './malformed';
import { asMeant, type Places } from './places';
import { markingIn, type Rules, stemKey } from './rules';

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
export function plainSymbol({ holding }: Listed, { house, follow }: Practice): string | undefined {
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
  return { mark: symbol + listed.mark.slice(stemOf(listed.mark).length) };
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

const goesByOwnBooks = ({ steps }: Answer): boolean =>
  steps.some(({ code }) => code === 'precedent' || code === 'same-book' || code === 'another-edition');

/** `CH` stays `CH`, and `Ch` stays `Ch`. */
function withOwnDigraph(mark: string, listed: Listed): string {
  const own = /^C[Hh]|^L[Ll]/.exec(listed.mark)?.[0];
  return own && mark.toUpperCase().startsWith(own.toUpperCase()) ? own + mark.slice(2) : mark;
}

function byRules(move: Move): Proposed | undefined {
  const { fault, book, listed, house, judge, rules, places } = move;
  const wanted = stemWanted(move);
  // The other books under a wrong mark would be a precedent for it.
  const without = fault.code === 'clash' ? book : fault.moved.flat();
  const answer = rules.ask(asMeant(listed), without, wanted);
  if (!answer) return undefined;
  const isLeftToRules = fault.code === 'clash' && (goesByOwnBooks(answer) || house.style.letters);
  const mends = ({ mark }: Marking): boolean => {
    if (isStray(fault))
      return stemKey(mark) !== stemKey(listed.mark) && judge.fitOf({ ...listed, mark }).fits;
    if (!wanted || isLeftToRules) return !findMalformed({ ...listed, mark, symbols: mark.split(' ') });
    if (fault.code === 'split-author') return stemKey(mark) === stemKey(wanted);
    // The 1947 code moves a number to keep the order.
    if (house.style.profile === 'malaga-1947') return stemKey(mark).charAt(0) === stemKey(wanted).charAt(0);
    return symbolKey(mark).startsWith(symbolKey(wanted));
  };
  for (const placement of [answer, ...answer.alternatives].filter(mends)) {
    const { language, edition } = markingIn(placement, listed);
    const mark = withOwnDigraph(placement.mark, listed);
    const needsYear =
      !listed.edition &&
      (house.chosen.year === 'always' || places.holders(book, { mark, language }).length > 0);
    const marking = { mark, language, edition: needsYear ? edition : undefined };
    const warnings = placement === answer ? answer.warnings.filter(({ quiet }) => !quiet) : [];
    if (places.isFree(book, marking) && places.readsBack(listed, marking)) return { ...marking, warnings };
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
  const { fault, book, listed, judge, places, house } = move;
  if (fault.code === 'edition') return withYear(move);
  const isClash = fault.code === 'clash';
  // Another cutter in a topic's place would be another class.
  if (!isClash && mayBeTopic(listed)) return undefined;
  const simple = repaired(move) ?? onUnusedSymbol(move);
  if (simple && places.isFree(book, simple) && places.readsBack(listed, simple)) return simple;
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
      const proposed = proposalFor({ ...bench, ...next, listed });
      if (proposed) reserve(next.book, proposed, bench);
      made.set(next.book, proposed);
    }
    return made.get(wanted);
  };
}

/** Keeps a call number for a book, so that no later proposal has it. */
export function reserve(book: Copies, marking: Marking, { places, rules, judge }: Bench): void {
  const listed = judge.spokesman(book);
  places.take(book, marking);
  rules.shelve(asMeant(listed), printCallNumber(places.rewrite(listed, marking)));
}
