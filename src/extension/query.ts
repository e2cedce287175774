import { readOwnNumber } from '../notation/own-class';
import { mark } from '../api/marks';
import type { Language } from '../locales/language';
import type { ExplainedAnswer, MarkRequest, Refusal, WorkKind } from '../notation/types';
import { markWithList } from './list-check';
import type { Teacher } from './teacher';
import { said } from '../api/following';
import { type Surname, surnameOf } from '../fill/surname-symbol';
import { followedHouse } from '../house/follow';
import { houseOf } from '../house/house';
import type { Settings } from '../house/settings';
import { guessKind, type EntryKind, type KindGuess } from '../names/guess-kind';

/** What a person typed or selected. */
export interface Query extends Pick<
  MarkRequest,
  | 'forenameEntry'
  | 'class'
  | 'title'
  | 'profile'
  | 'about'
  | 'aboutTitle'
  | 'editor'
  | 'language'
  | 'ownNumber'
  | 'literature'
  | 'volume'
  | 'copy'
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
  request: MarkRequest;
  outcome: ExplainedAnswer | Refusal;
  /** The imported list that it was checked against, with its date. */
  list?: string;
  /** Whose books were followed, in a sentence. */
  taughtBy?: string;
  surname?: Surname;
}

/** What the query is about: the title or the subject stands in when there is no heading. */
export function subjectOf(query: Query): string {
  return query.text.trim() || (query.title ?? '').trim() || (query.work ? (query.about ?? '').trim() : '');
}

export function lookUp(query: Query, language: Language, settings: Settings, teacher?: Teacher): LookUp {
  const { text, kind, work, ...given } = query;
  const guess = kind ? { kind, mayBeTitle: false } : guessKind(text);
  const entry =
    guess.kind === 'title' ? { title: text.trim() || query.title } : { author: text, authorType: guess.kind };
  const request: MarkRequest = { ...given, ...entry, kind: work, follow: settings.style.follow ?? true };
  const ownNumber = readOwnNumber(request, houseOf(settings));
  const outcome = mark({ ...request, ownNumber }, { language, settings, ...teacher });
  const house = teacher
    ? followedHouse(teacher.learnt, settings, teacher.catalogue, query.profile)
    : houseOf(settings, undefined, query.profile);
  const host = teacher?.catalogue?.replace(/^\w+:\/\//, '');
  return {
    ...guess,
    guessed: !kind,
    ownNumber,
    request: { ...request, ownNumber },
    outcome,
    taughtBy: teacher && (host ? said('byCatalogue', language, { host }) : said('byList', language)),
    surname: 'error' in outcome ? undefined : surnameOf({ ...request, ownNumber }, outcome, house),
  };
}

export async function againstList(found: LookUp, language: Language, settings: Settings): Promise<LookUp> {
  const checked = await markWithList(found.request, found.outcome, { language, settings });
  if (!checked || 'error' in checked.outcome) return { ...found, ...checked };
  return {
    ...found,
    ...checked,
    surname: found.surname && { ...found.surname, proposed: checked.outcome.mark },
  };
}
