/** Where the class ends, in a call number whose class is not known beforehand. */
import { isShortLanguageCode } from '../../text/language-codes';
import { fold } from '../../text/spelling';
import { parseTail, symbolParts, type Tail, takeExtras, WHOLE_SYMBOL } from './call-number';
import { needsAuthorCutter } from '../../call-number/class-kinds';
import { classMatcher, type ClassNumber, sameClass, SEPARATOR, splitPrefix } from './class-number';

export interface SplitCallNumber extends ClassNumber {
  tail: Tail;
  /** The class, if a lone LC cutter is read the other way: as a topic's instead of a book's, or the reverse. */
  otherReading?: string;
}

export interface Hints {
  /** Classes that are known to exist, such as the record's. */
  classes?: readonly string[];
  /** The folded initial of the book's main entry. */
  initial?: string;
}

interface Cutter {
  text: string;
  index: number;
  afterDot: boolean;
}

// Most of a list is a class, a space, a mark and perhaps a copy, which needs none of the weighing below.
const PLAIN =
  /^(?:([A-HJ-NQ-V][A-Z]? ?\d+(?:\.\d+)?)|(\d+(?:\.\d+)?)) ([A-Z]\d{2,}[A-Za-z]?)(?: ej\. (\d{1,3}))?$/;
const LAST_SEPARATORS = new RegExp(`${SEPARATOR}+$`);

export function splitCallNumber(text: string, hints: Hints = {}): SplitCallNumber {
  const [, lc, decimal, symbol, copy] = PLAIN.exec(text) ?? [];
  if (symbol)
    return {
      prefix: '',
      number: lc ?? decimal ?? '',
      scheme: lc ? 'lc' : 'dewey',
      tail: { symbols: [symbol], copy },
    };
  const whole = splitPrefix(text);
  const start = (whole.scheme === 'lc' ? /^\D+[\d.]*\d/ : /^\P{L}*/u).exec(whole.number)?.[0].length ?? 0;
  if (whole.scheme === 'other' || start === whole.number.length) return { ...whole, tail: { symbols: [] } };

  const upTo = (index: number): string => whole.number.slice(0, index).replace(LAST_SEPARATORS, '');
  const cutAt = (index: number, otherReading?: string): SplitCallNumber => ({
    ...whole,
    number: upTo(index),
    tail: parseTail(whole.number.slice(upTo(index).length)),
    otherReading,
  });
  if (whole.scheme !== 'lc') return cutAt(start);

  // After a known class that ends in a cutter, V1 is a title's mark and no volume.
  for (const known of hints.classes?.filter((other) => /\d.*\p{L}\d+$/u.test(other)) ?? []) {
    const after = classMatcher(splitPrefix(known).number)(whole.number);
    if (after && parseTail(after).symbols.length === 1) return cutAt(whole.number.length - after.length);
  }

  const { rest, edition } = takeExtras(whole.number.slice(start));
  const cutters: Cutter[] = [...rest.matchAll(/\p{L}[\p{L}\d]*/gu)]
    .filter(([word]) => !isShortLanguageCode(word) && /\d|^(?:ch|ll|\p{L}{1,2})$/iu.test(word))
    .map(({ 0: word, index }) => ({
      text: word,
      index: start + index,
      afterDot: /\. ?$/.test(rest.slice(0, index)),
    }));
  const last = cutters.at(-1);
  if (!last) return cutAt(start);
  const end = last.index + last.text.length;
  const isKnown = (index: number): boolean =>
    hints.classes?.some((known) => sameClass(known, upTo(index))) ?? false;
  const isOwn = ({ text: word }: Cutter): boolean => fold(word).startsWith(hints.initial ?? '\0');
  if (isKnown(end)) return cutAt(end);

  const previous = cutters.at(-2);
  if (previous) {
    const oneMark =
      !isKnown(last.index) &&
      !previous.afterDot &&
      !last.afterDot &&
      isOwn(previous) &&
      /\d\d/.test(previous.text);
    return cutAt(oneMark ? previous.index : last.index);
  }
  const { digits, suffix } = symbolParts(last.text);
  if (last.afterDot && /^[a-z]\d+$/i.test(last.text) && needsAuthorCutter(whole.number)) return cutAt(end);
  const mayBeOwn = isOwn(last) || hints.initial === undefined;
  if (suffix || !digits || edition || !last.afterDot || (mayBeOwn && isKnown(last.index)))
    return cutAt(last.index);
  const likelyMark = WHOLE_SYMBOL.test(last.text) && (mayBeOwn || isKnown(last.index));
  return likelyMark ? cutAt(last.index, upTo(end)) : cutAt(end, upTo(last.index));
}
