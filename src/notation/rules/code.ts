import type { Entry } from '../entry/entry';
import type { Job } from './job';

/** What one code of rules decides its own way. The shelf rules around it are common to all. */
export interface Code {
  /** The entry's mark on an empty shelf. */
  firstMark(job: Job): string;
  /** Whether a mark found on the shelf could have grown from `firstMark`. */
  fits(job: Job, mark: string, firstMark: string): boolean;
  /** A mark for an entry that is new to the class: `firstMark`, unless somebody else holds it. */
  newEntryMark(job: Job, firstMark: string): string;
  /** The part of a shelved book's mark that stands for its author. */
  authorPart(mark: string): string;
  /** A free mark for a further work of the author who holds `authorMark`. */
  workMark(job: Job, authorMark: string, title: Entry): string;
  editionRule: string;
}
