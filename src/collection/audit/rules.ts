/** What the rules say of a book that is on the list already. */
import { type CallNumber, printCallNumber } from '../../call-number/call-number';
import { stemOf, symbolParts } from '../../call-number/symbol';
import { asHeading, readNameOnce } from '../../names/read-name';
import { ruleOn, type Ruling } from '../../notation/ruling';
import type { MarkRequest } from '../../notation/types';
import { authorTypeOf } from '../../shelf/identity';
import type { Shelf } from '../../shelf/shelf';
import { appendTo, groupBy } from '../../text/collections';
import { unlessRefused } from '../../text/refusal';
import { fold } from '../../text/spelling';
import { type Listed, type Practice, requestFor, shelfOf } from '../list';

export interface Rules {
  /** Names the part of the list that is a book's shelf. */
  partOf(listed: Listed): string;
  /** On the shelf as it is, less the items `without`. `wanted` is a mark to try as well. */
  ask(listed: Listed, without: Listed[], wanted?: string): Ruling | undefined;
  /** Puts a book on the shelf under its new call number, which is written only if the shelf is asked about again. */
  shelve(listed: Listed, write: () => CallNumber): void;
  /** Frees the memory of a class about which nothing more will be asked. */
  forget(classKey: string): void;
}

/** Where a name can be read in several ways, the letter of its mark shows which the library meant. */
function headingByMark({ holding, mark }: Listed, { nameOrder }: MarkRequest): string | undefined {
  const letter = fold(symbolParts(mark).letter);
  if (!holding.author || !letter) return undefined;
  const { readings } = readNameOnce(holding.author, { order: nameOrder });
  const meant = readings.filter(({ surnames }) => fold(surnames[0] ?? '').startsWith(letter));
  const isSettled = readings.length > 1 && meant.length === 1 && authorTypeOf(holding) === 'person';
  return isSettled && meant[0] ? asHeading(meant[0]) : undefined;
}

interface Arrival {
  listed: Listed;
  write(): CallNumber;
}

function putOn(shelf: Shelf, { listed, write }: Arrival): void {
  const callNumber = write();
  const changes = { itemId: undefined, callNumber: printCallNumber(callNumber) };
  shelf.add(Object.assign({}, listed.holding, changes), callNumber);
}

export function rulesFor(list: readonly Listed[], { house, follow }: Practice): Rules {
  // The printed code asks only about a book's class, so the other classes' names need not be read.
  const partOf = ({ classKey }: Listed): string => (follow ? '' : classKey);
  const parts = groupBy(list, partOf);
  const shelves = new Map<string, Shelf>();
  const arrivals = new Map<string, Arrival[]>();
  function shelfFor(listed: Listed): Shelf {
    const part = partOf(listed);
    const shelf = shelves.get(part) ?? shelfOf(parts.get(part) ?? []);
    shelves.set(part, shelf);
    for (const arrival of arrivals.get(part)?.splice(0) ?? []) putOn(shelf, arrival);
    return shelf;
  }
  return {
    partOf,
    ask(listed, without, wanted) {
      const request = requestFor(listed, list, {
        volume: undefined,
        copy: undefined,
        recordMark: wanted,
        follow,
      });
      request.author = headingByMark(listed, request) ?? request.author;
      const library = {
        shelf: shelfFor(listed),
        without: new Set(without.map(({ holding }) => holding)),
      };
      return unlessRefused(() => ruleOn(request, house, library));
    },
    shelve: (listed, write) => appendTo(arrivals, partOf(listed), { listed, write }),
    forget(classKey) {
      shelves.delete(classKey);
      arrivals.delete(classKey);
    },
  };
}

export const stemKey = (mark: string): string => stemOf(mark).toUpperCase();
