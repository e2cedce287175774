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
const DECIMAL_START = new RegExp(`^((?:\\D*${SEPARATOR})?)(\\d.*)$`);
const OUTER_SEPARATORS = new RegExp(`^${SEPARATOR}+|${SEPARATOR}+$`, 'g');

/** Single spaces, one Unicode form, and `869.5/6` as `869.56`. */
export function tidyCallNumber(text: string): string {
  if (/^[\w.]+(?: [\w.]+)*$/.test(text)) return text;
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
  const bare = (part: string): string => part.replace(OUTER_SEPARATORS, '');
  const [, lcPrefix, lc] = LC_START.exec(tidy) ?? [];
  if (lc) return { prefix: bare(lcPrefix ?? ''), number: bare(lc), scheme: 'lc' };
  const [, prefix, number] = DECIMAL_START.exec(tidy) ?? [];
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
  // Compared piece by piece, since compiling a pattern for each class would cost more than a book's whole mark.
  const atoms = classAtoms(number);
  const endsInLetter = /\p{L}$/u.test(number);
  return (callNumber) => {
    const text = callNumber.toUpperCase();
    for (let start = 0; start < text.length; start++) {
      const end = start === 0 || GAP.test(text.charAt(start - 1)) ? endOfAtoms(text, start, atoms) : -1;
      const rest = end < 0 ? '' : callNumber.slice(end - text.length || callNumber.length);
      if (BEFORE_MARK.test(rest) && !(endsInLetter && /^\p{L}/u.test(rest))) return rest;
      // A prefix has no figures.
      if (/\d/.test(text.charAt(start))) break;
    }
    return undefined;
  };
}

// Whatever is no part of an atom: separators, and also the quotes and brackets of a decimal class.
const GAP = /[^\p{L}\d():=+]/u;
const BEFORE_MARK = new RegExp(`^${GAP.source}*\\p{L}`, 'u');

/** Where the atoms end if the text has them from `start`, or else -1. */
function endOfAtoms(text: string, start: number, atoms: string[]): number {
  let at = start;
  for (const atom of atoms) {
    while (at > start && !text.startsWith(atom.charAt(0), at) && GAP.test(text.charAt(at))) at++;
    for (const character of atom) {
      const point = character === '.' ? /^ ?[.,] ?/.exec(text.slice(at, at + 3))?.[0] : undefined;
      if (!point && text[at] !== character) return -1;
      at += point?.length ?? 1;
    }
  }
  return at;
}
