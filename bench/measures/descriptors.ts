import { descriptor, Vocabulary } from '../../dist/index.js';
import { nameMaker } from '../collection';
import type { Measure } from '../measure';

export default (async () => {
  const names = Array.from({ length: 10_000 }, nameMaker()).map((name, at) =>
    at % 2 ? name : name.replace(/(.*), (.*)/, 'Ana $1'),
  );
  const vocabulary = new Vocabulary(
    names.slice(0, 1000).map((name) => ({ descriptor: name.toUpperCase(), type: 'person', variants: [] })),
  );
  const time = (options: object): number => {
    const start = performance.now();
    for (const text of names)
      if ('error' in descriptor({ text, type: 'person' }, options)) throw new Error(text);
    return performance.now() - start;
  };
  return [
    { name: '10,000 descriptors, first run', value: time({}), unit: 'ms', target: 1000 },
    { name: 'Again, against 1,000 accepted', value: time({ vocabulary }), unit: 'ms', target: 1000 },
  ];
}) satisfies Measure;
