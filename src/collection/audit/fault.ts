import { copiesOf } from '../../records/catalogue/catalogue';
import type { Listed } from '../list';

export const FINDING_CODES = [
  'clash',
  'malformed',
  'split-author',
  'out-of-order',
  'off-table',
  'edition',
] as const;
export type FindingCode = (typeof FINDING_CODES)[number];

/** The copies and volumes of one book under one call number, in the file's order. */
export type Copies = [Listed, ...Listed[]];

export interface Fault {
  code: FindingCode;
  /** Names the sentence, where a code has several. */
  reason: string;
  values: Record<string, string>;
  items: Listed[];
  /** Of those, the books to mark again. */
  moved: Copies[];
  /** The item whose call number stands for them all. */
  shown: Listed;
  /** The stem that a split author is gathered under. */
  gatheredUnder?: string;
}

export const inFileOrder = (items: Listed[]): Copies => items.toSorted((a, b) => a.index - b.index) as Copies;

/** One row may stand for several. */
export const countCopies = (items: readonly Listed[]): number =>
  items.reduce((sum, { holding }) => sum + copiesOf(holding), 0);
