/** The keys under which a shelf list is filed for look-ups, in memory and in storage alike. */
import { memoised } from '../text/collections';
import { readName } from '../names/read-name';
import { symbolParts } from '../notation/shelf/call-number';
import { classAtoms, splitPrefix } from '../call-number/class-number';
import { fold, wordsOf } from '../text/spelling';
import type { MarkRequest } from '../notation/types';
import { type Listed } from './list';

/** An LC class up to its first cutter, and that cutter. A cutter may be a topic's or a book's, and this files both alike. */
function classBase(classNumber: string): [base: string, cutter?: string] {
  const { number, scheme } = splitPrefix(classNumber);
  const atoms = classAtoms(number);
  return scheme === 'lc'
    ? [atoms.slice(0, 2).join(' '), atoms.slice(2, 4).join('') || undefined]
    : [atoms.join(' ')];
}

/** `r7` for R74; a bare letter for the marks of fewer digits. */
function startOf(mark: string): string {
  const { letter, digits } = symbolParts(mark);
  return fold(letter).charAt(0) + (digits.length > 1 ? digits.charAt(0) : '');
}

/** One mark for each key under a letter, so that `keysFor` reads the whole of it. */
export function marksAcross(letter: string): string[] {
  return [letter, ...[...'123456789'].map((digit) => `${letter}${digit}1`)];
}

function nameWords(name: string): string[] {
  const [reading] = /[\d(;&/]|,.*,| [ye]t? /.test(name) ? readName(name).readings : [];
  return wordsOf(reading ? `${reading.surnames.join(' ')} ${reading.forenames}` : name);
}

/** The same for a name in any order, with or without its dates. */
const nameKey = (name: string): string => nameWords(name).sort().join(' ');

/** The same for a name direct or inverted, which only rotates its words; García López is not López García. */
export function authorKey(name: string): string {
  const words = nameWords(name);
  const rotations = words.map((_word, at) => [...words.slice(at), ...words.slice(0, at)].join(' '));
  return rotations.sort()[0] ?? '';
}

export function itemKeyMaker(): (listed: Pick<Listed, 'classNumber' | 'mark' | 'holding'>) => string[] {
  const [baseOf, nameOf] = [memoised(classBase), memoised(nameKey)];
  return ({ classNumber, mark, holding: { author, about } }) => {
    const [base, cutter] = baseOf(classNumber);
    const keys = [`${base}|${startOf(cutter ?? mark)}`];
    for (const name of [author, about]) if (name) keys.push(`@${nameOf(name)}`);
    return keys;
  };
}

/** The keys of the items that can matter to a book, if these are the marks that it may get. */
export function keysFor(request: MarkRequest, marks: string[]): string[] {
  const names = [request.author, request.about].flatMap((name) => (name?.trim() ? `@${nameKey(name)}` : []));
  if (!request.class?.trim()) return names;
  const [base, cutter] = classBase(request.class);
  const starts = cutter ? [startOf(cutter)] : marks.map(startOf);
  return [...names, ...starts.map((start) => `${base}|${start}`)];
}
