import type { Evidence } from '../call-number/habits';
import type { NameOrder } from '../names/types';
import type { Verdict } from './follow/learnt';
import type { Style } from './style';
import type { Table } from './table/table';

/** A symbol that the library gives to one heading: a book of the Bible, a ministry. */
export interface ListedSymbol {
  heading: string;
  symbol: string;
}

/** All that one library does its own way, ready for the rules to use. */
export interface House {
  style: Style;
  /** The part of it that a person has set, which outranks whatever is learnt. */
  chosen: Partial<Style>;
  /** The library's own table, or the profile's general one. */
  table(): Table;
  /** The profile's, whichever is in use. */
  printedTable(): Table;
  /** The 1947 table for biography and literature, where it is in use. */
  literatureTable?(): Table;
  /** What its books have shown, where they are followed. */
  library?: {
    layout: Evidence;
    nameOrder?: NameOrder;
    /** Absent where a person has set a table that the books do not follow: then only their layout is. */
    verdict?: Verdict;
  };
  symbols: readonly ListedSymbol[];
  /** The library's own symbol for a surname, by its folded words. */
  surnameMarks: Readonly<Record<string, string>>;
  /** What the library has said of a class: whether it already stands for an author. */
  standsForAuthor(classNumber: string): boolean | undefined;
}
