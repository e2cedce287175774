/** A large class is read in part. The books shown beside the new one must still be the ones that stand there. */
import { readInClass } from '../call-number/read';
import { symbolParts } from '../call-number/symbol';
import type { Answer, ShelfItem } from '../notation/types';

// A search for C finds Ch, one for L finds Ll, and one for N finds Ñ.
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const ENOUGH = 2;

type Side = keyof Answer['neighbours'];
const SIDES: Side[] = ['before', 'after'];

const letterOf = (mark: string): string => mark.normalize('NFD').charAt(0).toUpperCase();

/** From the mark's own letter to one end of the alphabet. */
function lettersOutward(mark: string, side: Side): string[] {
  const at = LETTERS.indexOf(letterOf(mark));
  return side === 'after' ? LETTERS.slice(at) : LETTERS.slice(0, at + 1).reverse();
}

/** Those with no unread mark between them and the book. `read` is how the marks that were read begin. */
export function sureNeighbours(
  { mark, neighbours }: Answer,
  classNumber: string,
  read: string[],
): Answer['neighbours'] {
  const isInOneStart = (other: string): boolean =>
    symbolParts(mark).letter.length === 1 &&
    read.some((start) => [mark, other].every((one) => one.toUpperCase().startsWith(start)));
  const isSure =
    (side: Side) =>
    ({ callNumber }: ShelfItem): boolean => {
      const other = readInClass(callNumber, classNumber)?.mark ?? '';
      const letters = lettersOutward(mark, side);
      const between = letters.slice(0, letters.indexOf(letterOf(other)) + 1 || undefined);
      return isInOneStart(other) || between.every((letter) => read.includes(letter));
    };
  return {
    before: neighbours.before.filter(isSure('before')),
    after: neighbours.after.filter(isSure('after')),
  };
}

/** The letters to read next, on a side that is still short of neighbours. Each round reaches further than the last. */
export function lettersForNeighbours(answer: Answer, classNumber: string, read: string[]): string[] {
  const sure = sureNeighbours(answer, classNumber, read);
  const letters = SIDES.filter((side) => sure[side].length < ENOUGH).flatMap((side) => {
    const outward = lettersOutward(answer.mark, side);
    const reached = outward.findIndex((letter) => !read.includes(letter));
    return reached < 0 ? [] : outward.slice(reached, 3 * reached + 1);
  });
  return [...new Set(letters)].filter((letter) => !read.includes(letter));
}
