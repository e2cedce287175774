// How often a real name with no comma gets the entry that its cataloguer gave it, on names that nothing was tuned with.
import { mark } from '../../dist/index.js';
import type { Measure, Row } from '../measure';
import { isFullName, type RealName, realNames } from '../real-names';

type Order = 'direct' | 'surnames-first';

/** The most that may be wrong, wrong with no warning, and warned of. */
const TARGETS = { direct: [2.5, 1.2, 20], 'surnames-first': [4, 1.2, 20] };

function shares(names: RealName[], order: Order, nameOrder?: Order): number[] {
  const results = names.map(({ surnames, forenames }) => {
    const author = order === 'direct' ? `${forenames} ${surnames}` : `${surnames} ${forenames}`;
    const answer = mark({ author, nameOrder });
    const isWrong = answer.mark !== mark({ author: `${surnames}, ${forenames}` }).mark;
    const isWarned = answer.warnings?.some(({ code }) => code === 'ambiguous-name') ?? true;
    return [isWrong, isWrong && !isWarned, isWarned];
  });
  return [0, 1, 2].map((at) => (100 * results.filter((result) => result[at]).length) / names.length);
}

function rows(label: string, names: RealName[], hasTargets: boolean): Row[] {
  return (['direct', 'surnames-first'] as const).flatMap((order) =>
    [undefined, order].flatMap((nameOrder) =>
      shares(names, order, nameOrder).map((value, at) => ({
        name: `${names.length} ${label}, ${order}${nameOrder ? ', order given' : ''}: ${['wrong', 'wrong in silence', 'warned'][at]}`,
        value,
        unit: '%',
        target: hasTargets ? TARGETS[order][at] : undefined,
      })),
    ),
  );
}

export default (async () => {
  const names = realNames().filter(({ heldOut }) => heldOut);
  if (names.length === 0) return [{ name: 'Names without a comma', value: 'no samples' }];
  const peruvian = names.filter((name) => name.peruvian);
  const others = names.filter((name) => !name.peruvian);
  return [
    ...rows('Peruvian full names', peruvian.filter(isFullName), true),
    ...rows('names on Peruvian books', peruvian, false),
    ...rows('other names', others, false),
  ];
}) satisfies Measure;
