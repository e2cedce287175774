/** A free mark for the items that a fault would move. */
import { type CallNumber, callNumberOf, placeKey } from '../../call-number/call-number';
import { hintsOf, readCallNumber } from '../../call-number/read';
import { stemOf } from '../../call-number/symbol';
import { withMark } from '../../call-number/write';
import { quickSymbols } from '../../notation/bare-symbol';
import type { House } from '../../notation/house';
import { layOut, placementOf } from '../../notation/layout';
import { markBook } from '../../notation/mark';
import type { Placement } from '../../notation/types';
import { groupBy, memoised } from '../../text/collections';
import { unlessRefused } from '../../text/refusal';
import { type Listed, type Practice, requestFor, rowsOf, shelfOf } from '../list';
import { isNumbering, keeping, OF_BOOK } from '../placement';
import type { Fault } from './checks';

export interface Proposal {
  mark: string;
  callNumber: string;
  rows: number[];
}

const isStray = ({ code }: Fault): boolean => code === 'off-table' || code === 'out-of-order';

const stemKey = (mark: string): string => stemOf(mark).toUpperCase();

const readAs = ({ holding, classNumber, scheme }: Listed, { callNumber }: Placement): CallNumber =>
  readCallNumber(callNumber, { ...hintsOf(holding), classes: [classNumber], scheme });

/** The item's mark on its author's symbol in the table, for an everyday name. */
function onTableSymbol(listed: Listed, house: House): Placement | undefined {
  const { holding, mark, prefix, classNumber, language } = listed;
  const isPerson = !holding.about && (holding.authorType ?? 'person') === 'person';
  const symbol = isPerson && quickSymbols(house)(holding.author ?? '');
  if (!symbol) return undefined;
  const marking = { language, mark: symbol + mark.slice(stemOf(mark).length) };
  return layOut(marking, { prefix, number: classNumber, scheme: 'other' }, {}, house.style);
}

/** The item's call number as the library wrote it, with the new mark. It serves every volume and copy. */
function asWritten(listed: Listed, placement: Placement, house: House): Placement {
  const ofBook = callNumberOf(
    listed.elements.filter((one) => !isNumbering(one)),
    listed.scheme,
  );
  const { language, edition } = readAs(listed, placement);
  return placementOf(
    withMark(ofBook, { mark: placement.mark, language, edition }, house.style),
    placement.mark,
  );
}

export interface Proposer {
  /** Whether the rules themselves, on this shelf, give a stray the symbol that it has. */
  vindicates(fault: Fault): boolean;
  /** A proposal takes its place on the shelf, so no two are alike. */
  propose(fault: Fault): Proposal | undefined;
}

export function proposer(list: readonly Listed[], { house, follow }: Practice): Proposer {
  // The printed code asks only about a book's class, so the other classes' names need not be read.
  const partOf = ({ classKey }: Listed): string => (follow ? '' : classKey);
  const parts = groupBy(list, partOf);
  const shelves = memoised((part) => {
    const items = parts.get(part) ?? [];
    return { shelf: shelfOf(items), stems: new Set(items.map(({ mark }) => stemKey(mark))) };
  });

  function remark(fault: Fault, first: Listed): Placement | undefined {
    const { code, moved, repair } = fault;
    const { shelf, stems } = shelves(partOf(first));
    // By the printed code, a stray whose own symbol nobody uses simply takes it.
    const own = !follow && isStray(fault) ? onTableSymbol(first, house) : undefined;
    if (own && !stems.has(stemKey(own.mark))) return own;
    const request = {
      ...requestFor(first),
      volume: undefined,
      copy: undefined,
      recordMark: repair,
      // The habit of a library that never writes the year is what this fault is about.
      follow: follow && code !== 'edition',
    };
    const without = new Set(moved.map(({ holding }) => holding));
    const answer = unlessRefused(() => markBook(request, house, { shelf, without }));
    const preferred = repair ? 'in-record' : isStray(fault) ? 'by-table' : undefined;
    return answer?.alternatives.find(({ reason }) => reason.code === preferred) ?? answer;
  }

  function vindicates(fault: Fault): boolean {
    const [first] = fault.moved as [Listed];
    const ruled = isStray(fault) ? remark(fault, first) : undefined;
    return ruled !== undefined && stemKey(ruled.mark) === stemKey(first.mark);
  }

  function propose(fault: Fault): Proposal | undefined {
    const [first] = fault.moved as [Listed];
    const ruled = remark(fault, first);
    if (!ruled) return undefined;
    const placement = follow ? asWritten(first, ruled, house) : keeping(OF_BOOK, first, ruled, house.style);
    // Where the rules take two books for one, they give the call number that it has.
    if (fault.code !== 'malformed' && placeKey(readAs(first, placement)) === placeKey(first))
      return undefined;
    const { mark, callNumber } = placement;
    const { shelf, stems } = shelves(partOf(first));
    stems.add(stemKey(mark));
    shelf.add({ ...first.holding, callNumber });
    return { mark, callNumber, rows: rowsOf(fault.moved) };
  }

  return { vindicates, propose };
}
