/** `traditional` makes Ch and Ll letters of their own (rule T1). Ñ is a letter in both. */
export type Alphabet = 'traditional' | 'modern';

const LETTERS = 'a b c ch d e f g h i j k l ll m n ñ o p q r s t u v w x y z'.split(' ');
const RANK = new Map(LETTERS.map((letter, index) => [letter, String.fromCharCode(0x41 + index)]));

export const numericKey: readonly { digit: string; letters: string }[] = [
  'A-B', 'C-D', 'E-G', 'H-K', 'L-N', 'O-P', 'Q-S', 'T-U', 'V-Z',
].map((letters, index) => ({ digit: String(index + 1), letters })); // prettier-ignore

export function lettersOf(word: string, alphabet: Alphabet): string[] {
  return word.match(alphabet === 'traditional' ? /ch|ll|[a-zñ]/g : /[a-zñ]/g) ?? [];
}

export function initialOf(word: string, alphabet: Alphabet): string {
  return alphabet === 'traditional' && (word.startsWith('ch') || word.startsWith('ll'))
    ? word.slice(0, 2)
    : word.charAt(0);
}

/** One character a letter and a space between words, so that `<` files word by word. */
export function filingKey(words: readonly string[], alphabet: Alphabet): string {
  let key = '';
  for (const word of words) {
    if (key) key += ' ';
    for (let at = 0; at < word.length; at++) {
      const isDigraph =
        alphabet === 'traditional' && (word.startsWith('ch', at) || word.startsWith('ll', at));
      key += RANK.get(isDigraph ? word.slice(at, ++at + 1) : word.charAt(at)) ?? '';
    }
  }
  return key;
}

export function keyDigit(letter: string): string {
  const plain = letter === 'ñ' ? 'N' : letter.charAt(0).toUpperCase();
  return numericKey.findLast(({ letters }) => letters.charAt(0) <= plain)?.digit ?? '';
}

/** `ch` as `Ch`. */
export function capitalise(letter: string): string {
  return letter.charAt(0).toUpperCase() + letter.slice(1);
}

/** 1 to 9, 11 to 99, and on without end: no mark contains a zero. */
export function* freeDigits(from = 1): Generator<string, never> {
  for (let number = from; ; number++) if (!String(number).includes('0')) yield String(number);
}
