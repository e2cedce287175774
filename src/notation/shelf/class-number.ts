export type Scheme = 'lc' | 'dewey' | 'other';

export interface ClassNumber {
  /** What stands before the class: `REF`, `Foll`. */
  prefix: string;
  /** As written, less Dewey's segmentation marks. */
  number: string;
  scheme: Scheme;
}

export const SEPARATOR = '[\\s./,;_-]';
// LC has no class in I, O, W, X or Y but NLM has W; no three-letter one but in D and K.
const LC_LETTERS = '(?:[A-HJ-NP-WZ][A-Z]?|[DK][A-Z]{2})';
const LC_START = new RegExp(`^((?:\\D*?${SEPARATOR})?)(${LC_LETTERS}\\s*\\d.*)$`, 'is');

/** Single spaces, one Unicode form, and `869.5/6` as `869.56`. */
export function tidyCallNumber(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/(?<!\d)\d{3}(?:[/'′]?\.\d+(?:[/'′](?!(?:1[5-9]|20)\d\d(?!\d))\d+)*)/, (dewey) =>
      dewey.replace(/[/'′]/g, ''),
    );
}

/** Splits text that holds a class, or a whole call number, after its prefix. */
export function splitPrefix(text: string): ClassNumber {
  const tidy = tidyCallNumber(text);
  const bare = (part: string): string => part.replace(new RegExp(`^${SEPARATOR}+|${SEPARATOR}+$`, 'g'), '');
  const [, lcPrefix, lc] = LC_START.exec(tidy) ?? [];
  if (lc) return { prefix: bare(lcPrefix ?? ''), number: bare(lc), scheme: 'lc' };
  const [, prefix, number] = new RegExp(`^((?:\\D*${SEPARATOR})?)(\\d.*)$`).exec(tidy) ?? [];
  if (number) return { prefix: bare(prefix ?? ''), number: bare(number), scheme: 'dewey' };
  return { prefix: '', number: bare(tidy), scheme: 'other' };
}

/** The letters, numbers and signs that make a class what it is, whatever stands between them. */
export function classAtoms(number: string): string[] {
  return (
    number
      .toUpperCase()
      .replace(/(?<=\d) ?[.,] ?(?=\d)/g, '.')
      .match(/\p{L}+|\d+(?:\.\d+)*|[():=+]|-(?=\d)/gu) ?? []
  ).filter((atom, index, atoms) => atom !== '-' || /\d|\)/.test(atoms[index - 1] ?? ''));
}

/** Equal for every way to write one class. */
export function classKey(text: string): string {
  return classAtoms(splitPrefix(text).number).join(' ');
}

export function sameClass(a: string, b: string): boolean {
  return classKey(a) === classKey(b);
}

/** Rule S1. The function gives what follows the class in a tidy call number, or nothing for another class. */
export function classMatcher(number: string): (callNumber: string) => string | undefined {
  const atoms = classAtoms(number).map((atom) => atom.replace(/[()+]/, '\\$&').replaceAll('.', ' ?[.,] ?'));
  const gap = `${SEPARATOR}*`;
  const endsInLetter = /\p{L}$/u.test(number);
  const pattern = new RegExp(
    `^(?:\\D*?${SEPARATOR})??${atoms.join(gap)}(${endsInLetter ? `${SEPARATOR}+` : gap}\\p{L}.*)$`,
    'iu',
  );
  return (callNumber) => pattern.exec(callNumber)?.[1];
}
