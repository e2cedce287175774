/** What passes between a page's adapter and the background during a fill. */
import type { Candidate } from '../api/classify';
import type { Language } from '../locales/language';
import type { ExplainedAnswer, MarkRequest, ShelfItem, WorkKind } from '../notation/types';
import type { ClassScheme } from '../records/description';
import type { MarcRecord } from '../records/marc/record';

/** The book as a page shows it: in MARC, or in plain fields. An author of `''` is an empty box, and so an entry by title. */
export interface BookOnScreen {
  record?: MarcRecord;
  book?: Pick<MarkRequest, 'author' | 'authorType' | 'title' | 'year' | 'publisher' | 'class'>;
}

export interface FormFacts extends BookOnScreen {
  /** What the call number field holds. */
  field: string;
  /** The class, where the form keeps it apart from the mark. */
  knownClass?: string;
  /** The call number is to be explained: the book's own items are left off the shelf. */
  explains?: boolean;
  /** The catalogue, whose settings may differ from the library's. */
  origin?: string;
  branch?: string;
  scheme?: ClassScheme;
  recordId?: string;
  /** Only when a saved item is being edited. */
  itemId?: string;
  /** The record's other items, as the page lists them. */
  copies?: ShelfItem[];
}

/** What the cataloguer said in the panel. It outranks the form and the record. */
export type Typed = Pick<
  MarkRequest,
  'class' | 'author' | 'title' | 'about' | 'kind' | 'ownNumber' | 'literature'
>;

/** The part of a class that can matter to one book. */
export interface ShelfQuery {
  /** The class in pieces, between which a call number may have any spacing or punctuation. */
  classPieces: string[];
  /** The class as written, and with and without a space after its letters, for searches that take no pattern. */
  classSpellings: string[];
  /** The marks that begin so: `R7`, or a bare letter. The rest of the letter only serves to show neighbours. */
  markStarts: string[];
  /** The books whose author has one of these runs of words. */
  authorWords: string[][];
  recordId?: string;
}

/** An item whose title is still in the catalogue's columns. */
export interface CatalogueItem extends ShelfItem {
  branch?: string;
  /** Its whole record, where the catalogue gives that with it. */
  record?: MarcRecord;
  subtitle?: string;
  partNumber?: string;
  partName?: string;
}

export interface ShelfReading {
  /** Absent when nothing could be read. */
  items?: CatalogueItem[];
  complete: boolean;
  failure?: { cause: string };
}

export interface FillInput {
  form: FormFacts;
  record?: MarcRecord;
  typed: Typed;
  language: Language;
  /** The answer to a `shelf` need. */
  shelf?: ShelfReading & { query: ShelfQuery };
  /** The answer to a `records` need: those that could be read, by id. */
  shelfRecords?: Record<string, MarcRecord>;
}

/** Something the cataloguer should know about the class, with the other class that one click applies. */
export interface ClassNotice {
  text: string;
  otherClass?: string;
  /** Shown only while this call number is the one in use. */
  onlyFor?: string;
}

export interface Decided {
  answer: ExplainedAnswer;
  author?: string;
  about?: string;
  title?: string;
  /** The imported list that it was checked against, with its date. */
  list?: string;
  notices: ClassNotice[];
  /** What the book and its class were taken for; `inferred` says on what evidence. */
  reading: { class: string; kind: WorkKind; ownNumber: boolean; inferred?: string };
  /** The field already says this call number, perhaps spaced or worded otherwise. */
  alreadyThere: boolean;
  /** How a call number that is being explained compares with the answer. */
  verdict?: string;
  /** The book was not read from its own record, so the panel names it. */
  namesBook: boolean;
}

export interface Question {
  ask: 'class' | 'entry' | 'about' | 'ownNumber';
  /** Why what there was could not be used. */
  reason?: string;
  known: Typed;
  /** Classes of the 1926 schedule, for the cataloguer to pick from. */
  suggestions?: Candidate[];
}

/** The background asks for what it lacks, one thing at a time, until it can decide. */
export type FillStep =
  | { next: 'ask'; question: Question }
  | { next: 'shelf'; query: ShelfQuery }
  | { next: 'records'; recordIds: string[] }
  | { next: 'fill'; decided: Decided };
