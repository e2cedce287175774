import type { SystemForm } from '../adapter';
import { firstThatWorks } from '../request';
import { readItemSearch } from './item-search';
import { readItemsApi } from './items-api';
import { readKohaRecord } from './record';
import { readSample, readWhole } from './sample';
import { readSimilar } from './similar';

/** How every staff page reads records and the shelf. */
export const kohaCatalogue: Pick<
  SystemForm,
  'readRecord' | 'readShelf' | 'readSample' | 'readWhole' | 'readSimilar'
> = {
  readRecord: readKohaRecord,
  readSample,
  readWhole,
  readSimilar,
  readShelf: (query, found) =>
    firstThatWorks([() => readItemsApi(query, found), () => readItemSearch(query, found)]),
};
