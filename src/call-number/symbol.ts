import { fold } from '../text/spelling';

/** A symbol taken apart: `G71E2` is G, 71 and E2. */
export interface SymbolParts {
  letter: string;
  digits: string;
  suffix: string;
}

/** As the tables give it: two digits, or one under their short letters. */
export const WHOLE_SYMBOL = /^(?:(?:ch|ll|\p{L})\d(?:\d|\p{L})|(?:ll|[qñx])\d)/iu;

export function symbolParts(symbol: string): SymbolParts {
  const parts = /^((?:[cC][hH]|[lL][lL])(?![a-zA-Z])|\p{L})?(\d*)(.*)$/su.exec(symbol);
  return { letter: parts?.[1] ?? '', digits: parts?.[2] ?? '', suffix: parts?.[3] ?? '' };
}

/** The letter and digits that open a mark: `G71` of `G71E2`. */
export function stemOf(mark: string): string {
  if (/^[A-Z]\d*$/.test(mark)) return mark;
  const { letter, digits } = symbolParts(mark);
  return letter + digits;
}

/** The two that a table's row gives, less any that were added. */
export const rowDigits = (digits: string): string => digits.slice(0, 2);

function keyOf(part: string | undefined): string {
  if (!part) return '';
  return /^[A-Za-z\d]*$/.test(part) ? part.toLowerCase() : fold(part).replace(/[^\p{L}\d]/gu, '');
}

/** Equal for texts that a catalogue would show as one call number. */
export function markKey(...parts: (string | undefined)[]): string {
  const isOnePart = parts.findLastIndex(Boolean) < 1;
  return isOnePart ? keyOf(parts[0]) : parts.map(keyOf).join(' ').trimEnd();
}
