import { filingKey, lettersOf } from '../alphabet';
import { fold } from '../spelling';
import { symbolParts, type Tail } from './call-number';

// What may follow a symbol's digits, in filing order. All sort before a further digit.
const [END, LANGUAGE, SUFFIX, SYMBOL] = ['!', '#', '$', '%'];

function numbersInOrder(text: string | undefined): string {
  return fold(text ?? '').replace(/\d+/g, (number) => number.padStart(6, '0'));
}

/** Letters in the traditional alphabet, and digits as decimals. */
function lettersAndDigits(text: string): string {
  return fold(text).replace(/[a-zñ]+/g, (word) =>
    lettersOf(word, 'traditional')
      .map((letter) => filingKey([letter], 'traditional'))
      .join(''),
  );
}

/** Rule S6: a key by which `<` files the call numbers of one class. */
export function tailFilingKey({ symbols, language, edition, volume, copy }: Tail): string {
  const marks = symbols.map((symbol) => {
    const { letter, digits, suffix } = symbolParts(symbol);
    return lettersAndDigits(letter) + digits + (suffix ? SUFFIX + lettersAndDigits(suffix) : '');
  });
  const rest = [edition, volume, copy].map(numbersInOrder).join(' ');
  return marks.join(SYMBOL) + (language ? LANGUAGE + language : '') + END + rest;
}

export function compareKeys(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
