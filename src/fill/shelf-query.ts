/** What a fill asks a catalogue for. */
import { classAtoms, readClass } from '../call-number/class-number';
import { symbolParts } from '../call-number/symbol';
import { readName } from '../names/read-name';
import { castRoles } from '../notation/entry/subject';
import { readsWholeLetter } from '../notation/style';
import type { Answer, MarkRequest } from '../notation/types';
import { lettersForNeighbours } from './neighbours';
import type { ShelfQuery, ShelfReading } from './types';

/** How the marks of an answer begin, less those that `covered` already takes in. */
function markStarts(answer: Answer, covered: readonly string[] = []): string[] {
  const starts = [answer, ...answer.alternatives].map(({ mark }) => {
    const { letter, digits } = symbolParts(mark.toUpperCase());
    return digits.length > 1 && !readsWholeLetter(answer.profile) ? letter + digits.charAt(0) : letter;
  });
  return [...new Set(starts)].filter((start) => !covered.some((wider) => start.startsWith(wider)));
}

/** From the answer that the rules give with no shelf. */
export function firstQuery(request: MarkRequest, unchecked: Answer): ShelfQuery {
  // Dewey's segmentation marks may stand between any two decimals.
  const pieces = (atom: string): string[] => atom.match(/^[^.]+|\d/g) ?? [];
  const { number } = readClass(request.class ?? '');
  const spaced = ['$1 ', '$1'].map((letters) => number.replace(/^([A-Z]+) ?(?=\d)/i, letters));
  return {
    classPieces: classAtoms(number).flatMap(pieces),
    classSpellings: [...new Set([number, ...spaced])],
    markStarts: markStarts(unchecked),
    authorWords: authorWords(castRoles(request).heading ?? {}),
    recordId: request.recordId,
  };
}

/** Precedent may lead to marks that were not read, and the neighbours may lie beyond them. Nothing if neither does. */
export function widerQuery(
  request: MarkRequest,
  answer: Answer,
  { query, hasGaps }: ShelfReading & { query: ShelfQuery },
): ShelfQuery | undefined {
  const read = query.markStarts;
  const unread = markStarts(answer, read);
  const more =
    unread.length === 0 && hasGaps ? lettersForNeighbours(answer, request.class ?? '', read) : unread;
  return more.length > 0 ? { ...query, markStarts: [...read, ...more] } : undefined;
}

/** The name as a heading and in direct order, since catalogues hold both. */
function authorWords({ author = '', authorType = 'person', forenameEntry }: MarkRequest): string[][] {
  const words = (text: string): string[] => (text.normalize().match(/\p{L}+/gu) ?? []).slice(0, 4);
  const [reading] = authorType === 'person' ? readName(author, { forenameEntry }).readings : [];
  const [surnames, forename] = [
    words(reading?.surnames.join(' ') ?? author),
    words(reading?.forenames ?? '').slice(0, 1),
  ];
  if (surnames.length === 0) return [];
  return forename.length > 0
    ? [
        [...surnames, ...forename],
        [...forename, ...surnames],
      ]
    : [surnames];
}
