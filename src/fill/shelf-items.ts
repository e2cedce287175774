import { readCallNumber } from '../call-number/read';
import type { Style } from '../notation/style';
import type { ShelfItem } from '../notation/types';
import { composeTitle, describeRecord } from '../records/describe';
import type { MarcRecord } from '../records/marc/record';
import { readKind } from '../records/read-work';
import type { CatalogueItem, FillFacts } from './types';

/** The shelf that was read, with what whole records and the page itself add to it. */
export function shelfItems({ form, shelf, shelfRecords }: FillFacts, { shelfScope }: Style): ShelfItem[] {
  // The book's own copies count in every branch, and so does an item whose branch is not known.
  const inScope = ({ branch, recordId }: CatalogueItem): boolean =>
    recordId === form.recordId && recordId
      ? !form.explains
      : shelfScope === 'all' || !branch || !form.branch || branch === form.branch;
  const read = (shelf?.items ?? [])
    .filter(inScope)
    .map((item) => withWholeBook(item, shelfRecords?.[item.recordId ?? '']));
  const seen = new Set(read.map(({ itemId }) => itemId));
  return [...read, ...(form.copies ?? []).filter(({ itemId }) => !seen.has(itemId))];
}

/** An item with what its record says, where that came with it or was fetched. */
export function withWholeBook({ record: own, ...item }: CatalogueItem, fetched?: MarcRecord): ShelfItem {
  const record = own ?? fetched;
  return { ...item, ...(record ? wholeBook(record, item.callNumber) : { title: wholeTitle(item) }) };
}

function wholeBook(record: MarcRecord, callNumber: string): Omit<ShelfItem, 'callNumber'> {
  const description = describeRecord(record);
  const { about, originalTitle, editor } = readKind(description, readCallNumber(callNumber).classNumber);
  return { ...description.book, about, originalTitle, editor };
}

export function wholeTitle({ title, subtitle, partNumber, partName }: CatalogueItem): string | undefined {
  const values = (column: string | undefined): string[] => (column ? column.split(' | ') : []);
  return composeTitle(title, values(subtitle), values(partNumber), values(partName)).title;
}
