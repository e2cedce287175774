import type { CallNumber } from '../call-number/call-number';
import { hintsOf } from '../call-number/read';
import { readCallNumbers } from '../call-number/read-list';
import { markKey, stemOf, symbolParts } from '../call-number/symbol';
import { fold, wordsOf } from '../text/spelling';
import type { ShelfItem } from './book';
import { type Name, nameKey, subjectOf } from './names';

/** An item with its call number read. */
export interface Standing {
  item: ShelfItem;
  callNumber: CallNumber;
}

export function callNumbersOf(items: readonly ShelfItem[]): readonly CallNumber[] {
  return readCallNumbers(
    items.map(({ callNumber }) => callNumber),
    (index) => hintsOf(items[index] ?? {}),
  );
}

/** What a mark says of the name that it was made from. */
export interface Origin {
  /** Its subject, if the mark may be his. */
  subject?: Name;
  /** Where the list gives no subject, "P19C" by Cuadro may be about any word of its title that opens with P. */
  subjectWords: string[];
  /** Equal for the items that one name holds under one mark, whatever title letters follow. */
  holderKey: string;
}

const opening = (text: string | undefined, initial: string): string[] =>
  text && initial ? wordsOf(text).filter((word) => word.startsWith(initial)) : [];

export function originOf({ item, callNumber: { symbols } }: Standing): Origin {
  const { letter, suffix } = symbolParts(fold(symbols[0] ?? ''));
  const subject = opening(item.about, letter).length > 0 ? subjectOf(item) : undefined;
  const mayNameWriter = !item.about && opening(item.author, suffix.charAt(0)).length > 0;
  const subjectWords = mayNameWriter ? opening(item.title, letter) : [];
  const initial = symbolParts(symbols.at(-1) ?? '').suffix.charAt(0);
  const mayBeOfName = subject !== undefined || opening(item.author, fold(initial)).length > 0;
  const name = nameKey(subject ?? item) || item.title;
  const parts = [
    name,
    Boolean(subject),
    stemsKey(symbols),
    mayBeOfName ? initial : '',
    subjectWords.length > 0,
  ];
  return { subject, subjectWords, holderKey: parts.join('\t') };
}

export const stemsKey = (symbols: readonly string[]): string =>
  symbols.map((symbol) => markKey(stemOf(symbol))).join(' ');
