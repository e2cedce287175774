/** What a fill asks a catalogue for. */
import { classAtoms, readClass } from '../call-number/class-number';
import { readName } from '../names/read-name';
import { castRoles } from '../notation/entry/subject';
import type { Answer, MarkRequest } from '../notation/types';
import { partNeeded } from '../shelf/part';
import { lettersForNeighbours } from './neighbours';
import type { ShelfQuery, ShelfReading } from './types';

/** From the answer that the rules give with no shelf. */
export function firstQuery(request: MarkRequest, unchecked: Answer): ShelfQuery {
  // Dewey's segmentation marks may stand between any two decimals.
  const pieces = (atom: string): string[] => atom.match(/^[^.]+|\d/g) ?? [];
  const { number } = readClass(request.class ?? '');
  const spaced = ['$1 ', '$1'].map((letters) => number.replace(/^([A-Z]+) ?(?=\d)/i, letters));
  return {
    classPieces: classAtoms(number).flatMap(pieces),
    classSpellings: [...new Set([number, ...spaced])],
    markStarts: partNeeded(request, unchecked)?.markStarts ?? [],
    authorWords: authorWords(castRoles(request).heading ?? {}),
    recordId: request.recordId,
  };
}

/** Nothing once the answer has all that it needs, and its neighbours too. */
export function widerQuery(
  request: MarkRequest,
  answer: Answer,
  { query, hasGaps }: ShelfReading & { query: ShelfQuery },
): ShelfQuery | undefined {
  const { markStarts, slipClasses = [] } = query;
  const part = partNeeded(request, answer, { markStarts, slipClasses, names: [] });
  if (part) return { ...query, markStarts: part.markStarts, slipClasses: part.slipClasses };
  const letters = hasGaps ? lettersForNeighbours(answer, request.class ?? '', markStarts) : [];
  return letters.length > 0 ? { ...query, markStarts: [...markStarts, ...letters] } : undefined;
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
