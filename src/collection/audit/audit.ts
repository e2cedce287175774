import type { House } from '../../notation/house';
import { groupBy } from '../../text/collections';
import type { Listed, Practice, Progress } from '../list';
import { fitChecker } from '../table-fit';
import { type Fault, FINDING_CODES, findSharing, findSplitAuthors, findStrays, standingsOf } from './checks';
import { findMalformed } from './malformed';
import { type Proposer, proposer } from './propose';
import { numberedSeriesIn } from './series';

export interface Audit extends Pick<Proposer, 'propose'> {
  /** The worst kind first. */
  faults: Fault[];
}

export function auditList(list: readonly Listed[], practice: Practice, progress?: Progress): Audit {
  const { vindicates, propose } = proposer(list, practice);
  const suspected = findFaults(list, practice.house, progress);
  const faults = suspected.filter((fault, done) => {
    progress?.(done, suspected.length);
    return !vindicates(fault);
  });
  return { faults, propose };
}

function findFaults(list: readonly Listed[], house: House, progress?: Progress): Fault[] {
  const fitOf = fitChecker(house);
  const faults: Fault[] = [];
  const inSeries = numberedSeriesIn(list, house.style);
  let done = 0;
  for (const [classKey, inClass] of groupBy(list, (listed) => listed.classKey)) {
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
