import { placeKey } from '../../call-number/call-number';
import { hintsOf, readCallNumber } from '../../call-number/read';
import { groupBy, memoised } from '../../text/collections';
import type { House } from '../../notation/house';
import { quickSymbols } from '../../notation/bare-symbol';
import { layOut } from '../../notation/layout';
import { unlessRefused } from '../../text/refusal';
import { stemOf } from '../../call-number/symbol';
import type { Placement } from '../../notation/types';
import { type Listed, type Progress, requestFor, rowsOf } from '../list';
import { Marker } from '../marker';
import { keeping, OF_BOOK } from '../placement';
import { fitChecker } from '../table-fit';
import { type Fault, FINDING_CODES, findSharing, findSplitAuthors, findStrays, standingsOf } from './checks';
import { findMalformed } from './malformed';
import { numberedSeriesIn } from './series';

export interface Proposal {
  mark: string;
  callNumber: string;
  rows: number[];
}

const byClass = (list: readonly Listed[]): Map<string, Listed[]> => groupBy(list, ({ classKey }) => classKey);

/** The faults of a list, the worst kind first. */
export function findFaults(list: readonly Listed[], house: House, progress?: Progress): Fault[] {
  const fitOf = fitChecker(house);
  const faults: Fault[] = [];
  const inSeries = numberedSeriesIn(list, house.style);
  let done = 0;
  for (const [classKey, inClass] of byClass(list)) {
    progress?.((done += inClass.length), list.length);
    if (!classKey) continue;
    const ruled = inClass.filter((listed) => !inSeries.has(listed));
    const malformed = ruled.flatMap((listed) => findMalformed(listed) ?? []);
    const illFormed = new Set(malformed.map(({ items }) => items[0]));
    const marked = inClass.filter(({ mark }) => mark);
    for (const fault of findSharing(marked))
      if (fault.code !== 'edition' || house.style.year !== 'never') faults.push(fault);
    for (const same of groupBy(malformed, ({ items: [item] }) => item?.mark ?? '').values()) {
      const items = same.flatMap((fault) => fault.items);
      faults.push({ ...(same[0] as Fault), items, moved: items });
    }
    const standings = standingsOf(
      ruled.filter((listed) => listed.mark && !illFormed.has(listed)),
      house,
      fitOf,
    );
    const split = [...findSplitAuthors(standings)];
    const moving = new Set(split.map(({ moved }) => moved));
    for (const fault of [...split, ...findStrays(standings, house.style.profile === 'malaga-1947')]) {
      if (fault.code === 'split-author' || !moving.has(fault.items)) faults.push(fault);
    }
  }
  return faults.sort((a, b) => FINDING_CODES.indexOf(a.code) - FINDING_CODES.indexOf(b.code));
}

/** A proposal takes its place on the shelf, so no two are alike. */
export function proposer(list: readonly Listed[], house: House): (fault: Fault) => Proposal | undefined {
  const quickSymbol = quickSymbols(house);
  const classes = byClass(list);
  const shelfOf = memoised((key) => {
    const items = classes.get(key) ?? [];
    return {
      marker: new Marker(items, house),
      stems: new Set(items.map(({ mark }) => stemOf(mark).toUpperCase())),
    };
  });

  function remark({ code, moved, repair }: Fault, first: Listed): Placement | undefined {
    const { marker, stems } = shelfOf(first.classKey);
    const isStray = code === 'off-table' || code === 'out-of-order';
    // A stray whose own symbol nobody uses simply takes it.
    const symbol =
      isStray &&
      !first.holding.about &&
      (first.holding.authorType ?? 'person') === 'person' &&
      quickSymbol(first.holding.author ?? '');
    if (symbol && !stems.has(symbol.toUpperCase())) {
      const marking = {
        language: first.language,
        mark: symbol + first.mark.slice(stemOf(first.mark).length),
      };
      return layOut(
        marking,
        { prefix: first.prefix, number: first.classNumber, scheme: 'other' },
        {},
        house.style,
      );
    }
    const request = { ...requestFor(first), volume: undefined, copy: undefined, recordMark: repair };
    const answer = unlessRefused(() =>
      marker.remark(request, first.mark, new Set(moved.map(({ holding }) => holding))),
    );
    const preferred = repair ? 'in-record' : isStray ? 'by-table' : undefined;
    return answer?.alternatives.find(({ reason }) => reason.code === preferred) ?? answer;
  }

  function propose(fault: Fault): Proposal | undefined {
    const [first] = fault.moved as [Listed];
    const placement = remark(fault, first);
    if (!placement) return undefined;
    const { mark, callNumber } = keeping(OF_BOOK, first, placement, house.style);
    // Where the rules take two books for one, they give the call number that it has.
    const proposed = readCallNumber(callNumber, { ...hintsOf(first.holding), classes: [first.classNumber] });
    if (fault.code !== 'malformed' && placeKey(proposed) === placeKey(first)) return undefined;
    const { marker, stems } = shelfOf(first.classKey);
    stems.add(stemOf(mark).toUpperCase());
    marker.add({ classNumber: first.classNumber, mark, holding: { ...first.holding, callNumber } });
    return { mark, callNumber, rows: rowsOf(fault.moved) };
  }

  return propose;
}
