/** The library's own classes for a book that has none. */
import { type OwnClass, ownClasses, type Sought } from '../collection/own-classes';
import { wholeTitle } from '../fill/shelf-items';
import type { CatalogueItem } from '../fill/types';
import { readListSimilar } from './list-store';

export interface ClassOffer {
  classes: OwnClass[];
  /** The catalogue or the imported list could not be read, so classes may be missing. */
  isPartial: boolean;
  hasList?: boolean;
}

/** From the imported list, and from any `items` that a live catalogue gave. */
export async function offerClasses(sought: Sought, items: CatalogueItem[] = []): Promise<ClassOffer> {
  const live = items.map((item) => ({ ...item, title: wholeTitle(item) }));
  const { listed, isPartial } = await readListSimilar(sought).then(
    (found) => ({ listed: found, isPartial: false }),
    () => ({ listed: undefined, isPartial: true }),
  );
  return { classes: ownClasses(sought, [...live, ...(listed ?? [])]), isPartial, hasList: Boolean(listed) };
}
