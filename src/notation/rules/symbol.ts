/** From an entry to its letter and number, at the length that the library uses. */
import { type Alphabet, initialOf, keyDigit, lettersOf } from '../../text/alphabet';
import { type Entry, entryWords } from '../entry/entry';
import { writeLetter } from '../style';
import type { RowMatch } from '../table/find-row';
import type { TableJob } from './job';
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

/** P4: the letter at which a name parts from its row, if that is within its first three. */
export function partingLetter(entry: Entry, { row, by }: RowMatch, alphabet: Alphabet): string | undefined {
  const [word = ''] = entryWords(entry);
  // By spelling, not by letter: Sal begins Sallent although ll is not l.
  if (by !== 'order' || row.particle || row.forenames || word.startsWith(row.words.join('')))
    return undefined;
  const name = lettersOf(word, alphabet);
  const parting = row.words
    .flatMap((one) => lettersOf(one, alphabet))
    .findIndex((letter, index) => letter !== name[index]);
  return parting > 2 ? undefined : name[parting];
}

function withKeyDigit({ table, trace }: TableJob, entry: Entry, match: RowMatch, symbol: string): string {
  const letter = partingLetter(entry, match, table.alphabet);
  if (letter === undefined) return symbol;
  const digit = keyDigit(letter);
  trace.step('P4', 'key-digit', { entry: match.row.entry, letter, digit, mark: symbol + digit });
  return symbol + digit;
}

/** M3: the surname's first letter that its row does not cover. */
export function uncoveredLetter(entry: Entry, { row }: RowMatch, alphabet: Alphabet): string | undefined {
  const lettersIn = (words: string[] = []): string[] => words.flatMap((word) => lettersOf(word, alphabet));
  const covered = lettersIn(row.words);
  return lettersIn(entry.surnames[0]).find((one, index) => one !== covered[index]);
}

/** A surname that its row spells whole takes 1, and so files first. */
function withThirdDigit({ table, trace }: TableJob, entry: Entry, match: RowMatch, symbol: string): string {
  const letter = uncoveredLetter(entry, match, table.alphabet);
  const mark = symbol + (letter ? keyDigit(letter) : '1');
  if (letter) trace.step('M3', 'third-digit', { letter, mark });
  else trace.step('M3', 'third-digit-first', { mark });
  return mark;
}
