/** The record last seen in each catalogue, for a later form that shows only its identifier. */
import browser from 'webextension-polyfill';
import type { BookOnScreen, FormFacts } from '../fill/types';

export type Viewed = BookOnScreen & { id: string; origin: string };

const keyOf = (origin: string | undefined): string => `viewed:${origin}`;

export function rememberViewed(viewed: Viewed): Promise<void> {
  return browser.storage.session.set({ [keyOf(viewed.origin)]: viewed });
}

export async function withViewed(form: FormFacts): Promise<FormFacts> {
  if (!form.recordId || form.record) return form;
  const viewed = (await browser.storage.session.get(keyOf(form.origin)))[keyOf(form.origin)] as
    Viewed | undefined;
  if (viewed?.id !== form.recordId) return form;
  // What the screen does show is newer; only the class may still be missing from it.
  if (form.book?.author !== undefined)
    return { ...form, book: { ...form.book, class: form.book.class ?? viewed.book?.class } };
  return { ...form, record: viewed.record, book: viewed.book };
}
