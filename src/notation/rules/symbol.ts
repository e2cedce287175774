/** From an entry to its letter and number, at the length that the library uses. */
import { initialOf, keyDigit } from '../../text/alphabet';
import { type Entry, entryWords } from '../entry/entry';
import { writeLetter } from '../style';
import type { RowMatch } from '../table/find-row';
import { type TableJob, lettersIn } from './job';
import { lookUp } from './look-up';

export function symbolFor(job: TableJob, entry: Entry): string {
  const { style, trace } = job;
  const surname = entry.surnames[0]?.join(' ') ?? '';
  const own = entry.isPerson ? job.house.surnameMarks[surname] : undefined;
  if (own) {
    trace.step('S4', 'surname-mark', { surname, mark: own });
    return own;
  }
  const match = lookUp(job, entry);
  const { row } = match;
  // Some libraries write CH although their table files it inside C.
  const letter = writeLetter(initialOf(entryWords(entry)[0] ?? '', 'traditional'), style);
  const symbol = letter + row.number;
  if (style.digits === 1) {
    const mark = letter + row.number.charAt(0);
    trace.step('M3', 'one-digit', { mark });
    return mark;
  }
  if (style.digits === 3)
    return row.number.length < 3 && match.by !== 'before-first'
      ? withThirdDigit(job, entry, match, symbol)
      : symbol;
  return style.keyDigit ? withKeyDigit(job, entry, match, symbol) : symbol;
}

/** P4. */
function withKeyDigit(job: TableJob, entry: Entry, { row, by }: RowMatch, symbol: string): string {
  const [word = ''] = entryWords(entry);
  // By spelling, not by letter: Sal begins Sallent although ll is not l.
  if (by !== 'order' || row.particle || row.forenames || word.startsWith(row.words.join(''))) return symbol;
  const name = lettersIn(job, [word]);
  const parting = lettersIn(job, row.words).findIndex((letter, index) => letter !== name[index]);
  const letter = name[parting];
  if (letter === undefined || parting > 2) return symbol;
  const digit = keyDigit(letter);
  job.trace.step('P4', 'key-digit', { entry: row.entry, letter, digit, mark: symbol + digit });
  return symbol + digit;
}

/** A surname that its row spells whole takes 1, and so files first. */
function withThirdDigit(job: TableJob, entry: Entry, { row }: RowMatch, symbol: string): string {
  const covered = lettersIn(job, row.words);
  const letter = lettersIn(job, entry.surnames[0] ?? []).find((one, index) => one !== covered[index]);
  const mark = symbol + (letter ? keyDigit(letter) : '1');
  if (letter) job.trace.step('M3', 'third-digit', { letter, mark });
  else job.trace.step('M3', 'third-digit-first', { mark });
  return mark;
}
