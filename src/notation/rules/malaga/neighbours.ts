/** The shelf as the 1947 rules see it: each book's entry, in alphabetical order. */
import { filingKey } from '../../../text/alphabet';
import { type Entry, entryWords } from '../../entry/entry';
import { readHeading } from '../../entry/heading';
import { readTitle } from '../../entry/title';
import { unlessRefused } from '../../../text/refusal';
import { markKey, symbolParts } from '../../shelf/call-number';
import type { Shelved } from '../../shelf/shelf';
import { Trace } from '../../trace';
import type { Job } from '../job';

export interface Neighbour {
  shelved: Shelved;
  /** Absent when the shelf list does not say whose book it is. */
  entry?: Entry;
}

const entries = new WeakMap<Shelved, Entry | undefined>();

export function shelvedEntry(job: Job, shelved: Shelved): Entry | undefined {
  if (!entries.has(shelved))
    entries.set(
      shelved,
      unlessRefused(() => readEntry(job, shelved)),
    );
  return entries.get(shelved);
}

function readEntry(job: Job, { heading, item, sameEntry }: Shelved): Entry | undefined {
  if (sameEntry === 'yes') return job.entry;
  if (!heading)
    return item.title ? readTitle({ title: item.title, language: item.language }, new Trace()) : undefined;
  // Beside a body, a name with no comma is more likely another body than a person in direct order.
  const guessed = heading.author?.includes(',') ? 'person' : job.roles.heading?.authorType;
  return readHeading({ ...heading, authorType: heading.authorType ?? guessed }, job.style, new Trace());
}

/** The books whose mark opens with this letter. */
export function neighboursIn(job: Job, letter: string): Neighbour[] {
  return job.shelf.items
    .filter(({ mark }) => markKey(symbolParts(mark).letter) === markKey(letter))
    .map((shelved) => ({ shelved, entry: shelvedEntry(job, shelved) }));
}

export function surnameKey(job: Job, entry: Entry, index: number): string {
  return filingKey(entry.surnames[index] ?? [], job.table.alphabet);
}

/** Surname by surname, a simple one before its compounds; then forenames and birth. */
export function entryOrder(job: Job, entry: Entry): string {
  const { alphabet } = job.table;
  const surnames = entry.isPerson
    ? entry.surnames.map((words) => filingKey(words, alphabet)).join('\x02')
    : filingKey(entryWords(entry), alphabet);
  return `${surnames}\x01${filingKey(entry.forenames, alphabet)}\x01${entry.birthYear === undefined ? '' : entry.birthYear + 10_000}`;
}
