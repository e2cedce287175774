import { freeDigits, keyDigit } from '../../text/alphabet';
import type { Trace } from '../trace';
import type { Job } from './job';

export interface Extension {
  mark: string;
  /** The letter whose key digit was added; empty when the letters ran out. */
  letter: string;
  digit: string;
}

/** What a mark may be taken as. A search of one kind never needs to try again what an earlier one found taken. */
type Search = 'mark' | 'stem' | `edition of ${string}` | `language ${string}` | 'namesake';

/** Adds the key digit of each letter in turn, then any digits, until the mark is free. */
export function extendUntilFree(
  { shelf: { section } }: Job,
  search: Search,
  base: string,
  letters: readonly string[],
  isTaken: (mark: string) => unknown,
): Extension {
  let tried = '';
  for (const letter of letters) {
    const digit = keyDigit(letter);
    if (!tried.includes(digit) && !isTaken(base + digit)) return { mark: base + digit, letter, digit };
    tried += digit;
  }
  const key = `${search} ${base}`;
  for (const digits = freeDigits(section.searched.get(key)); ;) {
    const digit = digits.next().value;
    if (isTaken(base + digit)) continue;
    section.searched.set(key, Number(digit));
    return { mark: base + digit, letter: '', digit };
  }
}

export function recordDigit(trace: Trace, rule: string, { mark, letter, digit }: Extension): string {
  if (letter) trace.step(rule, 'digit-of-letter', { letter, digit, mark });
  else trace.step(rule, 'digit-free', { digit, mark });
  return mark;
}
