/** What a fill asks a catalogue for. */
import { classAtoms, readClass } from '../call-number/class-number';
import { readName } from '../names/read-name';
import { castRoles } from '../notation/entry/subject';
import type { Answer, MarkRequest } from '../notation/types';
import { authorTypeOf } from '../shelf/identity';
import { partNeeded } from '../shelf/part';
import { lettersForNeighbours } from './neighbours';
import type { ShelfQuery, ShelfReading } from './types';

/** From the answer that the rules give with no shelf. */
export function firstQuery(request: MarkRequest, unchecked: Answer): ShelfQuery {
  // Dewey's segmentation marks may stand between any two decimals.
  const pieces = (atom: string): string[] => atom.match(/^[^.]+|\d/g) ?? [];
  const { number, prefix } = readClass(request.class ?? '');
  const { authorWords, surname } = namesOf(castRoles(request).heading ?? {});
  const spaced = ['$1 ', '$1'].map((letters) => number.replace(/^([A-Z]+) ?(?=\d)/i, letters));
  return {
    classPieces: classAtoms(number).flatMap(pieces),
    classSpellings: [...new Set([number, ...spaced])],
    prefix: prefix || undefined,
    markStarts: partNeeded(request, unchecked)?.markStarts ?? [],
    authorWords,
    surname: request.follow ? surname : undefined,
    recordId: request.recordId,
  };
}

type Read = ShelfReading & { query: ShelfQuery };

export interface Further {
  query: ShelfQuery;
  /** Only `marks` can change the answer. */
  of: 'marks' | 'slips' | 'neighbours';
}

/** Nothing once the answer has all that it needs, and its neighbours too. */
export function furtherReading(
  request: MarkRequest,
  answer: Answer,
  { query, hasGaps }: Read,
): Further | undefined {
  const { markStarts, slipClasses = [] } = query;
  const part = partNeeded(request, answer, { markStarts, slipClasses, names: [] });
  // A class that came whole has no more marks to give.
  const lacksMarks = part && hasGaps !== false && part.markStarts.length > markStarts.length;
  if (lacksMarks || (part && part.slipClasses.length > slipClasses.length))
    return {
      query: {
        ...query,
        markStarts: lacksMarks ? part.markStarts : markStarts,
        slipClasses: part.slipClasses,
      },
      of: lacksMarks ? 'marks' : 'slips',
    };
  const letters = hasGaps ? lettersForNeighbours(answer, request.class ?? '', markStarts) : [];
  if (letters.length === 0) return undefined;
  return { query: { ...query, markStarts: [...markStarts, ...letters] }, of: 'neighbours' };
}

/** The name as a heading and in direct order, since catalogues hold both. */
export function namesOf(heading: MarkRequest): Pick<ShelfQuery, 'authorWords' | 'surname'> {
  const { author = '', forenameEntry, nameOrder } = heading;
  const words = (text: string): string[] => (text.normalize().match(/\p{L}+/gu) ?? []).slice(0, 4);
  const [reading] =
    authorTypeOf(heading) === 'person' ? readName(author, { forenameEntry, order: nameOrder }).readings : [];
  const [surnames, forename] = [
    words(reading?.surnames.join(' ') ?? author),
    words(reading?.forenames ?? '').slice(0, 1),
  ];
  if (surnames.length === 0) return { authorWords: [] };
  const direct = forename.length > 0 ? [[...forename, ...surnames]] : [];
  return { authorWords: [[...surnames, ...forename], ...direct], surname: reading?.surnames[0] };
}
