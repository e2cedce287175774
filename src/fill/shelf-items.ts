import type { Style } from '../notation/style';
import type { ShelfItem } from '../notation/types';
import { composeTitle, describeRecord } from '../records/describe';
import type { MarcRecord } from '../records/marc/record';
import { inferKind } from '../records/work-kind';
import type { CatalogueItem, FillFacts } from './types';

/** The shelf that was read, with what whole records and the page itself add to it. */
export function shelfItems({ form, shelf, shelfRecords }: FillFacts, { shelfScope }: Style): ShelfItem[] {
  // The book's own copies count in every branch, and so does an item whose branch is not known.
  const inScope = ({ branch, recordId }: CatalogueItem): boolean =>
    recordId === form.recordId && recordId
      ? !form.explains
      : shelfScope === 'all' || !branch || !form.branch || branch === form.branch;
  const read = (shelf?.items ?? []).filter(inScope).map(({ record: own, ...item }) => {
    const record = own ?? shelfRecords?.[item.recordId ?? ''];
    return { ...item, ...(record ? wholeBook(record) : { title: wholeTitle(item) }) };
  });
  const seen = new Set(read.map(({ itemId }) => itemId));
  return [...read, ...(form.copies ?? []).filter(({ itemId }) => !seen.has(itemId))];
}

function wholeBook(record: MarcRecord): Omit<ShelfItem, 'callNumber'> {
  const { book, evidence } = describeRecord(record);
  const work = evidence && inferKind(evidence, book);
  return { ...book, about: work?.about, originalTitle: work?.originalTitle };
}

export function wholeTitle({ title, subtitle, partNumber, partName }: CatalogueItem): string | undefined {
  const values = (column: string | undefined): string[] => (column ? column.split(' | ') : []);
  return composeTitle(title, values(subtitle), values(partNumber), values(partName)).title;
}
