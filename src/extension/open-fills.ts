import browser from 'webextension-polyfill';
import { markKey } from '../call-number/symbol';
import { classKey } from '../call-number/class-number';
import { wordsOf } from '../text/spelling';
import type { ExplainedAnswer, Placement } from '../notation/types';

export interface Fill {
  answer: ExplainedAnswer;
  author?: string;
  title?: string;
  /** The alternative that was applied in place of the answer, if any. */
  chosen?: Placement;
}

const PREFIX = 'fill:';
const keyOf = (tabId: number): string => PREFIX + tabId;

export function rememberFill(tabId: number, fill: Fill): Promise<void> {
  return browser.storage.session.set({ [keyOf(tabId)]: fill });
}

export function forgetFill(tabId: number): Promise<void> {
  return browser.storage.session.remove(keyOf(tabId));
}

/** By tab. */
export async function openFills(): Promise<Map<number, Fill>> {
  const entries = Object.entries(await browser.storage.session.get()).filter(([key]) =>
    key.startsWith(PREFIX),
  );
  return new Map(entries.map(([key, fill]) => [Number(key.slice(PREFIX.length)), fill as Fill]));
}

/** A fill explains one page: it goes when its tab closes or loads another. */
export function registerOpenFills(): void {
  browser.tabs.onRemoved.addListener((tabId) => void forgetFill(tabId));
  browser.tabs.onUpdated.addListener((tabId, { status }) => {
    if (status === 'loading') void forgetFill(tabId);
  });
}

/** The fills by which other tabs gave a call number to another book. A tab's fill goes when its form is saved. */
export async function unsavedRivals(
  tabId: number | undefined,
  own: Fill,
): Promise<(placement: Placement) => Fill | undefined> {
  const place = ({ classPart, mark }: Placement): string => `${classKey(classPart)} ${markKey(mark)}`;
  const book = ({ author, title }: Fill): string => wordsOf(`${author ?? ''} ${title ?? ''}`).join(' ');
  const others = [...(await openFills())].flatMap(([id, fill]) =>
    id === tabId || book(fill) === book(own) ? [] : fill,
  );
  return (placement) => others.find(({ answer, chosen = answer }) => place(chosen) === place(placement));
}
