/** An invented bibliographic record, from which each system's own format is made. */
export interface Book {
  author?: string;
  authorType?: 'person' | 'body' | 'meeting';
  authorDates?: string;
  title: string;
  /** How many characters of the title do not file. */
  nonFiling?: number;
  subtitle?: string;
  partNumber?: string;
  partName?: string;
  year?: string;
  publisher?: string;
  language?: string;
  /** `[$a, $b]` of 082, 050, 080 and 090; a string is $a alone. */
  dewey?: ClassField;
  lc?: ClassField;
  udc?: ClassField;
  local?: ClassField;
  /** MARC 21 only: the person that it is about (600 $a), and a form subdivision ($v). */
  about?: [name: string, form?: string];
  /** The record's own scheme (942 $2): `ddc`, `lcc`, `udc` or `z`. */
  scheme?: string;
}

export type ClassField = string | [classNumber: string, itemPart: string];

export interface ItemValues {
  callNumber: string;
  scheme: string;
  branch: string;
  location: string;
  volume: string;
  barcode: string;
  copy: string;
  note: string;
}

export interface Item extends ItemValues {
  id: number;
  bookId: number;
}

/** A book and its copies; a string is a copy's call number. */
export interface Holding extends Book {
  items?: (string | Partial<ItemValues>)[];
}

export const blankItem: ItemValues = {
  callNumber: '',
  scheme: 'ddc',
  branch: 'CEN',
  location: '',
  volume: '',
  barcode: '',
  copy: '',
  note: '',
};

export class Library {
  readonly books = new Map<number, Book>();
  readonly items = new Map<number, Item>();
  // Far from the record numbers, so that mistaking one for the other shows.
  private lastItemId = 500;

  /** Returns the record's number. */
  add({ items = [], ...book }: Holding): number {
    const bookId = this.books.size + 1;
    this.books.set(bookId, book);
    for (const item of items) {
      const values = typeof item === 'string' ? { callNumber: item } : item;
      this.addItem(bookId, { barcode: `B${this.lastItemId + 1}`, scheme: book.scheme ?? 'ddc', ...values });
    }
    return bookId;
  }

  addItem(bookId: number, values: Partial<ItemValues>): Item {
    const item = { ...blankItem, ...values, id: ++this.lastItemId, bookId };
    this.items.set(item.id, item);
    return item;
  }

  itemsOf(bookId: number): Item[] {
    return [...this.items.values()].filter((item) => item.bookId === bookId);
  }

  bookOf(item: Item): Book {
    const book = this.books.get(item.bookId);
    if (!book) throw new Error(`Item ${item.id} has no record.`);
    return book;
  }
}
