/** Rule L6: a new author files between his alphabetical neighbours in the class. */
import { markKey, rowDigits, stemOf, symbolParts } from '../../call-number/symbol';
import { describe } from '../../shelf/view';
import { unlessRefused } from '../../text/refusal';
import { entryWords } from '../entry/entry';
import type { Code } from '../rules/code';
import type { Job } from '../rules/job';
import { between, decimal } from '../rules/between';
import { entryOrder, type Neighbour, neighboursOf } from '../rules/neighbours';
import { findRow } from '../table/find-row';
import { isSizeable } from './row-evidence';

interface Beside extends Neighbour {
  digits: string;
  order: string;
}

type Sides = [before?: Beside, after?: Beside];

/** The authors just before and after him, among those whose mark comes from their name. */
function neighboursByName(job: Job, tableMark: string): Sides {
  const initial = markKey(symbolParts(tableMark).letter);
  const authors = neighboursOf(job, [], tableMark).flatMap(({ shelved, entry }): Beside[] => {
    const { digits } = symbolParts(shelved.mark);
    const isByName =
      shelved.heading && entry && entryWords(entry)[0]?.startsWith(initial) && /^[1-9]{2}/.test(digits);
    return isByName && shelved.sameEntry !== 'yes'
      ? [{ shelved, entry, digits, order: entryOrder(job, entry) }]
      : [];
  });
  const own = entryOrder(job, job.entry);
  authors.sort((a, b) => (a.order < b.order ? -1 : Number(a.order > b.order)));
  return [authors.findLast(({ order }) => order <= own), authors.find(({ order }) => order > own)];
}

/** A free number between two others, as near to the table's as can be. */
function numberBetween(
  wanted: string,
  low: string | undefined,
  high: string | undefined,
  isTaken: (digits: string) => boolean,
): string | undefined {
  const isTooLow = low !== undefined && wanted <= low;
  // A digit is added to the neighbour's number, so that the next stays free for its own names.
  const base = isTooLow ? decimal(rowDigits(low)) : Math.ceil(decimal(high ?? '') * 100 - 1e-6) / 100 - 0.01;
  const start = /^0\.\d?0?$/.test(base.toFixed(2)) ? base - 0.01 : base;
  return between(
    Math.max(start, decimal(low ?? '0')),
    Math.min(start + 0.01, high ? decimal(high) : 1),
    3,
    isTaken,
  );
}

/** The neighbour on whose wrong side these digits would put the book. */
function passedBy(digits: string, [before, after]: Sides): Beside | undefined {
  if (before && before.digits > digits) return before;
  return after && after.digits < digits ? after : undefined;
}

/** Nothing where the neighbours are out of order themselves. */
function numberInOrder(
  { shelf }: Job,
  letter: string,
  digits: string,
  [before, after]: Sides,
): string | undefined {
  const isTaken = (other: string): boolean => shelf.withStem(letter + other).length > 0;
  const doAgree = !before || !after || before.digits < after.digits;
  return doAgree ? numberBetween(digits, before?.digits, after?.digits, isTaken) : undefined;
}

/** A neighbour of another surname whose own mark is off the table. */
function isAstray({ table, entry: own }: Job, { entry, digits }: Beside): boolean {
  if (!entry || entry.surnames[0]?.join() === own.surnames[0]?.join()) return false;
  return rowDigits(unlessRefused(() => findRow(table, entry))?.row.number ?? '') !== rowDigits(digits);
}

/** Nothing where the code's own mark will do, or none would do better. */
export function keepOrder(job: Job, code: Code, tableMark: string): string | undefined {
  const { trace, shelf, style } = job;
  const { letter, digits: wanted } = symbolParts(tableMark);
  if (wanted.length < 2 || style.digits === 1 || shelf.section.size === 0) return undefined;
  const sides = neighboursByName(job, tableMark);
  const { digits } = symbolParts(code.newEntryMark({ ...job, trace: trace.aside() }, tableMark));
  const passed = passedBy(digits, sides);
  if (!passed) return undefined;

  const number = numberInOrder(job, letter, digits, sides);
  const values = {
    holder: describe(passed.shelved),
    otherMark: stemOf(passed.shelved.mark),
    mark: letter + digits,
  };
  const [before, after] = sides;
  const sharesRow = rowDigits(passed.digits) === rowDigits(wanted);
  // Among the names of one row, the digit for a clash is the code's to choose.
  const isBetweenRows = before && after && rowDigits(before.digits) !== rowDigits(after.digits);
  // A sizeable library's table already weighs these neighbours against all its other books, and the numbers that real
  // libraries give are the table's: there the mark in order is only offered.
  if (number && (!sharesRow || isBetweenRows) && !isSizeable(job.house)) {
    trace.decide('L6', 'between-neighbours', { ...values, taken: letter + digits, mark: letter + number });
    trace.offer('L6', 'by-table', {}, () => ({ fresh: true }));
    return letter + number;
  }
  const isExplained = sharesRow || (isSizeable(job.house) && isAstray(job, passed));
  trace[isExplained ? 'remark' : 'warn']('L6', 'out-of-order', values);
  if (number) trace.offer('L6', 'in-order', {}, () => ({ authorMark: letter + number }));
  return undefined;
}
