import { type Entry, firstName } from '../entry/entry';
import type { Style } from '../style';
import type { Trace } from '../trace';

// Only these move: libraries keep La Torre, San Martín and Van Gogh where the heading has them.
const OPENING = /^(?:del|de(?: las?| los)?) (?=.)/;
const CLOSING = /(?<=.) (del|de(?: las?| los)?)$/;

/** From the word at `first`, with those before it last: "De la Peña, Ana" from 2, or "Peña, Ana de la" from -2. */
function rotated(label: string, first: number): string {
  const words = (label.includes(',') ? label : `${label},`).split(' ');
  return [...words.slice(first), ...words.slice(0, first)].join(' ');
}

/** The entry as a library reads it that always skips De and Del, or always enters under them. */
export function withParticles(entry: Entry, habit: Style['particles']): Entry {
  const [surname, ...later] = entry.surnames;
  if (!habit || !entry.isPerson || !surname) return entry;
  if (habit === 'skip') {
    const skipped = OPENING.exec(surname.join(' '))?.[0].trim().split(' ');
    if (!skipped) return entry;
    return {
      ...entry,
      label: rotated(entry.label, skipped.length),
      surnames: [surname.slice(skipped.length), ...later],
      forenames: [...entry.forenames, ...skipped],
    };
  }
  const kept = CLOSING.exec(entry.forenames.join(' '))?.[1]?.split(' ');
  if (!kept) return entry;
  return {
    ...entry,
    label: rotated(entry.label, -kept.length),
    surnames: [[...kept, ...surname], ...later],
    forenames: entry.forenames.slice(0, -kept.length),
  };
}

/** The same, explained, and with the entry as it was read for an alternative. */
export function asLibraryReads(entry: Entry, { particles }: Style, trace: Trace): Entry {
  const moved = withParticles(entry, particles);
  if (moved === entry) return entry;
  trace.step('L5', particles === 'skip' ? 'particle-skipped' : 'particle-kept', {
    surname: firstName(moved),
  });
  trace.offer('H3', 'other-reading', { surname: firstName(entry) }, () => ({ entry }));
  // A doubt about the surname must name the heading that the mark comes from.
  const doubt = trace.warnings.find(({ code }) => code === 'ambiguous-name')?.values;
  if (doubt?.other === moved.label) doubt.other = entry.label;
  if (doubt) doubt.heading = moved.label;
  return moved;
}
