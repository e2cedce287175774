import { readClass } from '../call-number/class-number';
import { readOwnNumber } from '../notation/own-class';
import type { House } from '../notation/house';
import type { Answer, Placement } from '../notation/types';
import { yearOf } from '../shelf/identity';
import { refuse, Refused } from '../text/refusal';
import { fold } from '../text/spelling';
import { findMalformed } from './audit/malformed';
import { type Listed, type Progress, requestFor, unclassedIn } from './list';
import { Marker } from './marker';
import { keeping, OF_ITEM } from './placement';

/** What deserves a look in the row itself, whatever the rules said of the book. */
export interface RowDoubt {
  code: 'oddClass' | 'possibleMark';
  value: string;
}

export interface Marked extends Placement, Pick<Answer, 'summary' | 'warnings'> {
  doubts: RowDoubt[];
}

export interface Outcome {
  listed: Listed;
  result: Marked | Refused;
}

export interface Bulk {
  house: House;
  /** The classes picked for books that have none, by the item's position from 0. */
  classes?: ReadonlyMap<number, string>;
  progress?: Progress;
}

const BARCODE = /^\d{8,}$/;

/** Marks each book that has no mark, in the file's order, free against the list and the books marked before it. */
export function assignMarks(list: readonly Listed[], { house, classes, progress }: Bulk): Outcome[] {
  const marker = new Marker(list, house);
  const unclassed = unclassedIn(list);
  const unmarked = list.filter((listed) => !listed.mark && !unclassed.has(listed));
  return unmarked.map((listed, done) => {
    progress?.(done, unmarked.length);
    try {
      return { listed, result: markRow(listed, classes?.get(listed.index), marker, house) };
    } catch (error) {
      if (error instanceof Refused) return { listed, result: error };
      throw error;
    }
  });
}

function markRow(listed: Listed, pickedClass: string | undefined, marker: Marker, house: House): Marked {
  const { holding } = listed;
  const request = { ...requestFor(listed), year: yearOf(listed.edition) ?? holding.year };
  const classNumber = (request.class ||= pickedClass ?? '');
  if (!classNumber) refuse('no-class', {});
  if (BARCODE.test(classNumber)) refuse('barcode-for-class', {});
  if (findMalformed(listed)) refuse('mistyped-mark', {});
  if (`${holding.author}${holding.title}`.includes('\ufffd')) refuse('unreadable-row', {});
  const answer = marker.remark({ ...request, ownNumber: readOwnNumber(request, house) }, '', new Set());
  const placement = keeping(OF_ITEM, listed, answer, house.style);
  const { mark, callNumber } = placement;
  marker.add({ classNumber, mark, holding: { ...holding, callNumber } });
  const warnings = answer.warnings.filter(
    ({ quiet, code }) => !quiet && !(code === 'not-a-class' && readClass(classNumber).scheme === 'other'),
  );
  return { ...placement, summary: answer.summary, warnings, doubts: doubtsOf(listed, classNumber, mark) };
}

const initial = (text = ''): string => fold(text).charAt(0);

function doubtsOf({ possibleMark, holding }: Listed, classNumber: string, mark: string): RowDoubt[] {
  const doubts: RowDoubt[] = [];
  if (readClass(classNumber).scheme === 'other') doubts.push({ code: 'oddClass', value: classNumber });
  if (possibleMark && [mark, holding.author].some((text) => initial(text) === initial(possibleMark)))
    doubts.push({ code: 'possibleMark', value: possibleMark });
  return doubts;
}
