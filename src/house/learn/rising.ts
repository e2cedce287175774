/**
 * Within a letter, numbers rise with the alphabet. Given noisy sightings along it, this finds the likeliest number at
 * each place, as a hidden Markov model whose state can only stay or rise.
 */

export interface Place {
  /** The chance that the number rises between the last place and this, and the mean rise if it does. */
  rises: number;
  by: number;
  sightings: Sighting[];
}

export interface Sighting {
  /** Among the states, from 0. */
  state: number;
  weight: number;
  /** Another table would have given it, so it says less. */
  isExplained?: boolean;
}

// How likely a sighting is: of the true number, of one beside it, of any at all, and of another table's.
const [RIGHT, BESIDE, STRAY, EXPLAINED] = [0.72, 0.05, 0.4, 0.08];
// Even where one step is expected, a number or two may be skipped.
const LEAST_MEAN_RISE = 1.3;

type Chances = number[];

function weigh(chances: Chances, sightings: Sighting[]): void {
  for (const { state, weight, isExplained } of sightings) {
    const otherwise = STRAY / chances.length + (isExplained ? EXPLAINED : 0);
    const beside = (1 + BESIDE / otherwise) ** weight;
    chances[state] = (chances[state] ?? 0) * (1 + RIGHT / otherwise) ** weight;
    for (const other of [state - 1, state + 1]) chances[other] &&= (chances[other] ?? 0) * beside;
    if (sightings.length > 20) normalise(chances);
  }
  normalise(chances);
}

function normalise(chances: Chances): void {
  let total = 0;
  for (let at = 0; at < chances.length; at++) total += chances[at] as number;
  // Never quite nothing, or strong evidence further on could not be heard.
  for (let at = 0; at < chances.length; at++) chances[at] = (chances[at] as number) / total + 1e-100;
}

/** The chances one place further on, or with `direction` -1, one place back. Rises are geometric. */
function moved(chances: Chances, { rises, by }: Place, direction: 1 | -1): Chances {
  const next = chances.slice();
  const further = 1 - 1 / Math.max(by, LEAST_MEAN_RISE);
  let arriving = 0;
  for (let at = direction > 0 ? 0 : chances.length - 1; at >= 0 && at < chances.length; at += direction) {
    const here = chances[at] as number;
    next[at] = here * (1 - rises) + arriving * (1 - further);
    arriving = arriving * further + here * rises;
  }
  return next;
}

/** The run is taken to begin near the first state and end near the last. */
export function likeliestStates(places: Place[], states: number): number[] {
  const nearEnd = (distance: (at: number) => number): Chances =>
    Array.from({ length: states }, (_chance, at) => 0.6 ** distance(at) + 0.001);
  let ahead = nearEnd((at) => at);
  const forward = places.map((place, at) => {
    if (at > 0) ahead = moved(ahead, place, 1);
    weigh(ahead, place.sightings);
    return ahead;
  });

  const found = places.map(() => 0);
  let behind = nearEnd((at) => states - 1 - at);
  for (let at = places.length - 1; at >= 0; at--) {
    const [chances, place] = [forward[at] as Chances, places[at] as Place];
    // No higher than the next place's, so that the answer rises too.
    const highest = found[at + 1] ?? states - 1;
    for (let state = 0, best = 0; state <= highest; state++) {
      const chance = (chances[state] as number) * (behind[state] as number);
      if (chance <= best) continue;
      best = chance;
      found[at] = state;
    }
    weigh(behind, place.sightings);
    behind = moved(behind, place, -1);
  }
  return found;
}
