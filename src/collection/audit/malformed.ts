/** Marks that no table or rule gives as they are written. */
import { symbolParts } from '../../call-number/symbol';
import { wordsOf } from '../../text/spelling';
import type { Listed } from '../list';
import { entryWordsOf } from '../table-fit';

/** `G129.081` by Osorio: his O81 was typed with a zero, and so reads as the decimals of the class. */
function endsInMistypedMark({ scheme, classNumber, holding }: Listed): boolean {
  return scheme === 'lc' && /\.[01]\d\d$/.test(classNumber) && /(?:^|\s)[OI]/.test(holding.author ?? '');
}

/** `L17` is right for Lagos Llanos, and a misreading of `Ll7` for Llosa. */
function isMisreadLl(listed: Listed): boolean {
  if (!/^L[I1]\d/.test(listed.mark)) return false;
  const underL = entryWordsOf(listed).filter((word) => word.startsWith('l'));
  const candidates = listed.mark.startsWith('LI') ? underL : underL.slice(0, 1);
  return candidates.some((word) => word.startsWith('ll'));
}

const LETTER_FOR_FIGURE: Record<string, string> = { 0: 'O', 1: 'I' };

/** `081` for Osorio is `O81`; for anyone else nothing is known. */
function withLetter(figures: string, { holding: { author, title = '' } }: Listed): string | undefined {
  const letter = LETTER_FOR_FIGURE[figures.charAt(0)];
  const isOwn = letter && wordsOf(author ?? title).some((word) => word.startsWith(letter.toLowerCase()));
  return isOwn && !figures.includes('0', 1) ? letter + figures.slice(1) : undefined;
}

export interface Malformation {
  reason: 'figure-for-letter' | 'misread-ll' | 'zero' | 'two-letters' | 'small-letter';
  /** The mark that was meant, where it needs no rules to find. */
  repair?: string;
}

export function findMalformed(listed: Listed): Malformation | undefined {
  const { mark, symbols, classNumber } = listed;
  if (!mark)
    return endsInMistypedMark(listed)
      ? { reason: 'figure-for-letter', repair: withLetter(classNumber.slice(-3), listed) }
      : undefined;
  if (isMisreadLl(listed)) return { reason: 'misread-ll', repair: `Ll${mark.slice(2)}` };
  const { letter, digits, suffix } = symbolParts(symbols[0] ?? '');
  if (!letter) return { reason: 'figure-for-letter', repair: withLetter(mark, listed) };
  if (digits.includes('0')) return { reason: 'zero' };
  if (!digits && /^\p{L}\d\d/u.test(suffix)) return { reason: 'two-letters' };
  return /^\p{Ll}/u.test(letter)
    ? { reason: 'small-letter', repair: mark.charAt(0).toUpperCase() + mark.slice(1) }
    : undefined;
}
