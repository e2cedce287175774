/** A mark that the cataloguer types in place of a proposal. */
import { classPart } from '../../call-number/call-number';
import { readCallNumber } from '../../call-number/read';
import type { Marking } from '../../call-number/write';
import type { Copies } from '../audit/fault';
import { asMeant, type Places } from '../audit/places';
import { hintsFor, type Listed } from '../list';

export type Edited =
  { marking: Marking } | { problem: 'not-a-mark' | 'unchanged' | 'taken'; holder?: Listed };

const LONGEST = 40;

/** The mark, with its year if it has one; the class may be typed before it. */
export function readEdit(typed: string, book: Copies, places: Places): Edited {
  const listed = asMeant(book[0]);
  const hints = { ...hintsFor(listed.holding), classes: [listed.classNumber], scheme: listed.scheme };
  const text = typed.trim().slice(0, 2 * LONGEST);
  const read = [text, `${classPart(listed)} ${text}`]
    .map((whole) => readCallNumber(whole, hints))
    .find(({ classKey, prefix }) => classKey === listed.classKey && prefix === listed.prefix);
  const isOnlyMarking =
    read !== undefined &&
    (['volume', 'copy', 'rest'] as const).every(
      (part) => read[part] === undefined || read[part] === listed[part],
    );
  if (!isOnlyMarking || !/^\p{L}/u.test(read.mark) || read.mark.length > LONGEST)
    return { problem: 'not-a-mark' };

  const mark = read.mark.charAt(0).toUpperCase() + read.mark.slice(1);
  const marking = { mark, language: read.language, edition: read.edition };
  if (places.isFree(book, marking)) return { marking };
  const [holder] = mark === listed.mark && !read.edition ? [] : places.holders(book, marking);
  return holder ? { problem: 'taken', holder } : { problem: 'unchanged' };
}
