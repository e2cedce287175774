/** A class with the subdivisions that the query's other words name. */
import { isLanguage, isLiterature } from './explain';
import { isRegion, type Match, type Query } from './query';
import type { Entry, Schedule } from './schedule';

export interface Composed {
  notation: string;
  /** How far each word of the query is accounted for, from 0 to 1. */
  worth: number[];
}

// A word counts for less as a subdivision, or as a broader class's word, than as the class's own.
const [AS_SUBDIVISION, AS_CONTEXT] = [0.9, 0.8];

// South America counts as one, for its literature is in Spanish.
const COUNTRY = /^\((?:8|38|[4-8]\d)/;
const SPANISH_SPEAKING = /^\((?:46|72|8)(?!1\)|8\)|8\.2\))/;
const LITERATURE_OF_PLACE: Record<string, string> = { '(42)': '82', '(43)': '83', '(44)': '84', '(45)': '85', '(46)': '86', '(495)': '88', '(38)': '88' }; // prettier-ignore

const isUnder = (entry: Entry | undefined, broader: Entry | undefined): boolean =>
  entry !== undefined && (entry === broader || isUnder(entry.parent, broader));

/** `entry` is a class or a genre, named by the words at `positions`. */
export function compose(
  schedule: Schedule,
  { words, whole }: Query,
  entry: Entry,
  positions: Match['at'],
): Composed {
  const worth = words.map((_word, at) => Number(positions.includes(at)));
  const take = (share: number, wanted: (other: Entry) => boolean): Entry | undefined => {
    const match = whole.find(
      ({ term, at }) => term.entry && wanted(term.entry) && at.every((i) => !worth[i]),
    );
    for (const at of match?.at ?? []) worth[at] = share;
    return match?.term.entry;
  };
  const is = (table: Entry['table']) => (other: Entry) => other.table === table;

  let number = entry.table === 'genre' ? `8${entry.notation}` : entry.notation;
  if (/^(?:4|41(?:\.\d)?)$/.test(number)) {
    const language = take(1, (other) => isLanguage(other.notation));
    const composed = language && language.notation + number.slice(2);
    // 469.9 is Galician, and no aspect of Portuguese.
    if (composed)
      number =
        composed !== language.notation && schedule.entries.has(composed) ? language.notation : composed;
    take(1, (other) => other.notation === '4');
  }
  if (isLanguage(number)) {
    const isAspect = ({ notation }: Entry): boolean =>
      /^41\.\d$/.test(notation) && !schedule.entries.has(number + notation.slice(2));
    number += take(1, isAspect)?.notation.slice(2) ?? '';
  }
  if (isLiterature(number)) number += take(1, is('genre'))?.notation ?? '';
  if (/^8(?:-|$)/.test(number))
    number = number.replace('8', take(1, (other) => other.notation === '47') ? '87' : '8');
  let place = take(AS_SUBDIVISION, is('place'))?.notation ?? '';
  // "Incas" names both a history and its place.
  if (number === '9' && !place)
    place =
      whole.find(({ term, at }) => isRegion(term) && String(at) === String(positions))?.term.entry
        ?.notation ?? '';
  if (/^8(?:-|$)/.test(number) && COUNTRY.test(place)) {
    const own = LITERATURE_OF_PLACE[place];
    const shared = SPANISH_SPEAKING.test(place) ? '86' : ['(73)', '(41)'].includes(place) ? '82' : '89';
    [number, place] = [number.replace('8', own ?? shared), own ? '' : place];
  }
  while (take(1, (other) => other === entry));
  while (take(AS_CONTEXT, (other) => isUnder(entry.parent, other)));
  const form = take(
    AS_SUBDIVISION,
    (other) => other.table === 'form' && !(number === '9' && other.notation === '(09)'),
  );

  return { notation: number + (form?.notation ?? '') + place, worth };
}
