import type { Entry } from '../entry/entry';
import type { Shelf } from '../shelf/shelf';
import type { Table } from '../table/table';
import type { Trace, Variation } from '../trace';
import type { MarkRequest } from '../types';

/** Everything that a rule may look at, and the record that it adds to. */
export interface Job {
  request: MarkRequest;
  shelf: Shelf;
  table: Table;
  variation: Variation;
  trace: Trace;
  /** The main entry: the author, or else the title. */
  entry: Entry;
  byTitle: boolean;
  /** The title is read only when a rule needs it, so that an unusable one is no obstacle otherwise. */
  title(): Entry | undefined;
}

/** The parts of a call number that the rules decide. */
export interface Marking {
  mark: string;
  edition?: string;
}
