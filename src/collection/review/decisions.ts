/** What a cataloguer has decided about a finding. It is plain data, and names a book by nothing that an export changes. */
import { placeKey } from '../../call-number/call-number';
import type { Marking } from '../../call-number/write';
import { yearOf } from '../../shelf/identity';
import { wordsOf } from '../../text/spelling';
import type { Copies, FindingCode } from '../audit/fault';

export const CHOICES = ['accepted', 'same-book', 'dismissed'] as const;
export type Choice = (typeof CHOICES)[number];

/** An accepted change, as the item's editor in its own catalogue needs it. */
export interface Offer {
  origin: string;
  itemId: string;
  from: string;
  to: string;
}

export interface Decision {
  choice: Choice;
  /** What was accepted, as proposed or edited. */
  marking?: Marking;
  offers?: Offer[];
}

export type Decisions = Record<string, Decision>;

/** Decisions to set, and with `null` to take back. */
export type Patch = Record<string, Decision | null>;

export function patched(decisions: Decisions, patch: Patch): Decisions {
  const entries = Object.entries({ ...decisions, ...patch });
  return Object.fromEntries(entries.filter((entry): entry is [string, Decision] => entry[1] !== null));
}

/** One for each way that the book is described. They are part of the stored format. */
export function keysOf(code: FindingCode, book: Copies): string[] {
  const keys = book.map((listed) => {
    const { author = '', title = '', year } = listed.holding;
    const words = [author, title].map((text) => wordsOf(text).join(' '));
    return [code, placeKey(listed), ...words, code === 'edition' ? yearOf(year) : ''].join('|');
  });
  return [...new Set(keys)];
}
