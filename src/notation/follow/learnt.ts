/** What is learnt from a library's books. It is plain data, so that it can be stored. */
import type { Evidence } from '../../call-number/habits';
import type { NameOrder } from '../../names/types';
import type { Style } from '../style';
import type { TableSource } from '../table/table';

export interface Verdict {
  /**
   * `fits`: a printed or loaded table prevails. `own`: the table was rebuilt from the books.
   * `letters`: marks are a name's first letters. `other`: no table explains them. `too-few`: nothing can be said.
   */
  kind: 'fits' | 'own' | 'letters' | 'other' | 'too-few';
  /** The table that prevails, or that the library's own was begun from. */
  table?: { id: string; name: string };
  /** The code's printed table. */
  printed: { id: string; name: string };
  /** How many authors, and titles with none, bore witness. */
  authors: number;
  /** The share of them whose letter and first two digits the printed table gives. */
  printedShare: number;
  /** The same for the table that will be followed, on authors that it was not fitted to. */
  share: number;
  /** Rows of a prevailing table that the library steadily marks otherwise. */
  mended: number;
  /** The length of its marks, where they are of three figures or of letters. */
  length?: number;
}

export interface Learnt {
  /** How many items it was learnt from. */
  items: number;
  layout: Evidence;
  /** The settings that the books show. */
  habits: Partial<Style>;
  /** Of its names that have no comma, where most agree. */
  nameOrder?: NameOrder;
  verdict: Verdict;
  /** With each row's evidence. Absent where the books say nothing of it. */
  table?: TableSource;
}
