import { mark } from '../../index';
import type { Language } from '../../locales/language';
import type { ExplainedAnswer, Refusal } from '../../notation/types';
import { guessKind, type EntryKind, type KindGuess } from './guess-kind';

/** What a person typed or selected. */
export interface Query {
  text: string;
  /** Absent until the user says so: then it is guessed. */
  kind?: EntryKind;
  class?: string;
  title?: string;
}

export interface LookUp extends KindGuess {
  guessed: boolean;
  outcome: ExplainedAnswer | Refusal;
}

/** What the query is about: the title stands in when there is no heading. */
export function subjectOf(query: Query): string {
  return query.text.trim() || (query.title ?? '').trim();
}

export function lookUp(query: Query, language: Language): LookUp {
  const guess = query.kind ? { kind: query.kind, mayBeTitle: false } : guessKind(query.text);
  const book =
    guess.kind === 'title'
      ? { title: subjectOf(query) }
      : { author: query.text, authorType: guess.kind, title: query.title };
  return { ...guess, guessed: !query.kind, outcome: mark({ ...book, class: query.class }, { language }) };
}
