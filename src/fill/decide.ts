/** The background's side of a fill. It keeps nothing between calls, so the worker may stop at any moment. */
import { mark } from '../api/marks';
import { classNotice, kindNotice, verdictNotice } from '../locales/fill-notices';
import type { Language } from '../locales/language';
import { markKey, symbolParts } from '../notation/shelf/call-number';
import { sameClass } from '../call-number/class-number';
import { splitCallNumber } from '../notation/shelf/split-call-number';
import { fold } from '../text/spelling';
import type { ExplainedAnswer, MarkRequest, Refusal } from '../notation/types';
import { houseOf } from '../house/house';
import { NO_SETTINGS, type Settings } from '../house/settings';
import { chooseClass, type ClassChoice } from './choose-class';
import { describeForm } from './describe-form';
import { readOwnNumber } from '../notation/own-class';
import { readKind } from './read-work';
import { shelfItems } from './shelf-items';
import { markStarts, recordsWorthReading, shelfQuery } from './shelf-query';
import type { FillInput, FillStep, Question } from './types';

export function decideFill(input: FillInput, settings: Settings = NO_SETTINGS): FillStep {
  const { form, typed, shelf, language } = input;
  const options = { language, settings, catalogue: form.origin };
  const house = houseOf(settings, form.origin);
  const description = describeForm(input);
  const book = { ...description.book, recordId: form.recordId, itemId: form.itemId };
  const ask = (what: Question['ask'], reason?: string, classNumber = typed.class): FillStep => ({
    next: 'ask',
    question: {
      ask: what,
      reason,
      known: { author: book.author, title: book.title, about: typed.about, class: classNumber },
    },
  });
  const askAgain = ({ error }: Refusal): FillStep =>
    ask(
      error.code === 'no-subject' ? 'about' : error.code === 'bad-class' ? 'class' : 'entry',
      error.message,
    );

  if (!description.isKnown) return ask('entry');
  // The mark's letter helps to tell it from the class in the field, and the class helps to tell the kind of work.
  const bare = mark({ ...book, ...readKind(description, undefined, typed) }, options);
  const initial = 'error' in bare ? '\0' : fold(symbolParts(bare.mark).letter);
  const choice = chooseClass(form, description, typed.class, initial);
  if (!choice.class) return ask('class');

  const { source, ...work } = readKind(description, choice.class, typed);
  const request: MarkRequest = {
    ...book,
    ...work,
    ...typedExtras(choice, initial, book.volume),
    class: choice.class,
    recordMark: choice.recordMark,
    ownNumber: typed.ownNumber,
    literature: typed.literature,
  };
  request.ownNumber = readOwnNumber(request, house);
  if (request.ownNumber === undefined) return ask('ownNumber', undefined, choice.class);
  const unchecked = mark(request, options);
  if ('error' in unchecked) return askAgain(unchecked);
  if (!shelf) return { next: 'shelf', query: shelfQuery(request, markStarts(unchecked)) };

  const items = shelfItems(input, house.style);
  const recordIds = input.shelfRecords || !shelf.items ? [] : recordsWorthReading(request, items, house);
  if (recordIds.length > 0) return { next: 'records', recordIds };

  const hasShelf = shelf.items !== undefined || items.length > 0;
  const answer = mark(
    { ...request, shelf: hasShelf ? items : undefined, shelfPartial: !shelf.complete },
    options,
  );
  if ('error' in answer) return askAgain(answer);
  // Precedent may lead to a part of the class that has not been read.
  const unread = shelf.complete ? markStarts(answer, shelf.query.markStarts) : [];
  if (unread.length > 0)
    return { next: 'shelf', query: shelfQuery(request, [...shelf.query.markStarts, ...unread]) };

  return {
    next: 'fill',
    decided: {
      answer,
      author: book.author,
      about: work.about,
      title: book.title,
      notices: choice.doubts.map(({ code, values, otherClass }) => ({
        text: classNotice(code, values, language),
        otherClass,
      })),
      reading: {
        class: choice.class,
        kind: work.kind,
        ownNumber: request.ownNumber,
        inferred: source && kindNotice(source, work, language),
      },
      namesBook: !input.record && typed.author === undefined,
      verdict: form.explains
        ? verdictOn(choice.fieldTail?.symbols.join(' ') ?? '', answer, language)
        : undefined,
      alreadyThere: saysTheSame(form.field, answer, choice.class),
    },
  };
}

function verdictOn(
  shown: string,
  { mark: given, excerpts: [excerpt] }: ExplainedAnswer,
  language: Language,
): string {
  const stem = excerpt?.rows[excerpt.chosen]?.mark ?? symbolParts(given).letter;
  const code =
    markKey(shown) === markKey(given)
      ? 'same'
      : markKey(shown).startsWith(markKey(stem))
        ? 'extended'
        : 'other';
  return verdictNotice(code, { shown, stem, mark: given }, language);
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

/** The year is left out where the answer has none, since many libraries always print it. */
function saysTheSame(field: string, answer: ExplainedAnswer, classNumber: string): boolean {
  const hints = { classes: [classNumber], initial: fold(symbolParts(answer.mark).letter) };
  const [there, wanted] = [splitCallNumber(field, hints), splitCallNumber(answer.callNumber, hints)];
  const key = ({ prefix, tail }: typeof there): string =>
    markKey(prefix, tail.symbols.join(''), tail.language, wanted.tail.edition && tail.edition, tail.volume);
  return there.tail.symbols.length > 0 && sameClass(there.number, classNumber) && key(there) === key(wanted);
}
