import type { Entry } from '../entry/entry';
import type { Style } from '../style';

// Only these move: libraries keep La Torre, San Martín and Van Gogh where the heading has them.
const OPENING = /^(?:del|de(?: las?| los)?) (?=.)/;
const CLOSING = /(?<=.) (del|de(?: las?| los)?)$/;

/** The entry as a library reads it that always skips De and Del, or always enters under them. */
export function withParticles(entry: Entry, habit: Style['particles']): Entry {
  const [surname, ...later] = entry.surnames;
  if (!habit || !entry.isPerson || !surname) return entry;
  if (habit === 'skip') {
    const skipped = OPENING.exec(surname.join(' '))?.[0].trim().split(' ');
    if (!skipped) return entry;
    return {
      ...entry,
      surnames: [surname.slice(skipped.length), ...later],
      forenames: [...entry.forenames, ...skipped],
    };
  }
  const kept = CLOSING.exec(entry.forenames.join(' '))?.[1]?.split(' ');
  if (!kept) return entry;
  return {
    ...entry,
    surnames: [[...kept, ...surname], ...later],
    forenames: entry.forenames.slice(0, -kept.length),
  };
}
