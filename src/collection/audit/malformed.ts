/** Marks that no table or rule gives as they are written. */
import { symbolParts } from '../../call-number/symbol';
import type { Listed } from '../list';
import { entryWordsOf } from '../table-fit';
import type { Fault } from './checks';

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

export function findMalformed(listed: Listed): Fault | undefined {
  const { mark, symbols, holding } = listed;
  const fault = (reason: string, repair?: string): Fault => ({
    code: 'malformed',
    reason,
    values: { mark: mark || holding.callNumber },
    items: [listed],
    moved: [listed],
    repair,
  });
  if (!mark) return endsInMistypedMark(listed) ? fault('figure-for-letter') : undefined;
  if (isMisreadLl(listed)) return fault('misread-ll', `Ll${mark.slice(2)}`);
  const { letter, digits, suffix } = symbolParts(symbols[0] ?? '');
  if (!letter) return fault('figure-for-letter');
  if (digits.includes('0')) return fault('zero');
  if (!digits && /^\p{L}\d\d/u.test(suffix)) return fault('two-letters');
  return /^\p{Ll}/u.test(letter)
    ? fault('small-letter', mark.charAt(0).toUpperCase() + mark.slice(1))
    : undefined;
}
