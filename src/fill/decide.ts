/** The background's side of a fill. It keeps nothing between calls, so the worker may stop at any moment. */
import { mark } from '..';
import { classNotice } from '../locales/class-notices';
import { markKey, symbolParts } from '../notation/shelf/call-number';
import { sameClass } from '../notation/shelf/class-number';
import { splitCallNumber } from '../notation/shelf/split-call-number';
import { fold } from '../notation/spelling';
import type { ExplainedAnswer, MarkRequest, ShelfItem } from '../notation/types';
import { composeTitle, describeRecord } from '../records/describe';
import type { Description } from '../records/description';
import { chooseClass, type ClassChoice } from './choose-class';
import { markStarts, recordsWorthReading, shelfQuery } from './shelf-query';
import type { CatalogueItem, FillInput, FillStep, Question } from './types';

export function decideFill(input: FillInput): FillStep {
  const { form, typed, shelf, language } = input;
  const description = describe(input);
  const book = { ...description.book, recordId: form.recordId, itemId: form.itemId };
  const ask = (what: Question['ask'], reason?: string): FillStep => ({
    next: 'ask',
    question: { ask: what, reason, known: { author: book.author, title: book.title, class: typed.class } },
  });

  if (!book.author?.trim() && !book.title?.trim()) return ask('entry');
  const bare = mark(book, { language });
  if ('error' in bare) return ask('entry', bare.error.message);
  const initial = fold(symbolParts(bare.mark).letter);
  const choice = chooseClass(form, description, typed.class, initial);
  if (!choice.class) return ask('class');

  const request: MarkRequest = {
    ...book,
    ...typedExtras(choice, initial, book.volume),
    class: choice.class,
    recordMark: choice.recordMark,
  };
  if (!shelf) {
    const unchecked = mark(request, { language });
    return 'error' in unchecked
      ? ask('class', unchecked.error.message)
      : { next: 'shelf', query: shelfQuery(request, markStarts(unchecked)) };
  }

  const items = shelfItems(input);
  const recordIds = input.shelfRecords || !shelf.items ? [] : recordsWorthReading(request, items);
  if (recordIds.length > 0) return { next: 'records', recordIds };

  const hasShelf = shelf.items !== undefined || items.length > 0;
  const answer = mark(
    { ...request, shelf: hasShelf ? items : undefined, shelfPartial: !shelf.complete },
    { language },
  );
  if ('error' in answer) return ask('entry', answer.error.message);
  // Precedent may lead to a part of the class that has not been read.
  const unread = shelf.complete ? markStarts(answer, shelf.query.markStarts) : [];
  if (unread.length > 0)
    return { next: 'shelf', query: shelfQuery(request, [...shelf.query.markStarts, ...unread]) };
  const notices = choice.doubts.map(({ code, values, otherClass }) => ({
    text: classNotice(code, values, language),
    otherClass,
  }));
  const alreadyThere = saysTheSame(form.field, answer, choice.class);
  return { next: 'fill', decided: { answer, author: book.author, title: book.title, notices, alreadyThere } };
}

function describe({ record, typed }: FillInput): Description {
  const description = record ? describeRecord(record) : { book: {}, classes: [] };
  const book: Description['book'] = { ...description.book };
  if (typed.author !== undefined && typed.author !== book.author)
    Object.assign(book, { author: typed.author, forenameEntry: undefined });
  if (typed.title !== undefined && typed.title !== book.title)
    Object.assign(book, { title: typed.title, nonFiling: undefined });
  return { ...description, book };
}

/** A volume or copy in the field stays, unless it came with another book's mark. */
function typedExtras(
  { fieldTail }: ClassChoice,
  initial: string,
  recordVolume: MarkRequest['volume'],
): Pick<MarkRequest, 'volume' | 'copy'> {
  const [symbol] = fieldTail?.symbols ?? [];
  const kept = symbol === undefined || fold(symbol).startsWith(initial) ? fieldTail : undefined;
  return { volume: kept?.volume ?? recordVolume, copy: kept?.copy };
}

function shelfItems({ form, shelf, shelfRecords }: FillInput): ShelfItem[] {
  const read = (shelf?.items ?? []).map((item) => {
    const record = item.recordId === undefined ? undefined : shelfRecords?.[item.recordId];
    return { ...item, ...(record ? describeRecord(record).book : { title: wholeTitle(item) }) };
  });
  const seen = new Set(read.map(({ itemId }) => itemId));
  return [...read, ...(form.copies ?? []).filter(({ itemId }) => !seen.has(itemId))];
}

function wholeTitle({ title, subtitle, partNumber, partName }: CatalogueItem): string | undefined {
  const values = (column: string | undefined): string[] => (column ? column.split(' | ') : []);
  return composeTitle(title, values(subtitle), values(partNumber), values(partName)).title;
}

/** The year is left out where the answer has none, since many libraries always print it. */
function saysTheSame(field: string, answer: ExplainedAnswer, classNumber: string): boolean {
  const hints = { classes: [classNumber], initial: fold(symbolParts(answer.mark).letter) };
  const [there, wanted] = [splitCallNumber(field, hints), splitCallNumber(answer.callNumber, hints)];
  const key = ({ prefix, tail }: typeof there): string =>
    markKey(prefix, tail.symbols.join(''), tail.language, wanted.tail.edition && tail.edition, tail.volume);
  return there.tail.symbols.length > 0 && sameClass(there.number, classNumber) && key(there) === key(wanted);
}
