/** Rule L3: a saved call number is on a spine already, and stays as it is written if it is unique. */
import type { CallNumber } from '../../call-number/call-number';
import type { ClassNumber } from '../../call-number/class-number';
import { markKey } from '../../call-number/symbol';
import { type Marking, markingKey } from '../../call-number/write';
import type { Job } from '../rules/job';

/** The item's own call number, if the rules have left it its marking and nothing else in it must change. */
export function savedAsWritten(
  job: Job,
  marking: Marking,
  classNumber?: ClassNumber,
): CallNumber | undefined {
  const { shelf, following } = job;
  const saved = shelf.self?.callNumber;
  if (!saved || markingKey(saved) !== markingKey(marking)) return undefined;
  const hasNewPrefix = Boolean(classNumber?.prefix) && markKey(classNumber?.prefix) !== markKey(saved.prefix);
  const copy = saved.copy ?? 1;
  const nearest = shelf.copiesUpTo(saved, saved.volume, copy)?.callNumber;
  const repeatsCopy = following?.copies === 'numbered' && nearest && (nearest.copy ?? 1) === copy;
  return hasNewPrefix || repeatsCopy ? undefined : saved;
}

/** An item that is shelved by a running number has no mark, and needs none. */
export function savedRunningNumber({ shelf, request }: Job): CallNumber | undefined {
  const saved = request.itemId === undefined ? undefined : shelf.whole.soleCallNumberOf(request.itemId);
  if (!saved || saved.mark) return undefined;
  const isNumbered = saved.elements.some(
    ({ kind }) => kind === 'number' || (saved.isUnclassed && kind === 'volume'),
  );
  return isNumbered ? saved : undefined;
}
