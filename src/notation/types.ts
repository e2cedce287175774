import type { Note, Step } from './notes';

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
  /** Items that share a record are copies or volumes of one book, however they are described. */
  recordId?: string;
  /** An item never clashes with itself. */
  itemId?: string;
}

export interface ShelfItem extends Book {
  callNumber: string;
}

export interface MarkRequest extends Book {
  profile?: 'pucp-2002';
  /** The class number, after its prefix if it has one (`REF 985`). */
  class?: string;
  /** Characters to skip at the start of the title, as in the second indicator of MARC 245. */
  nonFiling?: number;
  /** The heading has no comma because it is entered under its first word (`Tomás de Aquino`). */
  forenameEntry?: boolean;
  volume?: number | string;
  copy?: number | string;
  /** A mark that the record already carries, to be offered as an alternative. */
  recordMark?: string;
  /** Absent means unchecked; empty means that the class holds nothing. */
  shelf?: ShelfItem[];
  /** The shelf was not read whole: it is used, but the mark stays unchecked. */
  shelfPartial?: boolean;
}

export interface Placement {
  mark: string;
  callNumber: string;
  /** The spine label, top to bottom. */
  lines: string[];
}

/** A row as people see it. */
export interface PrintedRow {
  entry: string;
  /** Letter and number: `R74`. */
  mark: string;
  doubtful: boolean;
}

/** The row that was used, among its neighbours. */
export interface TableExcerpt {
  table: string;
  letter: string;
  rows: PrintedRow[];
  /** Index in `rows`. */
  chosen: number;
}

/** `Extra` is what a locale adds to each note; the engine itself adds nothing. */
export interface Answer<Extra = unknown> extends Placement {
  /** What happened, in one line. */
  summary: Note & Extra;
  steps: (Step & Extra)[];
  warnings: (Step & Extra)[];
  /** Other defensible marks. None of them clashes with the shelf that was given. */
  alternatives: (Placement & { reason: Step & Extra })[];
  shelfChecked: boolean;
  /** One for each table look-up; none for a title marked by its initial. */
  excerpts: TableExcerpt[];
  /** The books on either side of the new one, in shelf order. */
  neighbours: { before: ShelfItem[]; after: ShelfItem[] };
}

export type ExplainedAnswer = Answer<{ text: string }>;

export interface Refusal {
  error: { code: string; message: string };
}
