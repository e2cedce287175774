import type { Book, Item } from '../library';
import type { Koha } from './koha';
import { marcOf, textAt } from './marc';

export type Columns = Record<string, string | number | null>;

/** Koha's default mappings. The author is 100 $a alone (no body, no dates), or in UNIMARC the title page's wording. */
const mappings = {
  marc21: {
    author: '100a',
    title: '245a',
    subtitle: '245b',
    part_number: '245n',
    part_name: '245p',
    publisher: '260b',
  },
  unimarc: {
    author: '200f',
    title: '200a',
    subtitle: '200e',
    part_number: '200h',
    part_name: '200i',
    publisher: '210c',
  },
};

const known = new WeakMap<Book, Columns>();

/** A record as the database and the API's `biblio` hold it, punctuation included. */
export function biblioColumns({ options: { flavour } }: Koha, book: Book, id: number): Columns {
  const cached = known.get(book);
  if (cached) return cached;
  const record = marcOf(book, id, flavour);
  const mapped = Object.entries(mappings[flavour]).map(([name, place]) => [name, textAt(record, place)]);
  const columns = {
    biblio_id: id,
    ...Object.fromEntries(mapped),
    copyright_date: flavour === 'marc21' && book.year ? Number(book.year) : null,
    publication_year: flavour === 'unimarc' ? (book.year ?? null) : null,
    cn_source: book.scheme ?? null,
  };
  known.set(book, columns);
  return columns;
}

export function itemColumns(item: Item): Columns {
  return {
    item_id: item.id,
    biblio_id: item.bookId,
    external_id: item.barcode || null,
    callnumber: item.callNumber || null,
    call_number_source: item.scheme || null,
    // Rougher than Koha's key, which pads the numbers.
    call_number_sort: item.callNumber.toUpperCase().replace(/[ .]+/g, '_'),
    home_library_id: item.branch,
    holding_library_id: item.branch,
    location: item.location || null,
    collection_code: null,
    serial_issue_number: item.volume || null,
    copy_number: item.copy || null,
    public_notes: item.note || null,
    withdrawn: 0,
    lost_status: 0,
  };
}
