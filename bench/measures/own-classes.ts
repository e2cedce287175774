// How often the classes offered from a library's own list hold the one that its cataloguers gave.
import { classKey } from '../../src/call-number/class-number';
import { bucketOf, buildIndex, readSimilar } from '../../src/collection/list-index';
import { ownClasses } from '../../src/collection/own-classes';
import { callNumbersOf } from '../../src/shelf/standing';
import { type Item, realCatalogues } from '../catalogues';
import type { Measure, Row } from '../measure';
import { distinctTitles, lotOf } from '../real-titles';

// Each fold is an eighth of the titles, sought in a list of the rest. The odd ones served for tuning.
const HELD_FOLDS = [0, 2, 4, 6];

/** The place of each title's real class among those offered: -1 if it is not there, and nothing if none is. */
async function placesIn(items: Item[], fold: number): Promise<(number | undefined)[]> {
  const callNumbers = callNumbersOf(items);
  const isSought = (item: Item): boolean => lotOf(item) % 8 === fold;
  const buckets = buildIndex(items.filter((item) => !isSought(item))).buckets.map((text) => JSON.parse(text));
  const read = async (keys: string[]): Promise<unknown[][]> =>
    keys.map((key) => buckets[bucketOf(key, buckets.length)][key] ?? []);
  const classed = items
    .map((item, at) => ({ ...item, real: callNumbers[at]! }))
    .filter((item) => isSought(item) && item.real.classNumber && item.real.mark);
  return Promise.all(
    distinctTitles(classed).map(async ({ author, title, real }) => {
      const offered = ownClasses({ author, title }, await readSimilar({ author, title }, read));
      return offered.length > 0
        ? offered.findIndex((one) => classKey(one.class) === real.classKey)
        : undefined;
    }),
  );
}

export default (async () => {
  const rows: Row[] = [];
  for (const [library, items] of Object.entries(realCatalogues() ?? {})) {
    const places = (await Promise.all(HELD_FOLDS.map((fold) => placesIn(items, fold)))).flat();
    const counted = { first: [0], 'among the first three': [0, 1, 2], 'nothing offered': [undefined] };
    for (const [name, wanted] of Object.entries<(number | undefined)[]>(counted))
      rows.push({
        name: `Own classes, ${library}, ${places.length} titles: ${name}`,
        value: (100 * places.filter((place) => wanted.includes(place)).length) / places.length,
        unit: '%',
      });
  }
  return rows.length > 0 ? rows : [{ name: 'Own classes', value: 'no samples' }];
}) satisfies Measure;
