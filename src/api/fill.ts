/** A fill's edge: its questions, notices and answer in words. */
import { nextStep } from '../fill/decide';
import type { Decision, Doubt, FillFacts, NextStep, Notice, SampleBegun } from '../fill/types';
import { lessonFor } from '../fill/lesson';
import { followedHouse } from '../house/follow';
import { houseOf } from '../house/house';
import { followsLibrary, NO_SETTINGS, type Settings } from '../house/settings';
import { kindNotice, noticeText, ownItemsNotice, verdictText } from '../locales/fill-notices';
import type { Language } from '../locales/language';
import { explain, explainRefusal } from '../locales/notation/explain';
import { isSizeable } from '../notation/follow/row-evidence';
import type { House } from '../notation/house';
import type { Note } from '../notation/notes';
import type { ExplainedAnswer } from '../notation/types';
import type { Candidate } from './classify';
import { said, type TableNews, tableNews, withoutCount } from './following';

export interface FillInput extends FillFacts {
  language: Language;
}

interface WordedNotice extends Pick<Notice, 'otherClass' | 'onlyFor' | 'quiet'> {
  text: string;
}

export interface Decided extends Omit<Decision, 'answer' | 'notices' | 'verdict'> {
  answer: ExplainedAnswer;
  notices: WordedNotice[];
  /** The evidence for the kind of work. */
  inferred?: string;
  verdict?: string;
  /** The imported list that it was checked against, with its date. */
  list?: string;
  /** Whether a sample of the catalogue should be read: there is none, or it is old. */
  sample?: 'missing' | 'old';
  begun?: SampleBegun;
  news?: TableNews;
}

export interface Question extends Omit<Doubt, 'refused'> {
  /** Why what there was could not be used. */
  reason?: string;
  /** Classes of the 1926 schedule, for the cataloguer to pick from. */
  suggestions?: Candidate[];
}

export type FillStep = NextStep<Question, Decided>;

export function decideFill(input: FillInput, settings: Settings = NO_SETTINGS): FillStep {
  const { form, language } = input;
  const printed = houseOf(settings, form.origin);
  const learnt = followsLibrary(printed.chosen)
    ? (input.learnt ?? lessonFor(input, settings, printed.style))
    : undefined;
  const house = learnt ? followedHouse(learnt, settings, form.origin) : printed;
  const step = nextStep(input, house);
  if (step.next === 'fill') return { next: 'fill', decided: inWords(step.decided, input, house) };
  if (step.next !== 'ask') return step;
  const { refused, ...question } = step.question;
  return {
    next: 'ask',
    question: { ...question, reason: refused && explainRefusal(refused, language).error.message },
  };
}

function inWords(decision: Decision, input: FillInput, house: House): Decided {
  const { form, language, shelf, sample } = input;
  const { notices, verdict, reading, about, follows } = decision;
  const explained = explain(decision.answer, language);
  const answer = shelf?.hasGaps ? withoutCount(explained, language) : explained;
  const isSampled = sample && sample.extent !== 'start';
  const isGuessing = follows && input.canSample && !isSampled && !input.learnt && !house.chosen.table;
  return {
    ...decision,
    answer: form.ofRecord ? asOfRecord(answer, language) : answer,
    notices: [
      ...notices.map((notice) => ({ ...notice, text: noticeText(notice, language) })),
      ...likelyClassOffer(answer),
      ...(isGuessing && restsOnTable(answer)
        ? [{ text: said('unsampled', language), quiet: isSizeable(house) }]
        : []),
    ],
    news: follows && isSampled ? tableNews(sample, house, language) : undefined,
    inferred: reading.source && kindNotice(reading.source, { about }, language),
    verdict: verdict && verdictText(verdict, language),
  };
}

// In any other, the mark is one that the library has given already.
const BY_TABLE =
  /^(?:free|by-rules|held-by-other|namesake.*|between-neighbours|moved-for-order|about-person)$/;
const restsOnTable = ({ excerpts, summary }: ExplainedAnswer): boolean =>
  excerpts.length > 0 && BY_TABLE.test(summary.code);

/** The engine's warning, with the class that one click applies. */
function likelyClassOffer({ warnings, likelyClass }: ExplainedAnswer): WordedNotice[] {
  return warnings
    .filter(({ code }) => code === 'likely-class')
    .map(({ text, quiet }) => ({ text, quiet, otherClass: likelyClass }));
}

/** A record is no further copy of its own items. */
function asOfRecord(answer: ExplainedAnswer, language: Language): ExplainedAnswer {
  if (answer.warnings.some(({ code }) => code === 'other-record')) return answer;
  const reworded = <Said extends Note>(note: Said): Said =>
    note.code === 'same-book' ? { ...note, text: ownItemsNotice(answer.mark, language) } : note;
  return { ...answer, summary: reworded(answer.summary), steps: answer.steps.map(reworded) };
}
