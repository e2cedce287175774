/** A whole list settles what one call number cannot: whether `E 985` is LC, whether `Tesis 120` has a class, and whether `QA76.76.O63` has a mark. */
import { groupBy } from '../text/collections';
import { wordsOf } from '../text/spelling';
import type { CallNumber } from './call-number';
import { classKeyOf, type Scheme } from './class-number';
import { type Hints, readCallNumber } from './read';

const OPENS_EITHER_WAY = /^\P{N}*(?<!\p{L})(?:\p{L}|\p{L}\p{Ll})\s*\d{3}(?!\d)/u;

/** `hintsFor` gives what else is known of each. */
export function readCallNumbers(
  texts: readonly string[],
  hintsFor: (index: number) => Hints = () => ({}),
): CallNumber[] {
  const read = texts.map((text, index) => readCallNumber(text, hintsFor(index)));
  const isEitherWay = texts.map((text) => OPENS_EITHER_WAY.test(text));
  const scheme = likelyScheme(read.filter((_one, index) => !isEitherWay[index]));
  const unclassed = unclassedCollections(read);
  const topics = new Set(
    read.filter(({ mark, otherReading }) => mark && !otherReading).map((one) => one.classKey),
  );

  return read.map((callNumber, index) => {
    const { prefix, mark, otherReading, isUnclassed } = callNumber;
    const again = (hints: Hints): CallNumber =>
      readCallNumber(texts[index] ?? '', { ...hintsFor(index), ...hints });
    if (prefix && !isUnclassed && unclassed.has(collectionOf(callNumber)))
      return again({ scheme, unclassed: true });
    if (isEitherWay[index] && scheme && callNumber.scheme !== scheme) return again({ scheme });
    if (mark && otherReading && topics.has(classKeyOf(otherReading)))
      return again({ classes: [otherReading] });
    return callNumber;
  });
}

/** A library with even a few LC numbers may have some of one letter. */
function likelyScheme(sure: CallNumber[]): Scheme | undefined {
  const count = (wanted: Scheme): number => sure.filter(({ scheme }) => scheme === wanted).length;
  const [lc, dewey] = [count('lc'), count('dewey')];
  if (lc > dewey) return 'lc';
  return dewey > 20 * (lc + 0.25) ? 'dewey' : undefined;
}

const collectionOf = ({ prefix }: CallNumber): string => wordsOf(prefix)[0] ?? '';

function unclassedCollections(read: CallNumber[]): Set<string> {
  const collections = groupBy(
    read.filter(({ prefix }) => prefix),
    collectionOf,
  );
  const isUnclassed = (items: CallNumber[]): boolean => {
    const [numbered, marked] = [
      items.filter((one) => one.isUnclassed && one.elements.length > 1).length,
      items.filter(({ mark }) => mark).length,
    ];
    return numbered > 10 * marked;
  };
  return new Set([...collections].filter(([, items]) => isUnclassed(items)).map(([name]) => name));
}
