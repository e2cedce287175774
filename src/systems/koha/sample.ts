/** An even sample of a catalogue: the items whose numbers end in certain figures, since LIKE works on those too. */
import type { CatalogueItem, SampleBegun, SampleRead } from '../../fill/types';
import { readAllPages } from '../paging';
import { readPage } from './items-api';

const SAMPLE_SIZE = 300;
const FEWEST_ENDINGS = 5;
const WHOLE_PAGE = 500;
const hasCallNumber = { callnumber: { '-like': '_%' } };

/** Spread over all that are possible, and as many as give about `SAMPLE_SIZE` of `total` items. */
export function sampleEndings(total: number): string[] {
  if (total <= SAMPLE_SIZE) return [''];
  const share = SAMPLE_SIZE / total;
  const figures = Math.ceil(Math.log10(FEWEST_ENDINGS / share));
  const count = Math.floor(share * 10 ** figures);
  return Array.from({ length: count }, (_none, at) =>
    String(Math.floor((at * 10 ** figures) / count)).padStart(figures, '0'),
  );
}

/** A fifth at a time, each spread over the whole catalogue. */
export async function* readSample(begun?: SampleBegun): AsyncGenerator<SampleRead> {
  const { total = 0 } = begun ?? (await readPage([hasCallNumber], 1, 1));
  const endings = sampleEndings(total).map((ending) => ({ 'me.item_id': { '-like': `%${ending}` } }));
  const count = Math.min(endings.length, FEWEST_ENDINGS);
  for (let part = begun?.parts ?? 0; part < count; part++) {
    const share = endings.filter((_ending, at) => at % count === part);
    const { items } = await readPage([{ ...hasCallNumber, '-or': share }], 1, SAMPLE_SIZE);
    yield { items, total, part: part + 1, extent: part + 1 < count ? 'start' : 'sample' };
  }
}

/** A page at a time, so that the server always has a worker for others. */
export async function readWhole(onProgress: (share: number) => void): Promise<CatalogueItem[]> {
  const found = new Map<string, CatalogueItem>();
  const readNext = async (page: number, offset: number): ReturnType<typeof readPage> => {
    const read = await readPage([hasCallNumber], page, WHOLE_PAGE);
    onProgress((offset + read.items.length) / (read.total || Infinity));
    return read;
  };
  await readAllPages(found, readNext, Infinity);
  return [...found.values()];
}
