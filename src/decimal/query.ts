/** A subject or a title, as words and the schedule's terms among them. */
import type { Register, Schedule, Wording } from './schedule';
import { type Word, searchWords } from './words';

/** A term, and the positions of its words in the query. */
export interface Match {
  term: Wording;
  at: number[];
  whole: boolean;
}

export interface Query {
  text: string;
  words: (Word & { register?: Register })[];
  /** Longest first. */
  matches: Match[];
  whole: Match[];
  /** The positions of words for subjects that the schedule has no class for. */
  classless: Set<number>;
}

const [MOST_LETTERS, MOST_WORDS] = [1000, 40];

const DIVISION = /\b(?:libros?|cantos?|partes?|tomos?|vol|t)\b\.?\s*(?:[ivxl]+|\d+)\b/;
const CREDIT = /(?<=[.;:(/-]\s*)(?:traducci.n|pr.logo|edici.n|selecci.n|ilustraciones)\b.*\bde\b.*/;
const PUBLISHER = /\s(?:ed\.|editorial\s).*/;
/** What cataloguers add to a title, which says nothing of its subject. */
const APPARATUS = new RegExp([DIVISION, CREDIT, PUBLISHER].map(({ source }) => source).join('|'), 'gi');

export const isRegion = ({ entry }: Wording): boolean => /^\([3-9]/.test(entry?.notation ?? '');

function matchOf(term: Wording, words: Query['words']): Match {
  const isOwn = (word: Query['words'][number]): boolean =>
    // A common word is not another's feminine: vida and vid, puerta and puerto.
    term.words.some(({ stem, singular }) =>
      word.register && term.words.length === 1 ? singular === word.singular : stem === word.stem,
    );
  const at = words.flatMap((word, index) => (isOwn(word) ? [index] : []));
  const holdsTermFrom = (start: number): boolean => {
    // A caption may be said with one word more, but a synonym is a set phrase.
    const near = words.slice(start, start + term.words.length + (term.isSynonym ? 0 : 1));
    return term.words.every((own) => near.some(({ stem }) => stem === own.stem));
  };
  return { term, at, whole: at.some(holdsTermFrom) };
}

export function readQuery({ termsByStem, registers }: Schedule, typed: string): Query {
  const text = typed.slice(0, MOST_LETTERS).replace(/\s+/g, ' ').replace(APPARATUS, ' ').trim();
  const words = searchWords(text)
    .slice(0, MOST_WORDS)
    .map((word) => ({ ...word, register: registers.get(word.singular) }));
  const all = [...new Set(words.flatMap(({ stem }) => termsByStem.get(stem) ?? []))]
    .map((term) => matchOf(term, words))
    .filter(({ term, at, whole }) => at.length > 0 && (whole || !term.isSynonym))
    // "Río" is not the province of Entre Ríos.
    .filter(({ term, at }) => !(isRegion(term) && at.every((index) => words[index]?.register)))
    .sort((a, b) => b.at.length - a.at.length || b.term.weight - a.term.weight);

  const isInLongerTerm = ({ at }: Match): boolean =>
    all.some((other) => other.whole && other.at.length > at.length && at.every((i) => other.at.includes(i)));
  const classless = new Set(
    all.flatMap((match) => (match.whole && !match.term.entry && !isInLongerTerm(match) ? match.at : [])),
  );
  // "América Latina" says nothing of Latin.
  const inPlaceName = new Set(
    all.flatMap(({ term, at, whole }) =>
      whole && term.entry?.table === 'place' && term.words.length > 1 ? at : [],
    ),
  );
  const matches = all.filter(
    ({ term, at }) =>
      !at.some((index) => classless.has(index)) &&
      (term.entry?.table === 'place' || !at.every((index) => inPlaceName.has(index))),
  );
  return { text, words, matches, whole: matches.filter((match) => match.whole), classless };
}
