import { readClass } from '../call-number/class-number';
import { readOwnNumber } from '../notation/own-class';
import { ruleOn } from '../notation/ruling';
import type { Answer, Placement } from '../notation/types';
import { yearOf } from '../shelf/identity';
import type { Shelf } from '../shelf/shelf';
import { refuse, Refused } from '../text/refusal';
import { fold } from '../text/spelling';
import { findMalformed } from './audit/malformed';
import { type Listed, type Practice, type Progress, requestFor, shelfOf, unclassedIn } from './list';
import { keeping } from './placement';

/** What deserves a look in the row itself, whatever the rules said of the book. */
interface RowDoubt {
  code: 'oddClass' | 'possibleMark' | 'bareNumber';
  value: string;
}

export interface Marked extends Placement, Pick<Answer, 'summary' | 'warnings'> {
  doubts: RowDoubt[];
}

export interface Outcome {
  listed: Listed;
  result: Marked | Refused;
}

export interface Bulk extends Practice {
  /** The classes picked for books that have none, by the item's position from 0. */
  classes?: ReadonlyMap<number, string>;
  progress?: Progress;
}

const BARCODE = /^\d{8,}$/;

/** Marks each book that has no mark, in the file's order, free against the list and the books marked before it. */
export function assignMarks(list: readonly Listed[], bulk: Bulk): Outcome[] {
  const shelf = shelfOf(list);
  const unclassed = unclassedIn(list);
  const unmarked = list.filter((listed) => !listed.mark && !unclassed.has(listed));
  return unmarked.map((listed, done) => {
    bulk.progress?.(done, unmarked.length);
    try {
      return { listed, result: markRow(listed, list, shelf, bulk) };
    } catch (error) {
      if (error instanceof Refused) return { listed, result: error };
      throw error;
    }
  });
}

function markRow(
  listed: Listed,
  list: readonly Listed[],
  shelf: Shelf,
  { house, follow, classes }: Bulk,
): Marked {
  const { holding } = listed;
  const request = requestFor(listed, list, { year: yearOf(listed.edition) ?? holding.year, follow });
  const classNumber = (request.class ||= classes?.get(listed.index) ?? '');
  if (!classNumber) refuse('no-class', {});
  if (BARCODE.test(classNumber)) refuse('barcode-for-class', {});
  if (findMalformed(listed)) refuse('mistyped-mark', {});
  if (`${holding.author}${holding.title}`.includes('\ufffd')) refuse('unreadable-row', {});
  request.ownNumber = readOwnNumber(request, house);
  const ruling = ruleOn(request, house, { shelf });
  const placement = keeping(listed, ruling.write(), follow ? undefined : house.style);
  shelf.add({ ...holding, callNumber: placement.callNumber });
  const doubts = doubtsOf(listed, classNumber, placement.mark);
  const isOddClass = doubts.some(({ code }) => code === 'oddClass');
  const warnings = ruling.job.trace.warnings.filter(
    ({ quiet, code }) => !quiet && !(isOddClass && code === 'not-a-class'),
  );
  return { summary: ruling.summary, warnings, doubts, ...placement };
}

const initial = (text = ''): string => fold(text).charAt(0);

function doubtsOf(
  { possibleMark, holding, elements }: Listed,
  classNumber: string,
  mark: string,
): RowDoubt[] {
  const doubts: RowDoubt[] = [];
  if (readClass(classNumber).scheme === 'other') doubts.push({ code: 'oddClass', value: classNumber });
  if (possibleMark && [mark, holding.author].some((text) => initial(text) === initial(possibleMark)))
    doubts.push({ code: 'possibleMark', value: possibleMark });
  const number = elements.find(({ kind, text }) => kind === 'number' && /^\d+$/.test(text));
  if (number) doubts.push({ code: 'bareNumber', value: number.text });
  return doubts;
}
