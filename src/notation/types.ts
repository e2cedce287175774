import type { NameOrder } from '../names/types';
import type { Note, Step } from './notes';
import type { AuthorType, Book, ShelfItem } from '../shelf/book';
import type { FilingScheme } from '../call-number/filing';
import type { Profile } from './style';

export type { AuthorType, Book, ShelfItem };

export type WorkKind =
  | 'work'
  | 'autobiography'
  | 'biography'
  | 'genealogy'
  | 'bibliography'
  | 'criticism'
  | 'partial-criticism'
  | 'concordance'
  | 'anthology'
  | 'miscellany'
  | 'translation'
  | 'partial-collection'
  | 'complete-works';

export interface MarkRequest extends Book {
  profile?: Profile;
  kind?: WorkKind;
  aboutType?: AuthorType;
  /** The work that it criticises. */
  aboutTitle?: string;
  /** The subject is entered under his forename, as popes, saints and sovereigns are. */
  aboutForenameEntry?: boolean;
  originalLanguage?: string;
  /** The class number already stands for the author. */
  ownNumber?: boolean;
  /** Under the 1947 rules, whether to use the table for biography and literature. Absent: the class decides. */
  literature?: boolean;
  /** The body's name opens with a jurisdiction, as the first indicator 1 of MARC 110 says. */
  jurisdiction?: boolean;
  series?: string;
  seriesNumber?: number | string;
  /** The class number, after its prefix if it has one (`REF 985`). */
  class?: string;
  /** Characters to skip at the start of the title, as in the second indicator of MARC 245. */
  nonFiling?: number;
  /** The heading has no comma because it is entered under its first word (`Tomás de Aquino`). */
  forenameEntry?: boolean;
  /** How most names without a comma are written where this one comes from. */
  nameOrder?: NameOrder;
  volume?: number | string;
  copy?: number | string;
  /** A mark that the record already carries, to be offered as an alternative. */
  recordMark?: string;
  /** Absent means unchecked; empty means that the class holds nothing. */
  shelf?: ShelfItem[];
  /** The shelf was not read whole: it is used, but the mark stays unchecked. */
  shelfPartial?: boolean;
  /** Follow the library whose books are on the shelf, where it departs from the printed code. */
  follow?: boolean;
}

export interface SortRequest {
  callNumbers: string[];
  scheme?: FilingScheme;
}

export interface Placement {
  mark: string;
  callNumber: string;
  /** The call number in two, for systems that keep them apart: prefix and class, and all that follows. */
  classPart: string;
  itemPart: string;
  /** The spine label, top to bottom. */
  lines: string[];
  /** The copy number that it has, if any. */
  copy?: number;
}

/** What a library's books say of a row. */
export interface RowEvidence {
  /** How many authors under it have its number. */
  authors: number;
  /** The first and last surnames that have it, and a few of their books. */
  from?: string;
  to?: string;
  books: ShelfItem[];
  /** The commonest other number. */
  rival?: { number: string; authors: number; book: ShelfItem };
}

/** A row as people see it. */
export interface PrintedRow {
  entry: string;
  /** Letter and number: `R74`. */
  mark: string;
  number: string;
  doubtful: boolean;
  /** The library has checked it against its printed copy; `was` is the row as shipped. */
  confirmed?: { was?: { entry: string; number: string } };
  /** It is of this very surname, and covers no other. */
  only?: boolean;
  /** The number that it had before the library's books mended it. */
  mends?: string;
  /** In a table rebuilt from books: how many authors gave this number, and how many more in the table it began from. */
  witnesses?: number;
  inherited?: number;
  /** There too, how many authors under it have another number. */
  against?: number;
  evidence?: RowEvidence;
}

/** The row that was used, among its neighbours. */
export interface TableExcerpt {
  table: string;
  tableId: string;
  letter: string;
  rows: PrintedRow[];
  /** Index in `rows`. */
  chosen: number;
}

/** `Extra` is what a locale adds to each note; the engine itself adds nothing. */
export interface Answer<Extra = unknown> extends Placement {
  profile: Profile;
  /** The name of the table that was used, if one was. */
  table?: string;
  /** Under the 1947 tables, whether the one for biography and literature was chosen. */
  literature?: boolean;
  /** What happened, in one line. */
  summary: Note & Extra;
  steps: (Step & Extra)[];
  warnings: (Step & Extra)[];
  /** Other defensible marks. None of them clashes with the shelf that was given. */
  alternatives: (Placement & { reason: Step & Extra })[];
  shelfChecked: boolean;
  /** How many items of the class it was compared with. Absent with no shelf. */
  compared?: number;
  /** The class has no books, and this one, a slip of the hand away, has some. */
  likelyClass?: string;
  /** One for each table look-up; none for a title marked by its initial. */
  excerpts: TableExcerpt[];
  /** The books on either side of the new one, in shelf order. */
  neighbours: { before: ShelfItem[]; after: ShelfItem[] };
}

export interface Wording {
  text: string;
  /** Of a step: where its rule comes from, in words. */
  source?: string;
}

export type ExplainedAnswer = Answer<Wording>;

export interface Refusal {
  error: { code: string; message: string };
}
