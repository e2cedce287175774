import { isForename, isOnlyForename, isOnlySurname } from './name-lists';
import {
  asSurname,
  countMovable,
  countTrailing,
  groupUnits,
  isBareInitial,
  isConjunction,
  isParticle,
  mayBeName,
  readingOf,
  unitWords,
} from './particles';
import { TITLES } from './titles';
import type { NameOptions, NameOrder, NameReading, PersonalName } from './types';
import { isPossible, weighSplits, type Split } from './weigh-splits';
import { isFigure, isInitial, joinWords, wordSet, type Word } from './words';

export const MOST_READINGS = 4;
/** A rival this close in cost makes the name ambiguous; one further than PLAUSIBLE is not offered. */
const DOUBTFUL = 2.3;
const PLAUSIBLE = 3.5;
/** The other order is always a reading, but from this far it is not worth a cataloguer's time. */
const FAR_FETCHED = 4;
const REGNAL_NUMBER = /^x{0,2}(?:ix|iv|v?i{0,3})$/;
const NUMBERS_OR_NAMES = wordSet('vi xi');
const EPITHETS = wordSet('viejo joven grande sabio catolico catolica retor apostata areopagita estoico');
/** After San or Santa these make a surname, unless a place follows: "San Martín de Porres". */
const SAINTS_IN_SURNAMES = wordSet('ana cruz jose juan maria martin miguel pedro roman');

/** Without a comma, "E" and "Y" may be initials, and "Ben" or "Al" names. */
function joinsNext(words: Word[], index: number): boolean {
  const word = words[index] as Word;
  const previous = words[index - 1];
  if (!isConjunction(word)) {
    if (!mayBeName(word)) return isParticle(word);
    return words[index + 1]?.tied === true || (previous !== undefined && !isInitial(previous));
  }
  if (!previous || isInitial(previous)) return false;
  if (word.key === 'y') return index > 1 || !isOnlyForename(previous);
  return index > 1 ? !isForename(previous) : isOnlySurname(previous);
}

function asGiven({ forenames, surnames }: Pick<Split, 'forenames' | 'surnames'>): NameReading {
  return { surnames: surnames.map(asSurname), forenames: joinWords(unitWords(forenames)) };
}

/** With the surname's preposition after the forenames: "Torriente, Pablo de la". */
function withParticleMoved({ forenames, surnames: [entry, ...others] }: Split): NameReading | undefined {
  const moved = entry ? countMovable(entry) : 0;
  if (!entry || moved === 0) return undefined;
  return {
    surnames: [{ ...entry, particles: entry.particles.slice(moved) }, ...others].map(asSurname),
    forenames: joinWords([...unitWords(forenames), ...entry.particles.slice(0, moved)]),
  };
}

function byRule(split: Split): NameReading {
  return (split.form === 'direct' && withParticleMoved(split)) || asGiven(split);
}

function isOnlyNumber({ key }: Word): boolean {
  return key.length > 1 && REGNAL_NUMBER.test(key) && !NUMBERS_OR_NAMES.has(key);
}

/** "Juan Pablo II", "Plinio el Viejo", and what the lists cannot judge: "U.N.M.S.", figures, another script. */
function staysInOrder(words: Word[]): boolean {
  if (words.every(isInitial)) return true;
  if (words.length === 3 && words[1]?.key === 'el' && EPITHETS.has(words[2]?.key ?? '')) return true;
  // "Pachacútec IX", but not "Li Xi".
  if (words.length === 2 && isOnlyNumber(words[1] as Word)) return true;
  const end = words.findIndex((word) => !isForename(word));
  const [number, next] = end > 0 ? words.slice(end) : [];
  // "Felipe 2" and "Carlos 5 de España".
  if (number && isFigure(number)) return next === undefined || isParticle(next);
  // A single letter is an initial unless an epithet follows: "Alfonso X el Sabio".
  if (number) return REGNAL_NUMBER.test(number.key) && (number.key.length > 1 || next?.key === 'el');
  return !/^\p{Script=Latin}/u.test(words[0]?.key ?? '');
}

/** "Torriente Pablo de la" is a heading that has lost its comma. */
function readTrailingParticles(words: Word[]): PersonalName | undefined {
  const end = words.length - countTrailing(words);
  const last = words[end - 1];
  if (end === words.length || end < 2 || !last || !(isForename(last) || isInitial(last))) return undefined;
  const split = splitsOf(words.slice(0, end)).find(({ form }) => form === 'surnames-first');
  if (!split || !isPossible(split) || isOnlyForename(words[0] as Word)) return undefined;
  const { surnames, forenames } = asGiven(split);
  const heading = { surnames, forenames: `${forenames} ${joinWords(words.slice(end))}` };
  const direct = splitsOf(words).find(({ form }) => form === 'direct') as Split;
  return { readings: [heading, byRule(direct)], form: 'surnames-first', ambiguous: false };
}

/** "Santa Teresa de Jesús" is entered under her forename. Libraries differ, so it is asked. */
function readSaint(words: Word[]): PersonalName | undefined {
  const [title, name, next] = words;
  if (!title || !name || TITLES.get(title.key)?.kind !== 'saint' || !isForename(name)) return undefined;
  const hasPlace = next?.key === 'de';
  if (!hasPlace && (SAINTS_IN_SURNAMES.has(name.key) || words.length > 3)) return undefined;
  return { readings: [readingOf(words.slice(1)), readingOf(words)], form: 'surnames-only', ambiguous: true };
}

function isUnknown(word: Word): boolean {
  return !isInitial(word) && !isParticle(word) && !word.tied && !isForename(word) && !isOnlySurname(word);
}

/** Nobody is entered under an initial, a regnal number or an epithet. */
function opensWithSurname({ surnames: [entry] }: Split): boolean {
  if (!entry) return false;
  const isEpithet = entry.particles[0]?.key === 'el' && EPITHETS.has(entry.head.key);
  return !isEpithet && !REGNAL_NUMBER.test(entry.head.key) && !isBareInitial(entry);
}

function splitsOf(words: Word[], order?: NameOrder): Split[] {
  return weighSplits(
    groupUnits(words, (_, index) => joinsNext(words, index)),
    order,
  );
}

function asLastResort(otherOrder: Split, best: Split): NameReading[] {
  if (otherOrder.form === 'direct' && !opensWithSurname(otherOrder)) return [];
  const isFarFetched = otherOrder.cost - best.cost >= FAR_FETCHED || !opensWithSurname(otherOrder);
  return [isFarFetched ? { ...byRule(otherOrder), isFarFetched } : byRule(otherOrder)];
}

/** Reads a name that has no comma to say where its surnames end. */
export function inferOrder(words: Word[], { forenameEntry, order }: NameOptions): PersonalName {
  const saint = forenameEntry ? undefined : readSaint(words);
  if (saint) return saint;
  const keepsOrder = forenameEntry || staysInOrder(words);
  const lostComma = keepsOrder ? undefined : readTrailingParticles(words);
  if (lostComma) return lostComma;

  const splits = splitsOf(words, order);
  const inGivenOrder = splits.find(({ form }) => form === 'surnames-only') as Split;
  const best = keepsOrder ? inGivenOrder : (splits[0] as Split);
  const otherOrder = best.form === 'direct' ? inGivenOrder : splits.find(({ form }) => form === 'direct');
  const within = (margin: number): Split[] =>
    keepsOrder
      ? []
      : splits.filter(
          (split) =>
            split !== best && split.cost - best.cost < margin && isPossible(split) && opensWithSurname(split),
        );
  // Only a split with another entry word changes the mark's letter, so only that is a rival.
  const isBlindGuess = !keepsOrder && !order && words.length === 2 && words.every(isUnknown);
  const rival = isBlindGuess
    ? otherOrder
    : within(DOUBTFUL).find((split) => split.surnames[0] !== best.surnames[0]);
  // The rule moves the preposition, but many libraries enter under it.
  const moved = withParticleMoved(best);
  const isParticleInDoubt = moved !== undefined && best.form === 'direct';

  const leading = isParticleInDoubt ? [moved, asGiven(best)] : [asGiven(best)];
  if (rival) leading.splice(1, 0, byRule(rival));
  if (moved && !isParticleInDoubt) leading.push(moved);
  const closing = otherOrder && otherOrder !== rival ? asLastResort(otherOrder, best) : [];
  const plausible = within(PLAUSIBLE).filter((split) => split !== rival && split !== otherOrder);
  const room = MOST_READINGS - leading.length - closing.length;
  return {
    readings: [...leading, ...plausible.slice(0, room).map(byRule), ...closing],
    form: best.form,
    ambiguous: rival !== undefined || isParticleInDoubt,
  };
}
