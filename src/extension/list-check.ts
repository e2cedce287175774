/** Checking a mark against the imported list, for whatever has no live shelf. */
import type { Options } from '../api/marks';
import { decideFill, type FillInput, type FillStep } from '../api/fill';
import type { Language } from '../locales/language';
import { explainRefusal } from '../locales/notation/explain';
import { listTexts } from '../locales/ui/list';
import { memoised } from '../text/collections';
import { Refused } from '../text/refusal';
import type { ExplainedAnswer, MarkRequest, Refusal } from '../notation/types';
import type { Settings } from '../house/settings';
import { keysFor, marksAcross } from '../collection/index-keys';
import { markAgainstList } from '../collection/marker';
import { itemsUnder, type ListInfo } from './list-store';

// Making a date format takes longer than a look-up.
const dateFormat = memoised((language) => new Intl.DateTimeFormat(language, { dateStyle: 'long' }));

export function listName({ name, date }: ListInfo, language: Language): string {
  return listTexts.named[language](name, dateFormat(language).format(new Date(date)));
}

function whyUnread(error: unknown, language: Language): string {
  return error instanceof Refused
    ? explainRefusal(error, language).error.message
    : listTexts.unreadable[language]((error as Error).message);
}

/** `list` names the list and its date, or says why it could not be read. Nothing if there is no list. */
export async function markWithList(
  request: MarkRequest,
  unchecked: ExplainedAnswer | Refusal,
  options: Options & { language: Language },
): Promise<{ outcome: ExplainedAnswer | Refusal; list: string } | undefined> {
  try {
    const steps = markAgainstList(request, options, unchecked);
    let [step, list] = [steps.next(), ''];
    while (!step.done) {
      const found = await itemsUnder(step.value);
      if (!found) return undefined;
      [step, list] = [steps.next(found.items), listName(found.info, options.language)];
    }
    return { outcome: step.value, list };
  } catch (error) {
    return {
      outcome: unchecked,
      list: whyUnread(error, options.language),
    };
  }
}

// Where a live shelf exists and has only failed, the list may be behind it, and the mark stays unchecked.
const NO_LIVE_SHELF = ['no-way', 'no-institution', 'sru-off', 'nothing-found'];

export async function decideWithList(input: FillInput, settings: Settings): Promise<FillStep> {
  const live = decideFill(input, settings);
  const { shelf, language } = input;
  if (live.next !== 'fill' || !shelf || shelf.complete) return live;
  try {
    const { author, about, reading } = live.decided;
    const complete = NO_LIVE_SHELF.includes(shelf.failure?.cause ?? '');
    for (let query = shelf.query; ;) {
      // A bare letter stands for marks of any length under it.
      const starts = query.markStarts.flatMap((start) =>
        /\d/.test(start) ? [`${start}1`] : marksAcross(start),
      );
      const found = await itemsUnder([...new Set(keysFor({ author, about, class: reading.class }, starts))]);
      if (!found) return live;
      const { info, items } = found;
      const step = decideFill(
        { ...input, shelf: { query, complete, items: [...(shelf.items ?? []), ...items] } },
        settings,
      );
      if (step.next === 'shelf') query = step.query;
      else
        return step.next === 'fill'
          ? { ...step, decided: { ...step.decided, list: listName(info, language) } }
          : live;
    }
  } catch (error) {
    return {
      ...live,
      decided: { ...live.decided, list: whyUnread(error, language) },
    };
  }
}
