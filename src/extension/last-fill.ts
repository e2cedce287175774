import browser from 'webextension-polyfill';
import { markKey } from '../notation/shelf/call-number';
import { classKey } from '../notation/shelf/class-number';
import { wordsOf } from '../notation/spelling';
import type { ExplainedAnswer, Placement } from '../notation/types';

export interface Fill {
  answer: ExplainedAnswer;
  author?: string;
  title?: string;
  /** The alternative that was applied in place of the answer, if any. */
  chosen?: Placement;
}

const keyOf = (tabId: number): string => `fill:${tabId}`;

export function rememberFill(tabId: number, fill: Fill): Promise<void> {
  return browser.storage.session.set({ [keyOf(tabId)]: fill, label: (fill.chosen ?? fill.answer).lines });
}

/** The label of the latest fill, which outlasts its page. */
export async function latestLabel(): Promise<string[] | undefined> {
  return (await browser.storage.session.get('label')).label as string[] | undefined;
}

export function forgetFill(tabId: number): Promise<void> {
  return browser.storage.session.remove(keyOf(tabId));
}

export async function fillInTab(tabId: number): Promise<Fill | undefined> {
  return (await browser.storage.session.get(keyOf(tabId)))[keyOf(tabId)] as Fill | undefined;
}

/** A fill explains one page: it goes when its tab closes or loads another. */
export function registerLastFill(): void {
  browser.tabs.onRemoved.addListener((tabId) => void forgetFill(tabId));
  browser.tabs.onUpdated.addListener((tabId, { status }) => {
    if (status === 'loading') void forgetFill(tabId);
  });
}

/** Another tab's fill that gave this call number to another book. A tab's fill goes when its form is saved. */
export async function unsavedRival(tabId: number | undefined, own: Fill): Promise<Fill | undefined> {
  const place = ({ answer, chosen = answer }: Fill): string =>
    `${classKey(chosen.classPart)} ${markKey(chosen.mark)}`;
  const book = ({ author, title }: Fill): string => wordsOf(`${author ?? ''} ${title ?? ''}`).join(' ');
  return Object.entries(await browser.storage.session.get())
    .filter(([key]) => key.startsWith('fill:') && key !== keyOf(tabId ?? -1))
    .map(([, fill]) => fill as Fill)
    .find((other) => place(other) === place(own) && book(other) !== book(own));
}
