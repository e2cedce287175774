import type { CatalogueItem, ShelfQuery } from '../../fill/types';
import type { CatalogueForm } from '../adapter';
import { failureOf, firstThatWorks } from '../request';
import { readItemSearch } from './item-search';
import { readItemsApi } from './items-api';

export async function readKohaShelf(query: ShelfQuery): ReturnType<CatalogueForm['readShelf']> {
  const found = new Map<string, CatalogueItem>();
  try {
    await firstThatWorks([() => readItemsApi(query, found), () => readItemSearch(query, found)]);
    return { items: [...found.values()], complete: true };
  } catch (error) {
    return {
      items: found.size > 0 ? [...found.values()] : undefined,
      complete: false,
      failure: failureOf(error),
    };
  }
}
