import { freeDigits, keyDigit } from '../../text/alphabet';
import type { Trace } from '../trace';

export interface Extension {
  mark: string;
  /** The letter whose key digit was added; empty when the letters ran out. */
  letter: string;
  digit: string;
}

/** Adds the key digit of each letter in turn, then any digits, until the mark is free. */
export function extendUntilFree(
  base: string,
  letters: readonly string[],
  isTaken: (mark: string) => unknown,
): Extension {
  for (const letter of letters) {
    const digit = keyDigit(letter);
    if (!isTaken(base + digit)) return { mark: base + digit, letter, digit };
  }
  for (const digits = freeDigits(); ;) {
    const digit = digits.next().value;
    if (!isTaken(base + digit)) return { mark: base + digit, letter: '', digit };
  }
}

export function recordDigit(trace: Trace, rule: string, { mark, letter, digit }: Extension): string {
  if (letter) trace.step(rule, 'digit-of-letter', { letter, digit, mark });
  else trace.step(rule, 'digit-free', { digit, mark });
  return mark;
}
