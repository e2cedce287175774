/** What the rules say of a book that is on the list already. */
import { hintsOf, readCallNumber } from '../../call-number/read';
import { stemOf, symbolParts } from '../../call-number/symbol';
import { type Marking, markingOf } from '../../call-number/write';
import { asHeading, readName } from '../../names/read-name';
import { markBook } from '../../notation/mark';
import type { Answer, MarkRequest, Placement } from '../../notation/types';
import { authorTypeOf } from '../../shelf/identity';
import { groupBy, memoised } from '../../text/collections';
import { unlessRefused } from '../../text/refusal';
import { fold } from '../../text/spelling';
import { type Listed, type Practice, requestFor, shelfOf } from '../list';

export interface Rules {
  /** On the shelf as it is, less the items `without`. `wanted` is a mark to try as well. */
  ask(listed: Listed, without: Listed[], wanted?: string): Answer | undefined;
  /** Puts a book on the shelf under its new call number. */
  shelve(listed: Listed, callNumber: string): void;
}

/** Where a name can be read in several ways, the letter of its mark shows which the library meant. */
function headingByMark({ holding, mark }: Listed, { nameOrder }: MarkRequest): string | undefined {
  const letter = fold(symbolParts(mark).letter);
  if (!holding.author || !letter || authorTypeOf(holding) !== 'person') return undefined;
  const { readings } = readName(holding.author, { order: nameOrder });
  const meant = readings.filter(({ surnames }) => fold(surnames[0] ?? '').startsWith(letter));
  return readings.length > 1 && meant.length === 1 && meant[0] ? asHeading(meant[0]) : undefined;
}

export function rulesFor(list: readonly Listed[], { house, follow }: Practice): Rules {
  // The printed code asks only about a book's class, so the other classes' names need not be read.
  const partOf = ({ classKey }: Listed): string => (follow ? '' : classKey);
  const parts = groupBy(list, partOf);
  const shelves = memoised((part) => shelfOf(parts.get(part) ?? []));
  return {
    ask(listed, without, wanted) {
      const given = requestFor(listed, list);
      const author = headingByMark(listed, given) ?? given.author;
      const request = { ...given, author, volume: undefined, copy: undefined, recordMark: wanted, follow };
      const library = {
        shelf: shelves(partOf(listed)),
        without: new Set(without.map(({ holding }) => holding)),
        isBulk: true,
      };
      return unlessRefused(() => markBook(request, house, library));
    },
    shelve: (listed, callNumber) =>
      shelves(partOf(listed)).add({ ...listed.holding, itemId: undefined, callNumber }),
  };
}

export function markingIn({ mark, itemPart, callNumber }: Placement, listed: Listed): Marking {
  if (itemPart === mark) return { mark };
  const { holding, classNumber, scheme } = listed;
  const read = readCallNumber(callNumber, { ...hintsOf(holding), classes: [classNumber], scheme });
  return { ...markingOf(read), mark, rest: undefined };
}

export const stemKey = (mark: string): string => stemOf(mark).toUpperCase();
