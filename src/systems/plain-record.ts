import type { BookOnScreen } from '../fill/types';
import type { MarcField, MarcRecord } from '../records/marc/record';

export type PlainBook = NonNullable<BookOnScreen['book']>;

const AUTHOR_TAGS = { person: '100', body: '110', meeting: '111' };

/** A field with those of the subfields that have a value. */
export function fieldWith(tag: string, values: Record<string, string | number | undefined>): MarcField {
  const given = Object.entries(values).filter(([, value]) => value);
  return { tag, subfields: given.map(([code, value]) => [code, String(value)]) };
}

/** A book from a system that keeps no MARC. `more` are fields that it knows besides. */
export function plainRecord(book: PlainBook, more: MarcField[] = []): MarcRecord {
  return {
    leader: '',
    fields: [
      fieldWith('090', { a: book.class }),
      fieldWith(AUTHOR_TAGS[book.authorType ?? 'person'], { a: book.author }),
      fieldWith('245', { a: book.title }),
      fieldWith('260', { b: book.publisher, c: book.year }),
      ...more,
    ],
  };
}
