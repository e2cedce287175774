import { readOwnNumber } from '../../fill/read-work';
import { mark } from '../../index';
import type { Language } from '../../locales/language';
import type { ExplainedAnswer, MarkRequest, Refusal, WorkKind } from '../../notation/types';
import { houseOf } from '../../settings/house';
import type { Settings } from '../../settings/settings';
import { guessKind, type EntryKind, type KindGuess } from '../../names/guess-kind';

/** What a person typed or selected. */
export interface Query extends Pick<
  MarkRequest,
  'class' | 'title' | 'profile' | 'about' | 'aboutTitle' | 'editor' | 'language' | 'ownNumber' | 'literature'
> {
  text: string;
  /** Absent until the user says so: then it is guessed. */
  kind?: EntryKind;
  work?: WorkKind;
  year?: string;
}

export interface LookUp extends KindGuess {
  guessed: boolean;
  /** `undefined` while only the user can say whether the class stands for the author. */
  ownNumber?: boolean;
  outcome: ExplainedAnswer | Refusal;
}

/** What the query is about: the title or the subject stands in when there is no heading. */
export function subjectOf(query: Query): string {
  return query.text.trim() || (query.title ?? '').trim() || (query.work ? (query.about ?? '').trim() : '');
}

export function lookUp(query: Query, language: Language, settings: Settings): LookUp {
  const { text, kind, work, ...given } = query;
  const guess = kind ? { kind, mayBeTitle: false } : guessKind(text);
  const entry =
    guess.kind === 'title' ? { title: text.trim() || query.title } : { author: text, authorType: guess.kind };
  const request: MarkRequest = { ...given, ...entry, kind: work };
  const ownNumber = readOwnNumber(request, houseOf(settings));
  return {
    ...guess,
    guessed: !kind,
    ownNumber,
    outcome: mark({ ...request, ownNumber }, { language, settings }),
  };
}
