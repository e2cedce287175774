/** What every function of the library shares: its options, and refusals in words. */
import { houseOf } from '../house/house';
import type { Learnt } from '../house/learn';
import { NO_SETTINGS, type Settings } from '../house/settings';
import type { Language } from '../locales/language';
import { explain, explainRefusal } from '../locales/notation/explain';
import { markBook } from '../notation/mark';
import type { ExplainedAnswer, MarkRequest, Refusal } from '../notation/types';
import type { Shelf } from '../shelf/shelf';
import { Refused } from '../text/refusal';
import { checkRequest } from './request';

export interface Options {
  /** Of the sentences. Spanish by default. */
  language?: Language;
  /** The library's style, tables and corrections. */
  settings?: Settings;
  /** The origin of the catalogue, if the settings differ for it. */
  catalogue?: string;
  /** Follow the library whose books are on the shelf. A request may say otherwise. */
  follow?: boolean;
  /** What `learn` made of a sample of its books, for where the shelf shows too little. */
  learnt?: Learnt;
}

/** Bad input gets a refusal that names the cause, never an exception. */
export function answering<Result>(
  { language = 'es' }: Options,
  work: (language: Language) => Result,
): Result | Refusal {
  try {
    return work(language);
  } catch (error) {
    if (error instanceof Refused) return explainRefusal(error, language);
    throw error;
  }
}

/** As `mark`, against a shelf that serves many requests. */
export function markOn(
  shelf: Shelf | undefined,
  request: MarkRequest,
  options: Options,
): ExplainedAnswer | Refusal {
  return answering(options, (language) => {
    const checked = checkRequest(request);
    const house = houseOf(options.settings ?? NO_SETTINGS, options.catalogue, checked.profile);
    checked.follow ??= options.follow ?? house.style.follow;
    // With no class nothing can be checked, and the shelf can only offer the author's marks.
    const bears = checked.class?.trim() || (checked.author?.trim() && shelf?.namesLike(checked).size);
    const library = {
      shelf: bears || checked.shelf ? shelf?.with(checked.shelf) : undefined,
      learnt: options.learnt,
    };
    return explain(markBook(checked, house, library), language);
  });
}
