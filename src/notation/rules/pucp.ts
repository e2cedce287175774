/** PUCP's recommendations 4 to 7. */
import { capitalise, keyDigit, lettersOf } from '../alphabet';
import { type Entry, entryWords } from '../entry/entry';
import { markKey, stemOf, symbolParts } from '../shelf/call-number';
import { describe, type Shelved } from '../shelf/shelf';
import type { RowMatch } from '../table/find-row';
import { rowMark } from '../table/table';
import type { Code } from './code';
import type { Job } from './job';
import { type Extension, extendUntilFree } from './key-digits';
import { lookUp } from './look-up';

export const pucp: Code = {
  firstMark: (job) => (job.byTitle ? titleInitial(job) : withKeyDigit(job, lookUp(job, job.entry))),
  fits(job, mark, firstMark) {
    const grown = markKey(stemOf(mark)).startsWith(markKey(firstMark));
    return grown && (!job.byTitle || symbolParts(mark).digits.length < 2);
  },
  newEntryMark: (job, firstMark) =>
    job.byTitle ? freeTitleMark(job, firstMark) : freeAuthorMark(job, firstMark),
  authorPart: stemOf,
  workMark,
  editionRule: 'P9',
};

function letters(job: Job, words: readonly string[]): string[] {
  return words.flatMap((word) => lettersOf(word, job.table.alphabet));
}

/** P4. */
function withKeyDigit(job: Job, { row, by }: RowMatch): string {
  const mark = rowMark(row);
  if (by !== 'order' || row.particle || row.forenameInitial) return mark;
  const [word = ''] = entryWords(job.entry);
  // By spelling, not by letter: Sal begins Sallent although ll is not l.
  if (word.startsWith(row.words.join(''))) return mark;
  const name = letters(job, [word]);
  const parting = letters(job, row.words).findIndex((letter, index) => letter !== name[index]);
  const letter = name[parting];
  if (letter === undefined || parting > 2) return mark;
  const digit = keyDigit(letter);
  job.trace.step('P4', 'key-digit', { entry: row.entry, letter, digit, mark: mark + digit });
  return mark + digit;
}

/** P5. */
function freeAuthorMark(job: Job, tableMark: string): string {
  const { entry, shelf, trace } = job;
  const otherHolder = (stem: string): Shelved | undefined =>
    shelf.withStem(stem).find(({ sameAuthor }) => sameAuthor !== 'yes');
  const holder = otherHolder(tableMark);
  if (!holder) return tableMark;
  const words = entryWords(entry);
  const first = entry.isPerson ? (entry.surnames[0] ?? []) : words.slice(0, 1);
  const later = [
    ...letters(job, first).slice(3),
    ...letters(job, [...words.slice(first.length), ...entry.forenames]),
  ];
  const extension = extendUntilFree(tableMark, later, otherHolder);
  trace.decide('P5', 'held-by-other', { taken: tableMark, holder: describe(holder), mark: extension.mark });
  return recordDigit(job, 'P5', extension);
}

/** P6. */
function titleInitial(job: Job): string {
  const mark = capitalise(letters(job, entryWords(job.entry))[0] ?? '');
  job.trace.step('P6', 'title-initial', { word: entryWords(job.entry)[0] ?? '', mark });
  return mark;
}

function freeTitleMark(job: Job, initial: string): string {
  const holderOf = (stem: string): Shelved | undefined => job.shelf.withStem(stem)[0];
  const holder = holderOf(initial);
  if (!holder) return initial;
  const extension = extendUntilFree(initial, letters(job, entryWords(job.entry)).slice(1), holderOf);
  job.trace.decide('P6', 'held-by-other', { taken: initial, holder: describe(holder), mark: extension.mark });
  return recordDigit(job, 'P6', extension);
}

/** P7. */
function workMark(job: Job, authorMark: string, title: Entry): string {
  const [initial = '', ...later] = letters(job, entryWords(title));
  const lettered = authorMark + capitalise(initial);
  const holder = job.shelf.withMark(lettered);
  const extension = holder && extendUntilFree(lettered, later, (mark) => job.shelf.withMark(mark));
  job.trace.decide('P7', 'another-work', {
    authorMark,
    initial: capitalise(initial),
    mark: extension?.mark ?? lettered,
  });
  if (!extension) return lettered;
  job.trace.step('P7', 'title-letter-taken', { taken: lettered });
  return recordDigit(job, 'P7', extension);
}

function recordDigit({ trace }: Job, rule: string, { mark, letter, digit }: Extension): string {
  if (letter) trace.step(rule, 'digit-of-letter', { letter, digit, mark });
  else trace.step(rule, 'digit-free', { digit, mark });
  return mark;
}
