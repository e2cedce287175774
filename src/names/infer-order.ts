import { isForename, isOnlyForename, isOnlySurname } from './name-lists';
import {
  asSurname,
  countMovable,
  groupUnits,
  isConjunction,
  isParticle,
  mayBeName,
  wordsOf,
} from './particles';
import type { NameReading, PersonalName } from './types';
import { isPossible, weighSplits, type Split } from './weigh-splits';
import { isInitial, joinWords, type Word } from './words';

const MOST_READINGS = 4;
/** A rival this close in cost makes the name ambiguous; one further than PLAUSIBLE is not offered. */
const DOUBTFUL = 1.1;
const PLAUSIBLE = 2.5;

/** Without a comma, "E" and "Y" may be initials, and "Ben" or "Li" names. */
function joinsNext(words: Word[], index: number): boolean {
  const word = words[index] as Word;
  const previous = words[index - 1];
  if (!isConjunction(word)) {
    if (!mayBeName(word)) return isParticle(word);
    return words[index + 1]?.tied === true || (previous !== undefined && isForename(previous));
  }
  if (!previous || isInitial(previous)) return false;
  if (word.key === 'y') return index > 1 || !isOnlyForename(previous);
  return index > 1 ? !isForename(previous) : isOnlySurname(previous);
}

function asGiven({ forenames, surnames }: Pick<Split, 'forenames' | 'surnames'>): NameReading {
  return { surnames: surnames.map(asSurname), forenames: joinWords(forenames.flatMap(wordsOf)) };
}

/** In direct order a leading preposition goes after the forenames, though many libraries enter under it. */
function readingsOf(split: Split): NameReading[] {
  const [entry, ...others] = split.surnames;
  const moved = entry && split.form === 'direct' ? countMovable(entry) : 0;
  if (!entry || moved === 0) return [asGiven(split)];
  const byRule = {
    surnames: [{ ...entry, particles: entry.particles.slice(moved) }, ...others].map(asSurname),
    forenames: joinWords([...split.forenames.flatMap(wordsOf), ...entry.particles.slice(0, moved)]),
  };
  return [byRule, asGiven(split)];
}

/** Reads a name that has no comma to say where its surnames end. */
export function inferOrder(words: Word[], forenameEntry: boolean): PersonalName {
  const units = groupUnits(words, (_, index) => joinsNext(words, index));
  const splits = weighSplits(units);
  const inGivenOrder = splits.find((split) => split.form === 'surnames-only') as Split;
  const best = forenameEntry ? inGivenOrder : (splits[0] as Split);
  const others = splits.filter((split) => split !== best);
  // Only a split with another entry word changes the mark's letter, so only that is a rival.
  const rival = others.find((split) => split.surnames[0] !== best.surnames[0] && isPossible(split));
  const isDoubtful = !forenameEntry && rival !== undefined && rival.cost - best.cost < DOUBTFUL;
  const otherOrder = best.form === 'direct' ? inGivenOrder : others.find((split) => split.form === 'direct');
  const plausible = others.filter((split) => isPossible(split) && split.cost - best.cost < PLAUSIBLE);

  const [first, underParticle] = readingsOf(best);
  const firstOf = (split: Split): NameReading => readingsOf(split)[0] as NameReading;
  const needed = [...new Set([isDoubtful ? rival : undefined, otherOrder])].filter(
    (split) => split !== undefined,
  );
  const room = MOST_READINGS - 1 - needed.length - (underParticle ? 1 : 0);
  const extra = plausible.filter((split) => !needed.includes(split)).slice(0, room);
  const offered = others
    .filter((split) => split !== rival || !isDoubtful)
    .filter((split) => needed.includes(split) || extra.includes(split));
  const readings = [first, isDoubtful ? firstOf(rival) : undefined, underParticle, ...offered.map(firstOf)];
  return {
    readings: readings.filter((reading) => reading !== undefined),
    form: best.form,
    ambiguous: isDoubtful || underParticle !== undefined,
  };
}
