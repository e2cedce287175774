import { lettersOf } from '../../text/alphabet';
import { type Entry, entryWords } from '../entry/entry';
import type { Roles } from '../entry/subject';
import type { House } from '../house';
import type { Following } from '../follow/habits';
import type { ShelfView, Shelved } from '../../shelf/view';
import type { Style } from '../style';
import type { Table } from '../table/table';
import type { Trace, Variation } from '../trace';
import type { MarkRequest } from '../types';

/** The books of the class that are, or may be, the one being marked. */
export interface Relatives {
  copies: Shelved[];
  otherEditions: Shelved[];
  /** Described almost alike: perhaps this very book. */
  lookalikes: Shelved[];
}

/** Everything that a rule may look at, and the record that it adds to. */
export interface Job {
  request: MarkRequest;
  roles: Roles;
  house: House;
  style: Style;
  shelf: ShelfView;
  /** False where none was given, and so nothing can be checked. */
  hasShelf: boolean;
  relatives: Relatives;
  /** Present where the library's own ways are followed. */
  following?: Following;
  /** The library's general table, and the one to try first. */
  table: Table;
  literatureTable?: Table;
  variation: Variation;
  trace: Trace;
  /** What the mark is made from: the subject, the author, or else the title. */
  entry: Entry;
  byTitle: boolean;
  /** Read only when a rule needs them, so that an unusable one is no obstacle otherwise. */
  title(): Entry | undefined;
  writer(): Entry | undefined;
}

/** What a look-up in the table needs of a job. */
export type TableJob = Pick<Job, 'house' | 'style' | 'table' | 'literatureTable' | 'variation' | 'trace'>;

export function lettersIn(job: TableJob, words: readonly string[]): string[] {
  return words.flatMap((word) => lettersOf(word, job.table.alphabet));
}

/** Every letter of an entry, from its first surname to its forenames. */
export function entryLetters(job: Job, entry: Entry): string[] {
  return lettersIn(job, [...entryWords(entry), ...entry.forenames]);
}
