export type AuthorType = 'person' | 'body' | 'meeting';

/** What tells one book from another. */
export interface Book {
  /** The main entry as catalogued. Absent or blank: entry by title. */
  author?: string;
  authorType?: AuthorType;
  title?: string;
  /** MARC or ISO 639 code. */
  language?: string;
  year?: number | string;
  publisher?: string;
  /** The number of the edition, for libraries that write it instead of the year. */
  edition?: number | string;
  /** The person or family that it is about. */
  about?: string;
  /** The editor, compiler or translator. */
  editor?: string;
  /** Of a translation. */
  originalTitle?: string;
  /** Items that share a record are copies or volumes of one book, however they are described. */
  recordId?: string;
  /** An item never clashes with itself. */
  itemId?: string;
}

export interface ShelfItem extends Book {
  callNumber: string;
}
