/** The background's side of a fill. It keeps nothing between calls, so the worker may stop at any moment. */
import type { CallNumber } from '../call-number/call-number';
import { classKey } from '../call-number/class-number';
import { readCallNumber, readInClass } from '../call-number/read';
import { markKey, symbolParts } from '../call-number/symbol';
import { followsLibrary } from '../house/settings';
import type { House } from '../notation/house';
import { markBook } from '../notation/mark';
import { readOwnNumber } from '../notation/own-class';
import type { Answer, MarkRequest, ShelfItem } from '../notation/types';
import type { Description } from '../records/description';
import { readKind } from '../records/read-work';
import { refuse, Refused, unlessRefused } from '../text/refusal';
import { Shelf } from '../shelf/shelf';
import { fold } from '../text/spelling';
import { chooseClass, type ClassChoice } from './choose-class';
import { describeForm } from './describe-form';
import { forRecord } from './for-record';
import { sureNeighbours } from './neighbours';
import { noticesOn, verdictOn } from './notices';
import { numberingOf } from './numbering';
import { shelfItems } from './shelf-items';
import { firstQuery, furtherReading } from './shelf-query';
import { surnameOf } from './surname-symbol';
import type { Decision, Doubt, FillFacts, NextStep } from './types';
import { recordsWorthReading } from './whole-records';

const LONGEST_FIELD = 500;
const LAYOUT_RULE = 'L1';
// No mark opens with it.
const NO_INITIAL = '\0';
const ASKED_AFTER: Partial<Record<Refused['code'], Doubt['ask']>> = {
  'no-subject': 'about',
  'bad-class': 'class',
  'too-long': 'class',
};

/** A book whose class and kind are settled. */
interface Prepared {
  book: MarkRequest;
  request: MarkRequest;
  choice: ClassChoice;
  reading: Decision['reading'];
  items: ShelfItem[];
}

export function nextStep(facts: FillFacts, house: House): NextStep {
  const { typed } = facts;
  const description = describeForm(facts);
  const { author, title } = description.book;
  const ask = (what: Doubt['ask'], classNumber = typed.class, refused?: Refused): NextStep => ({
    next: 'ask',
    question: { ask: what, known: { author, title, about: typed.about, class: classNumber }, refused },
  });
  if (!description.isKnown) return ask('entry');
  try {
    const prepared = prepare(facts, description, house);
    if (!prepared) return ask('class');
    if (prepared.request.ownNumber === undefined) return ask('ownNumber', prepared.request.class);
    return markOnShelf(facts, prepared, house);
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return ask(ASKED_AFTER[error.code] ?? 'entry', typed.class, error);
  }
}

/** Nothing, where neither the form nor the record has a class. */
function prepare(facts: FillFacts, description: Description, house: House): Prepared | undefined {
  const { form, typed } = facts;
  const book = { ...description.book, recordId: form.recordId, itemId: form.itemId };
  // The mark's letter helps to tell it from the class in the field, and the class helps to tell the kind of work.
  const bare = unlessRefused(() => markBook({ ...book, ...readKind(description, undefined, typed) }, house));
  const initial = bare ? fold(symbolParts(bare.mark).letter) : NO_INITIAL;
  const choice = chooseClass(form, description, typed.class, initial);
  if (!choice.class) return undefined;
  if (choice.class.length > LONGEST_FIELD) refuse('too-long', { field: 'class' });

  const { source, ...work } = readKind(description, choice.class, typed);
  const items = shelfItems(facts, house.style);
  const siblings = ownItems(facts, items, choice.class);
  const { volume = book.volume, copy } = numberingOf(form, choice.field, siblings, initial);
  const request: MarkRequest = {
    ...book,
    ...work,
    follow: followsLibrary(house.chosen),
    nameOrder: house.library?.nameOrder,
    volume,
    copy,
    class: choice.class,
    recordMark: choice.recordMark,
    ownNumber: typed.ownNumber,
    literature: typed.literature,
  };
  const ownNumber = readOwnNumber(request, house);
  const reading: Decision['reading'] = {
    class: choice.class,
    scheme: choice.scheme ?? 'other',
    kind: work.kind,
    ownNumber: ownNumber ?? false,
    source,
  };
  return { book, request: { ...request, ownNumber }, choice, reading, items };
}

/** Asks for more of the catalogue until the answer leads no further. */
function markOnShelf(facts: FillFacts, prepared: Prepared, house: House): NextStep {
  const { form, shelf } = facts;
  const { book, request, items, reading } = prepared;
  if (!shelf) return { next: 'shelf', query: firstQuery(request, markBook(request, house)) };
  const whole = shelf.items !== undefined || items.length > 0 ? new Shelf(items) : undefined;
  const markAmong = (others: Shelf | undefined, more?: MarkRequest): Answer =>
    markBook({ ...request, ...more, shelfPartial: !shelf.complete }, house, { shelf: others });
  const answer = markAmong(whole);

  const further = shelf.complete ? furtherReading(request, answer, shelf) : undefined;
  const lacks = form.isThorough || further?.of === 'marks' ? undefined : further?.of;
  if (further && !lacks) return { next: 'shelf', query: further.query };
  if (shelf.items && !facts.shelfRecords) {
    const letters = [answer, ...answer.alternatives].map(({ mark }) => mark.charAt(0));
    const recordIds = recordsWorthReading(request, items, letters, house.style);
    if (recordIds.length > 0) return { next: 'records', recordIds };
  }

  const nextCopy = (): Answer => {
    const saved = { ...book, callNumber: answer.callNumber };
    whole?.add(saved);
    // Where it would be the only book, it is all that there is to learn from.
    return markAmong(items.length > 0 ? whole : new Shelf([saved]), { copy: undefined });
  };
  const neighbours = shelf.hasGaps
    ? sureNeighbours(answer, reading.class, shelf.query.markStarts)
    : answer.neighbours;
  const told = tell(facts, prepared, answer);
  return {
    next: 'fill',
    decided: {
      ...told,
      answer: { ...told.answer, neighbours },
      numbersCopies: !form.itemId && nextCopy().callNumber !== answer.callNumber,
      lacks,
      surname: surnameOf(request, answer, house),
    },
  };
}

/** What the panel says of an answer, beside what the form already holds. */
function tell(
  { form, typed, record }: FillFacts,
  { book, request, choice, reading }: Prepared,
  answer: Answer,
): Omit<Decision, 'numbersCopies'> {
  const shown = form.ofRecord ? forRecord(answer, request) : answer;
  const followsLayout = answer.steps.some(({ rule }) => rule === LAYOUT_RULE);
  return {
    answer: shown,
    author: book.author,
    about: request.about,
    title: book.title,
    notices: noticesOn(shown, form, choice),
    reading,
    namesBook: !record && typed.author === undefined,
    verdict: form.explains ? verdictOn(choice.field?.mark ?? '', answer) : undefined,
    // What is right but laid out otherwise stays, unless the library's own layout is known.
    alreadyThere: !followsLayout && saysTheSame(form.field, shown),
    follows: request.follow ?? true,
  };
}

/** The call numbers of the record's other items in this class. */
function ownItems({ form }: FillFacts, items: ShelfItem[], classNumber: string): CallNumber[] {
  const isOwn = ({ recordId, itemId }: ShelfItem): boolean =>
    recordId !== undefined && recordId === form.recordId && (!itemId || itemId !== form.itemId);
  return items.filter(isOwn).flatMap(({ callNumber }) => readInClass(callNumber, classNumber) ?? []);
}

/** The year is left out where the answer has none, since many libraries always print it. */
function saysTheSame(field: string, answer: Answer): boolean {
  const hints = { classes: [answer.classPart], initial: fold(symbolParts(answer.mark).letter) };
  const [there, wanted] = [readCallNumber(field, hints), readCallNumber(answer.callNumber, hints)];
  const key = ({ prefix, mark, language, edition, volume, copy }: CallNumber): string =>
    markKey(prefix, mark, language, wanted.edition && edition, volume, String(copy));
  return there.mark !== '' && there.classKey === classKey(answer.classPart) && key(there) === key(wanted);
}
