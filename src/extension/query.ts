import { readOwnNumber } from '../notation/own-class';
import { mark } from '../api/marks';
import type { ExplainedSign } from '../api/signs';
import type { Language } from '../locales/language';
import type { ExplainedAnswer, MarkRequest, Refusal, WorkKind } from '../notation/types';
import { markWithList } from './list-check';
import type { Teacher } from './teacher';
import { said } from '../api/following';
import { type Surname, surnameOf } from '../fill/surname-symbol';
import { followedHouse } from '../house/follow';
import { houseOf } from '../house/house';
import { followsLibrary, type Settings } from '../house/settings';
import type { EntryKind } from '../names/guess-kind';
import { signName } from '../locales/ui/lookup';
import type { Citation } from '../pasted/citation';
import { type EntryGuess, guessEntry } from '../pasted/guess-entry';
import { isSign, type Reading } from '../pasted/sign';
import type { House } from '../notation/house';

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
  /** Likewise, which of the text's readings is meant. */
  readAs?: Reading['is'];
  work?: WorkKind;
  year?: string;
}

export interface LookUp extends Omit<EntryGuess, 'text'> {
  guessed: boolean;
  /** Every way to read the text, and the one that was taken. */
  readings: Reading[];
  reading: Reading;
  /** `undefined` while only the user can say whether the class stands for the author. */
  ownNumber?: boolean;
  request: MarkRequest;
  /** For a text that gets no mark, a refusal that says what it is. */
  outcome: ExplainedAnswer | Refusal;
  /** The imported list that it was checked against, with its date. */
  list?: string;
  /** Whose books were followed, in a sentence. */
  taughtBy?: string;
  surname?: Surname;
  /** Of a mark or a call number, where the background has answered. A card must know its size to be placed. */
  explained?: ExplainedSign;
}

/** What the query is about: the title or the subject stands in when there is no heading. */
export function subjectOf(query: Query): string {
  return query.text.trim() || (query.title ?? '').trim() || (query.work ? (query.about ?? '').trim() : '');
}

export function houseFollowing(settings: Settings, teacher?: Teacher, profile?: Query['profile']): House {
  return teacher
    ? followedHouse(teacher.learnt, settings, teacher.catalogue, profile)
    : houseOf(settings, undefined, profile);
}

/** Whoever says that it is a person, a body or a title wants a mark. */
function chosenReading(readings: Reading[], kind?: EntryKind, readAs?: Reading['is']): Reading {
  const possible = kind ? readings.filter((reading) => !isSign(reading)) : readings;
  return readings.find(({ is }) => is === readAs) ?? possible[0] ?? { is: 'entry' };
}

function guessOf(text: string, citation: Citation | undefined): EntryGuess {
  if (!citation) return guessEntry(text);
  if (!citation.author) return { text: citation.title, kind: 'title', mayBeTitle: false };
  const guess = guessEntry(citation.author);
  // Its place in the citation shows that it is no title.
  return { ...guess, kind: guess.kind === 'body' ? 'body' : 'person', mayBeTitle: false };
}

interface Context {
  language: Language;
  settings: Settings;
  teacher?: Teacher;
}

/** `readings` are what `readPasted` makes of the query's text. */
export function lookUp({ readAs, ...query }: Query, readings: Reading[], context: Context): LookUp {
  const reading = chosenReading(readings, query.kind, readAs);
  if (!isSign(reading)) {
    const citation = reading.is === 'citation' ? reading.citation : undefined;
    return { ...markEntry(query, citation, context), readings, reading };
  }
  const outcome = { error: { code: reading.is, message: signName(reading, context.language) } };
  return {
    kind: 'title',
    mayBeTitle: false,
    guessed: false,
    ownNumber: false,
    request: {},
    outcome,
    readings,
    reading,
  };
}

function markEntry(
  query: Query,
  citation: Citation | undefined,
  { language, settings, teacher }: Context,
): Omit<LookUp, 'readings' | 'reading'> {
  const { text, kind, work, ...given } = query;
  const { text: heading, ...guessed } = guessOf(text, citation);
  const guess = kind ? { kind, mayBeTitle: false } : guessed;
  const title = citation?.title ?? query.title;
  const entry =
    guess.kind === 'title'
      ? { title: citation?.title ?? (text.trim() || title) }
      : { author: heading, authorType: guess.kind, title };
  const request: MarkRequest = {
    ...given,
    ...entry,
    year: query.year || citation?.year,
    kind: work,
    follow: followsLibrary(settings.style),
  };
  const ownNumber = readOwnNumber(request, houseOf(settings));
  const outcome = mark({ ...request, ownNumber }, { language, settings, ...teacher });
  const house = houseFollowing(settings, teacher, query.profile);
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
  if (isSign(found.reading)) return found;
  const checked = await markWithList(found.request, found.outcome, { language, settings });
  if (!checked || 'error' in checked.outcome) return { ...found, ...checked };
  return {
    ...found,
    ...checked,
    surname: found.surname && { ...found.surname, proposed: checked.outcome.mark },
  };
}
