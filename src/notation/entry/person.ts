import { asHeading } from '../../names/read-name';
import type { NameReading, PersonalName } from '../../names/types';
import { refuse } from '../../text/refusal';
import { onlyLatin, wordsOf } from '../../text/spelling';
import type { Trace, Variation } from '../trace';
import { type Entry, entryWords, latinWords } from './entry';

const UNDATED = { elder: 1, younger: 9999 };

/** Rules H3 and H5 for a person, whose `name` was read from the text. */
export function readPerson(text: string, name: PersonalName, trace?: Trace): Entry {
  const reading = name.readings[0] ?? refuse('no-letters', { text });
  const entry = personEntry(reading, text);
  entry.birthYear = name.birthYear ?? (name.generation && UNDATED[name.generation]);
  if (trace) explain(name, reading, text, trace);
  return entry;
}

function explain(name: PersonalName, reading: NameReading, text: string, trace: Trace): void {
  const others = name.readings.slice(1);
  const heading = asHeading(reading);
  if (name.form === 'heading') trace.step('H3', 'heading', { surname: reading.surnames.join(' ') });
  else if (name.form === 'surnames-only') trace.step('H5', 'read-as-surname', { heading });
  else trace.step('H5', 'read-as-heading', { heading });
  if (name.ambiguous && others[0])
    trace.warn('H5', 'ambiguous-name', { heading, other: asHeading(others[0]) });
  for (const other of others) {
    const variation = (): Variation => ({ entry: personEntry(other, text) });
    trace.offer('H5', 'other-reading', { surname: other.surnames.join(' ') }, variation, other.isFarFetched);
  }
}

function personEntry(reading: NameReading, text: string): Entry {
  const surnames = reading.surnames.map(wordsOf);
  latinWords(entryWords({ surnames }), text);
  return {
    label: asHeading(reading),
    surnames: surnames.map(onlyLatin).filter((words) => words.length > 0),
    forenames: onlyLatin(wordsOf(reading.forenames)),
    isPerson: true,
  };
}
