import type { NameReading } from './types';
import { isInitial, joinWords, wordSet, type Word } from './words';

/** A word with the particles that precede it: `de la Torre`, `y Ugarte`, `Mario`. */
export interface Unit {
  particles: Word[];
  head: Word;
}

const PARTICLES = wordSet(`
  de del dela la las los el da das do dos di du des della delle dello degli dei dal dall dalla le les lo
  van von vom vander vanden der den ten ter zu zum zur al ibn bin ben mc mac
  san santa santo sao saint sainte st ste sta sto vda viuda`);
/** Also names in their own right (`Al Gore`, `Ben Shneiderman`) when they open the text. */
const ALSO_NAMES = wordSet('al ben les');
const CONJUNCTIONS = wordSet('y e i');
/** A heading puts these after the forenames. An article alone (`La Torre`) stays in front. */
const PREPOSITIONS = wordSet('de del dela da das do dos van von vom zu zum zur');
const ARTICLES = wordSet('la las los der den dem');

export const particleWords = (): Iterable<string> => PARTICLES;

export function isConjunction(word: Word): boolean {
  return CONJUNCTIONS.has(word.key) && !word.stopped;
}

export function isParticle(word: Word): boolean {
  return PARTICLES.has(word.key) || (word.key.length === 1 && /['’´`]$/.test(word.text));
}

export function mayBeName(word: Word): boolean {
  return ALSO_NAMES.has(word.key);
}

/** How many of a surname's particles a heading moves to its end: two in `Torriente, Pablo de la`. */
export function countMovable({ particles: [first, second] }: Unit): number {
  if (!first || !(PREPOSITIONS.has(first.key) || isConjunction(first))) return 0;
  return second && (ARTICLES.has(second.key) || second.key === 'de') ? 2 : 1;
}

/** How many words at the end are moved particles: two in `Torriente Pablo de la`. */
export function countTrailing(words: Word[]): number {
  const isAt = (set: Set<string>, index: number): boolean => set.has(words.at(index)?.key ?? '');
  if (isAt(PREPOSITIONS, -1)) return 1;
  return isAt(PREPOSITIONS, -2) && isAt(ARTICLES, -1) ? 2 : 0;
}

function joinsNext(word: Word, index: number): boolean {
  return isParticle(word) || (index > 0 && isConjunction(word));
}

/** The last word is always a head, whatever it spells. */
export function groupUnits(words: Word[], joins: (word: Word, index: number) => boolean = joinsNext): Unit[] {
  const units: Unit[] = [];
  let particles: Word[] = [];
  words.forEach((word, index) => {
    if (index < words.length - 1 && joins(word, index)) {
      particles.push(word);
    } else {
      units.push({ particles, head: word });
      particles = [];
    }
  });
  return units;
}

export function isBareInitial(unit: Unit): boolean {
  return unit.particles.length === 0 && isInitial(unit.head);
}

export function unitWords(units: Unit[]): Word[] {
  const words: Word[] = [];
  for (const { particles, head } of units) words.push(...particles, head);
  return words;
}

export function asSurname({ particles, head }: Unit): string {
  return particles.length === 0 ? head.text : `${particles.map((word) => word.text).join(' ')} ${head.text}`;
}

/** Of a name whose surnames are known. */
export function readingOf(surnames: Word[], forenames: Word[] = []): NameReading {
  return { surnames: groupUnits(surnames).map(asSurname), forenames: joinWords(forenames) };
}
