import { readFileSync } from 'node:fs';
import { classify } from '../../dist/index.js';
import { type Item, realCatalogues } from '../catalogues';
import { type Measure, percentile, type Row } from '../measure';
import { deweyOf, distinctTitles } from '../real-titles';

/** The first suggestion's first digit against that of the library's Dewey number. */
function mainClasses(library: string, items: Item[]): Row[] {
  const results = distinctTitles(items.filter(deweyOf))
    .filter(({ heldOut }) => heldOut)
    .map((item) => {
      const answer = classify({ query: item.title });
      const first = 'error' in answer ? undefined : answer.candidates?.[0];
      const main = deweyOf(item)![0];
      return { first, isRight: first?.notation[0] === main, isLiterature: main === '8' };
    });
  const parts = {
    titles: results,
    'titles outside literature': results.filter(({ isLiterature }) => !isLiterature),
    'firm suggestions': results.filter(({ first }) => first && !first.weak),
    'weak suggestions': results.filter(({ first }) => first?.weak),
  };
  return Object.entries(parts).flatMap(([part, some]) => {
    const name = `1926 schedule, ${library}, ${some.length} ${part}`;
    const right = some.filter(({ isRight }) => isRight).length;
    const wrong = some.filter(({ first }) => first).length - right;
    return [
      { name: `${name}: right`, value: (100 * right) / some.length, unit: '%' },
      {
        name: `${name}: wrong`,
        value: (100 * wrong) / some.length,
        unit: '%',
        target: part === 'titles' ? 25 : undefined,
      },
    ];
  });
}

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
    ...Object.entries(realCatalogues() ?? {}).flatMap(([library, items]) =>
      library === 'FISI' ? [] : mainClasses(library, items),
    ),
  ];
}) satisfies Measure;
