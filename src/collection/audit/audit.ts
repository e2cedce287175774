import { placeKey } from '../../call-number/call-number';
import { symbolParts } from '../../call-number/symbol';
import { namesNoAuthor } from '../../names/no-author';
import type { Ruling } from '../../notation/ruling';
import { groupBy } from '../../text/collections';
import type { Listed, Practice, Progress } from '../list';
import { type Copies, countCopies, type Fault, FINDING_CODES } from './fault';
import { judgeOf } from './judge';
import { findMalformed } from './malformed';
import { placesIn, styleShownBy } from './places';
import { type Bench, isStray, type Proposed, proposer } from './propose';
import { rulesFor, stemKey } from './rules';
import { booksAmong, findClash, findEditions } from './sharing';
import { findSplitAuthors, standingsOf } from './standings';
import { findStrays } from './strays';

const FIRST_NUMBER = '11';

export interface Audit {
  /** The worst kind first. A copy is moved by the first that names it, and by no other. */
  faults: Fault[];
  propose(book: Copies): Proposed | undefined;
  bench: Bench;
}

export interface Auditing extends Practice {
  progress?: Progress;
  /** Whether a clash has been settled with this book as the one that moves. */
  isSettled?(book: Copies): boolean;
}

export function auditList(list: readonly Listed[], auditing: Auditing): Audit {
  const { house, follow, progress, isSettled } = auditing;
  const classes = groupBy(list, ({ classKey }) => classKey);
  const practice = { house, follow };
  const bench = {
    house,
    follow,
    judge: judgeOf(list, practice),
    rules: rulesFor(list, practice),
    places: placesIn(classes, house),
  };
  const datesEditions =
    (house.library ? styleShownBy(house.library.layout, house) : house.style).year !== 'never';
  const found: Fault[] = [];
  let done = 0;
  for (const [classKey, inClass] of classes) {
    progress?.((done += inClass.length), list.length);
    if (!classKey) continue;
    for (const fault of faultsIn(inClass, bench, isSettled))
      if (fault.code === 'edition' ? datesEditions : !isVindicated(fault, bench)) found.push(fault);
  }
  found.sort((a, b) => FINDING_CODES.indexOf(a.code) - FINDING_CODES.indexOf(b.code));
  const faults = movingEachOnce(found);
  return { faults, propose: proposer(faults, bench), bench };
}

/** In the faults' order, but worked out a shelf at a time, since a shelf is let go with its last proposal. */
export function mapFaults<Result>({ faults, bench }: Audit, work: (fault: Fault) => Result): Result[] {
  const byShelf = groupBy(faults, ({ shown }) => bench.rules.partOf(shown));
  const results = new Map([...byShelf.values()].flat().map((fault) => [fault, work(fault)]));
  return faults.map((fault) => results.get(fault) as Result);
}

/** Orders two books that clash by their right to stay. The one with most copies keeps its labels. */
function byClaim({ judge }: Bench, isSettled: Auditing['isSettled']): (a: Copies, b: Copies) => number {
  const hasAgreedToMove = (book: Copies): number => Number(isSettled?.(book) ?? false);
  const isAstray = (book: Copies): number => Number(!judge.fitOf(judge.spokesman(book)).fits);
  return (a, b) =>
    hasAgreedToMove(a) - hasAgreedToMove(b) || countCopies(b) - countCopies(a) || isAstray(a) - isAstray(b);
}

function* faultsIn(inClass: Listed[], bench: Bench, isSettled: Auditing['isSettled']): Generator<Fault> {
  const { judge } = bench;
  const claim = byClaim(bench, isSettled);
  const ruled: Copies[] = [];
  const malformed: Copies[] = [];
  const judged = inClass.filter((listed) => listed.mark || findMalformed(listed));
  for (const items of groupBy(judged, placeKey).values()) {
    const books = booksAmong(items as Copies);
    const clash = items[0]?.mark ? findClash(books, claim) : undefined;
    if (clash) yield clash;
    for (const book of books) {
      const editions = clash ? undefined : findEditions(book);
      if (editions) yield editions;
      if (!judge.isInSeries(book[0])) (isMalformed(book, bench) ? malformed : ruled).push(book);
    }
  }
  for (const books of groupBy(malformed, ([{ mark }]) => mark).values()) yield malformedFault(books, bench);
  if (!judge.isOtherSystem) yield* misplacedAmong(ruled, bench);
}

/** Authors who stand in two places, and then the strays among the rest. */
function misplacedAmong(books: Copies[], { house, judge }: Bench): Fault[] {
  const standings = standingsOf(books, house, judge);
  const split = [...findSplitAuthors(standings)];
  const gathered = new Set(split.flatMap(({ moved }) => moved));
  const strays = [...findStrays(standings, house.style.profile === 'malaga-1947')];
  return split.concat(strays.filter(({ moved }) => !moved.some((book) => gathered.has(book))));
}

/** Another system may well use zeros, or open with two letters. */
function isMalformed(book: Copies, { judge }: Bench): boolean {
  const reason = findMalformed(judge.spokesman(book))?.reason;
  const isOfMalaga = reason === 'zero' || reason === 'two-letters';
  return reason !== undefined && !(isOfMalaga && judge.isOtherSystem && book[0].mark !== '');
}

function malformedFault(moved: Copies[], { judge }: Bench): Fault {
  const shown = judge.spokesman(moved[0] as Copies);
  const values = { mark: shown.mark || shown.holding.callNumber };
  return {
    code: 'malformed',
    reason: findMalformed(shown)?.reason ?? '',
    values,
    items: moved.flat(),
    moved,
    shown,
  };
}

/** Under PUCP's code as printed an author's stem comes from his row, whatever the shelf holds, and the judge tried it. */
function goesByRowAlone({ holding }: Listed, { house: { style, symbols }, follow }: Practice): boolean {
  const isAsPrinted = !follow && style.profile === 'pucp-2002' && !style.letters && symbols.length === 0;
  return isAsPrinted && !holding.about && !namesNoAuthor(holding.author);
}

/** The mark that the rules give with no regard to what its author has on the shelf. */
function markByTable({ marking, alternatives }: Ruling): string {
  for (const other of alternatives()) if (other.reason.code === 'by-table') return other.marking.mark;
  return marking.mark;
}

/** Nothing can file before a letter's first number, so whoever has it by right is not at fault when earlier names come. */
const hasFirstNumberByRight = ({ mark }: Listed, { job }: Ruling): boolean =>
  symbolParts(mark).digits === FIRST_NUMBER && job.trace.lookUps[0]?.row.number === FIRST_NUMBER;

/** Whether the rules themselves, on this shelf, give a stray the symbol that it has, or can give it none better. */
function isVindicated(fault: Fault, bench: Bench): boolean {
  const { shown, items } = fault;
  if (!isStray(fault) || goesByRowAlone(shown, bench)) return false;
  const ruling = bench.rules.ask(shown, items);
  if (!ruling) return false;
  const isOnlyOutOfOrder = bench.judge.fitOf(shown).fits;
  const cannotKeepOrder =
    ruling.job.trace.warnings.some(({ code }) => code === 'out-of-order') ||
    hasFirstNumberByRight(shown, ruling);
  return (isOnlyOutOfOrder && cannotKeepOrder) || stemKey(markByTable(ruling)) === stemKey(shown.mark);
}

function movingEachOnce(faults: Fault[]): Fault[] {
  const taken = new Set<Listed>();
  const isUnmoved = (book: Copies): boolean => !taken.has(book[0]);
  return faults.map((fault) => {
    const own = fault.moved.every(isUnmoved) ? fault : { ...fault, moved: fault.moved.filter(isUnmoved) };
    for (const book of own.moved) for (const listed of book) taken.add(listed);
    return own;
  });
}
