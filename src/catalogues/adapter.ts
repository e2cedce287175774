import type { FormFacts, ShelfQuery, ShelfReading } from '../fill/types';
import type { MarcRecord } from '../records/marc';
import type { Failure } from './request';

export type TextField = HTMLInputElement | HTMLTextAreaElement;

/** One call number field in a library system's page, and the ways to its book and its shelf. */
export interface CatalogueForm {
  field: TextField;
  /** The longest call number that the system stores whole. */
  longest: number;
  /** Puts the control in the page. */
  place(control: HTMLElement): void;
  facts(): FormFacts;
  /** Throws a `CatalogueError`. */
  readRecord(recordId: string): Promise<MarcRecord>;
  /** Never throws: what could be read comes with the cause of what could not. */
  readShelf(query: ShelfQuery): Promise<ShelfReading & { failure?: Failure }>;
}
