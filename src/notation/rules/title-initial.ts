/** P6: an entry by title under its initial alone. */
import { firstName } from '../entry/entry';
import { markKey, symbolParts } from '../../call-number/symbol';
import { describe, type Shelved } from '../../shelf/view';
import { writeLetter } from '../style';
import type { Code } from './code';
import { entryLetters } from './job';
import { extendUntilFree, recordDigit } from './key-digits';

export const byTitleInitial: Pick<Code, 'firstMark' | 'fits' | 'newEntryMark' | 'review'> = {
  firstMark(job) {
    const mark = writeLetter(entryLetters(job, job.entry)[0] ?? '', job.style);
    job.trace.step('P6', 'title-initial', { word: firstName(job.entry), mark });
    return mark;
  },
  fits(mark, firstMark, { shelf }) {
    const { letter, digits } = symbolParts(mark);
    const haveDigitsRunOut = shelf.withStem(`${letter}9`).length > 0;
    return markKey(letter) === markKey(firstMark) && (digits.length < 2 || haveDigitsRunOut);
  },
  newEntryMark(job, initial) {
    const holderOf = (stem: string): Shelved | undefined => job.shelf.withStem(stem)[0];
    const holder = holderOf(initial);
    if (!holder) return initial;
    const extension = extendUntilFree(job, 'stem', initial, entryLetters(job, job.entry).slice(1), holderOf);
    job.trace.decide('P6', 'held-by-other', {
      taken: initial,
      held: holder.mark,
      holder: describe(holder),
      mark: extension.mark,
    });
    return recordDigit(job.trace, 'P6', extension);
  },
  review: undefined,
};
