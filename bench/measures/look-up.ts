// Heading to mark, normalisation included, beside a binary search of the same table with Intl.Collator.
import { headingMarker, printedTable } from '../../dist/index.js';
import { nameMaker } from '../collection';
import { type Measure, percentile } from '../measure';

const names = Array.from({ length: 20_000 }, nameMaker()).map((name, at) =>
  at % 3 ? name : name.replace('a', 'á'),
);

function nanosecondsEach(lookUp: (name: string) => unknown): number {
  const rounds = Array.from({ length: 15 }, () => {
    const start = performance.now();
    for (const name of names) if (!lookUp(name)) throw new Error(name);
    return ((performance.now() - start) * 1e6) / names.length;
  });
  return percentile(rounds, 50);
}

export default (async () => {
  const { compare } = new Intl.Collator('es', { sensitivity: 'base' });
  const rows = printedTable()
    .letters.flatMap((letter) => letter.rows)
    .sort((a, b) => compare(a.entry, b.entry));
  const plain = (name: string) => {
    let [low, high] = [0, rows.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (compare(rows[middle].entry, name) <= 0) low = middle;
      else high = middle;
    }
    return rows[low].mark;
  };
  return [
    { name: 'Heading to mark', value: nanosecondsEach(headingMarker()), unit: 'ns', target: 500 },
    { name: 'Binary search with Intl.Collator', value: nanosecondsEach(plain), unit: 'ns' },
  ];
}) satisfies Measure;
