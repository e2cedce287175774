import { groupBy, memoised } from '../../text/collections';
import type { Options } from '../../api/marks';
import { findingSentence } from '../../locales/findings';
import { quickSymbols } from '../../notation/bare-symbol';
import { layOut } from '../../notation/layout';
import { unlessRefused } from '../../text/refusal';
import { stemOf } from '../../notation/shelf/call-number';
import type { Placement } from '../../notation/types';
import { houseOf } from '../../house/house';
import { NO_SETTINGS } from '../../house/settings';
import type { Progress } from '../assign';
import { byClass, type Listed, requestFor } from '../list';
import { Marker } from '../marker';
import { fitChecker } from '../table-fit';
import {
  type Fault,
  FINDING_CODES,
  type FindingCode,
  findMalformed,
  findSharing,
  findSplitAuthors,
  findStrays,
  standingsOf,
} from './checks';

export interface Finding {
  code: FindingCode;
  /** A clash sends a reader to the wrong book; a minor finding is only untidy. */
  severity: 'serious' | 'notable' | 'minor';
  callNumber: string;
  rows: number[];
  reason: string;
  /** A free mark for the items in `rows`. Absent when the rules can give none. */
  proposal?: { mark: string; callNumber: string; rows: number[] };
}

const SEVERITY: Record<FindingCode, Finding['severity']> = {
  clash: 'serious',
  malformed: 'notable',
  'split-author': 'notable',
  'out-of-order': 'minor',
  'off-table': 'minor',
  edition: 'minor',
};

/** The faults of a list, the worst kind first. */
export function findFaults(
  list: readonly Listed[],
  { settings = NO_SETTINGS, catalogue }: Options,
  progress?: Progress,
): Fault[] {
  const house = houseOf(settings, catalogue);
  const fitOf = fitChecker(house);
  const faults: Fault[] = [];
  let done = 0;
  for (const inClass of byClass(list).values()) {
    progress?.((done += inClass.length), list.length);
    const malformed = inClass.flatMap((listed) => findMalformed(listed) ?? []);
    const illFormed = new Set(malformed.map(({ items }) => items[0]));
    const marked = inClass.filter(({ mark }) => mark);
    for (const fault of findSharing(marked))
      if (fault.code !== 'edition' || house.style.year !== 'never') faults.push(fault);
    for (const same of groupBy(malformed, ({ items: [item] }) => item?.mark ?? '').values()) {
      const items = same.flatMap((fault) => fault.items);
      faults.push({ ...(same[0] as Fault), items, moved: items });
    }
    const standings = standingsOf(
      marked.filter((listed) => !illFormed.has(listed)),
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

/** Words each fault and proposes its mark. A proposal takes its place on the shelf, so no two are alike. */
export function findingMaker(list: readonly Listed[], options: Options): (fault: Fault) => Finding {
  const house = houseOf(options.settings ?? NO_SETTINGS, options.catalogue);
  const quickSymbol = quickSymbols(house);
  const shelfOf = memoised((key) => {
    const items = byClass(list).get(key) ?? [];
    return {
      marker: new Marker(items, options),
      stems: new Set(items.map(({ mark }) => stemOf(mark).toUpperCase())),
    };
  });
  const made = new WeakMap<Fault, Finding>();
  const rowsOf = (items: Listed[]): number[] =>
    [...new Set(items.map(({ holding }) => holding.row))].sort((a, b) => a - b);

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
      const marking = { ...first.tail, mark: symbol + first.mark.slice(stemOf(first.mark).length) };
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

  function propose(fault: Fault): Finding['proposal'] {
    const [first] = fault.moved as [Listed];
    const placement = remark(fault, first);
    if (!placement) return undefined;
    const { mark, callNumber } = placement;
    const { marker, stems } = shelfOf(first.classKey);
    stems.add(stemOf(mark).toUpperCase());
    marker.add({ classNumber: first.classNumber, mark, holding: { ...first.holding, callNumber } });
    return { mark, callNumber, rows: rowsOf(fault.moved) };
  }

  return (fault) => {
    const { code, items, moved, reason, values } = fault;
    const [{ holding, tail }] = (code === 'clash' || code === 'edition' ? items : moved) as [Listed];
    const finding = made.get(fault) ?? {
      code,
      severity: SEVERITY[code],
      callNumber: tail.copy
        ? holding.callNumber.replace(/[\s/]*\p{L}+\.?\s*\d+\s*$/u, '')
        : holding.callNumber,
      rows: rowsOf(items),
      reason: findingSentence(reason, values, options.language ?? 'es'),
      proposal: propose(fault),
    };
    made.set(fault, finding);
    return finding;
  };
}
