// How many of a real library's marks come out of its authors' names alone, with no shelf.
import { mark, NO_SETTINGS, readTable, withTable } from '../../dist/index.js';
import { fisiPairs, sample } from '../fisi';
import type { Measure } from '../measure';

export default (async () => {
  const [pairs, revised] = [fisiPairs(), sample('revised-table.txt')];
  if (pairs.length === 0 || !revised) return [{ name: 'FISI marks reproduced', value: 'no samples' }];
  const own = withTable(NO_SETTINGS, readTable(revised, 'revised').table);
  const styles = {
    '1964 table': NO_SETTINGS,
    'revised table': own,
    'revised table, no key digit, CH': { ...own, style: { ...own.style, keyDigit: false, digraphs: 'CH' } },
  };
  return Object.entries(styles).map(([name, settings]) => ({
    name: `FISI marks reproduced (of ${pairs.length}), ${name}`,
    value:
      (100 *
        pairs.filter(({ author, stem }) => mark({ author }, { settings }).mark?.toUpperCase() === stem)
          .length) /
      pairs.length,
    unit: '%',
  }));
}) satisfies Measure;
