/** A fill's edge: its questions, notices and answer in words. */
import { nextStep } from '../fill/decide';
import type { Decision, Doubt, FillFacts, NextStep, Notice } from '../fill/types';
import { shelfItems } from '../fill/shelf-items';
import { followedHouse } from '../house/follow';
import { learn } from '../house/learn/learn';
import { houseOf } from '../house/house';
import { NO_SETTINGS, type Settings } from '../house/settings';
import { kindNotice, noticeText, ownItemsNotice, verdictText } from '../locales/fill-notices';
import type { Language } from '../locales/language';
import { explain, explainRefusal } from '../locales/notation/explain';
import type { Note } from '../notation/notes';
import type { ExplainedAnswer } from '../notation/types';
import type { Candidate } from './classify';

export interface FillInput extends FillFacts {
  language: Language;
}

export interface WordedNotice extends Pick<Notice, 'otherClass' | 'onlyFor' | 'quiet'> {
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
  const learning = { settings, catalogue: form.origin };
  const learnt =
    printed.chosen.follow === false
      ? undefined
      : (input.learnt ?? learn(shelfItems(input, printed.style), learning));
  const step = nextStep(input, learnt ? followedHouse(learnt, settings, form.origin) : printed);
  if (step.next === 'fill') return { next: 'fill', decided: inWords(step.decided, input) };
  if (step.next !== 'ask') return step;
  const { refused, ...question } = step.question;
  return {
    next: 'ask',
    question: { ...question, reason: refused && explainRefusal(refused, language).error.message },
  };
}

function inWords(decision: Decision, { form, language }: FillInput): Decided {
  const { notices, verdict, reading, about } = decision;
  const answer = explain(decision.answer, language);
  return {
    ...decision,
    answer: form.ofRecord ? asOfRecord(answer, language) : answer,
    notices: [
      ...notices.map((notice) => ({ ...notice, text: noticeText(notice, language) })),
      ...likelyClassOffer(answer),
    ],
    inferred: reading.source && kindNotice(reading.source, { about }, language),
    verdict: verdict && verdictText(verdict, language),
  };
}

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
