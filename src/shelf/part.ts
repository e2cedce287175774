/** Which part of a catalogue an answer needs, for those that cannot be read whole. */
import { slipsOf } from '../call-number/slips';
import { symbolParts } from '../call-number/symbol';
import type { Book } from './book';

export interface Part {
  class?: string;
  /** The class's items whose marks begin so (`R7`, `CH`), and a few more to show its layout. */
  markStarts: string[];
  /** The items by or about these names, in any class. */
  names: string[];
  recordId?: string;
  /** A few items of each, where the class has proved empty and may be a slip for one of these. */
  slipClasses: string[];
}

/** What bears on it, of an answer made with the part that has been read so far. */
export interface Reached {
  profile: string;
  mark: string;
  alternatives: readonly { mark: string }[];
  compared?: number;
}

const MOST_SLIPS = 6;

/** The whole part, or nothing if `read` covers it. Precedent may lead an answer beyond what was first read. */
export function partNeeded(book: Book & { class?: string }, answer: Reached, read?: Part): Part | undefined {
  // The 1947 code places a name by its neighbours, wherever in the letter they stand; PUCP's looks only at its row.
  const needsWholeLetter = answer.profile === 'malaga-1947';
  const starts = [answer, ...answer.alternatives].map(({ mark }) => {
    const { letter, digits } = symbolParts(mark.toUpperCase());
    return digits.length > 1 && !needsWholeLetter ? letter + digits.charAt(0) : letter;
  });
  const covered = read?.markStarts ?? [];
  const unread = [...new Set(starts)].filter(
    (start) => start && !covered.some((wider) => start.startsWith(wider)),
  );
  const isEmpty = read !== undefined && answer.compared === 0;
  const slipClasses = isEmpty ? slipsOf(book.class ?? '').slice(0, MOST_SLIPS) : (read?.slipClasses ?? []);
  if (read && unread.length === 0 && slipClasses.length === read.slipClasses.length) return undefined;
  return {
    class: book.class?.trim() || undefined,
    markStarts: [...covered, ...unread],
    names: [book.author, book.about].flatMap((name) => (name?.trim() ? name : [])),
    recordId: book.recordId,
    slipClasses,
  };
}
