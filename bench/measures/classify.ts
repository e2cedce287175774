import { readFileSync } from 'node:fs';
import { classify } from '../../dist/index.js';
import { type Measure, percentile } from '../measure';

export default (async () => {
  classify({ query: 'abejas' });
  const times = readFileSync('tests/cases/titles-1926.tsv', 'utf8')
    .trim()
    .split('\n')
    .map((line) => {
      const start = performance.now();
      classify({ query: line.split('\t')[0] });
      return performance.now() - start;
    });
  return [
    { name: 'Search of the 1926 schedule (p95)', value: percentile(times, 95), unit: 'ms', target: 10 },
  ];
}) satisfies Measure;
