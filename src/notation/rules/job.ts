import { lettersOf } from '../../text/alphabet';
import { type Entry, entryWords } from '../entry/entry';
import type { Roles } from '../entry/subject';
import type { House } from '../house';
import { markKey } from '../shelf/call-number';
import type { Shelf } from '../shelf/shelf';
import type { Style } from '../style';
import type { Table } from '../table/table';
import type { Trace, Variation } from '../trace';
import type { MarkRequest } from '../types';

/** Everything that a rule may look at, and the record that it adds to. */
export interface Job {
  request: MarkRequest;
  roles: Roles;
  house: House;
  style: Style;
  shelf: Shelf;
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

/** The parts of a call number that the rules decide. */
export interface Marking {
  mark: string;
  language?: string;
  edition?: string;
}

export function markingKey({ mark, language, edition }: Marking): string {
  return markKey(mark, language, edition);
}

export function lettersIn(job: TableJob, words: readonly string[]): string[] {
  return words.flatMap((word) => lettersOf(word, job.table.alphabet));
}

/** Every letter of an entry, from its first surname to its forenames. */
export function entryLetters(job: Job, entry: Entry): string[] {
  return lettersIn(job, [...entryWords(entry), ...entry.forenames]);
}
