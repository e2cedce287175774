import { describeRecord } from '../records/describe';
import type { Description } from '../records/description';
import { authorTypeOf } from '../shelf/identity';
import type { FillFacts } from './types';

/** The book as the record, the screen and the cataloguer describe it. `isKnown` is false while its author is a blank. */
export function describeForm({
  form,
  record = form.record,
  typed,
}: FillFacts): Description & { isKnown: boolean } {
  const { class: shownClass, ...shown } = form.book ?? {};
  const description: Description = record
    ? describeRecord(record)
    : { book: shown, classes: shownClass ? [{ scheme: 'local', number: shownClass, source: '' }] : [] };
  const book = { ...description.book };
  if (typed.author !== undefined && typed.author !== book.author)
    Object.assign(book, { author: typed.author, authorType: undefined, forenameEntry: undefined });
  if (typed.title !== undefined && typed.title !== book.title)
    Object.assign(book, { title: typed.title, nonFiling: undefined });
  // Many catalogues put every author in a person's field, bodies too.
  if (authorTypeOf(book) !== 'person') book.authorType = authorTypeOf(book);
  // An empty author box means an entry by title. No author box means nothing.
  const isKnown =
    (record !== undefined || book.author !== undefined) && Boolean(book.author?.trim() || book.title?.trim());
  return { ...description, book, isKnown };
}
