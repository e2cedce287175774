// The database's utf8mb4_unicode_ci: blind to case and accents, so that Ñ equals N.

const withoutMarks = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');

/** LIKE goes character by character, so a decomposed accent still counts as one. */
function fold(text: string): string {
  return text
    .replace(/[^ -~]/gu, (character) => (character === '\u00a0' ? ' ' : withoutMarks(character) || character))
    .toLowerCase();
}

export function compare(a: string | number, b: string | number): number {
  if (typeof a === 'number' || typeof b === 'number') return Number(a) - Number(b);
  const [left = '', right = ''] = [a, b].map((text) => fold(withoutMarks(text)).trimEnd());
  return left < right ? -1 : Number(left > right);
}

export function like(pattern: string): (text: string) => boolean {
  const source = fold(pattern).replace(/\\?[^]/gu, (token) => {
    if (token === '%') return '[^]*';
    if (token === '_') return '[^]';
    return token.replace(/^\\(?=[^])/, '').replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
  });
  const expression = new RegExp(`^${source}$`, 'u');
  return (text) => expression.test(fold(text));
}
