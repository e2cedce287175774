import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { numericKey, printedTable } from '../../src';
import { keyDigit } from '../../src/text/alphabet';
import { answer, offered } from './support';

const { letters } = printedTable();
const rows = letters.flatMap((letter) => letter.rows);

test('the 1964 file is well formed, and every doubt has its note', () => {
  const [header, ...lines] = readFileSync('data/tables/pucp-1964.tsv', 'utf8').trimEnd().split('\n');
  expect(header).toBe('letter\tentry\tnumber\tstatus\tnote');
  expect(
    lines.filter(
      (line) => !/^(\p{Lu}\p{Ll}?)\t[\p{L} ,]+\t[1-9]{1,2}\t(read|mended|doubtful)\t.+$/u.test(line),
    ),
  ).toEqual([]);
  expect(
    lines
      .map((line) => line.split('\t'))
      .map(([letter, , number]) => letter + number)
      .sort(),
  ).toEqual(rows.map((row) => row.mark).sort());
  expect(rows).toHaveLength(1900);
  expect(letters.map(({ letter }) => letter).join(' ')).toBe(
    'A B C Ch D E F G H I J K L Ll M N Ñ O P Q R S T U V W X Y Z',
  );
});

test('numbers rise within each letter', () => {
  for (const letter of letters) {
    const numbers = letter.rows.map((row) => Number(row.mark.slice(letter.letter.length)));
    expect(numbers).toEqual([...new Set(numbers)].sort((a, b) => a - b));
  }
});

test('entries are in traditional Spanish order, but for the rows known to be printed otherwise', () => {
  const { compare } = new Intl.Collator('es-u-co-trad', { sensitivity: 'base' });
  const outOfOrder = letters.flatMap((letter) =>
    letter.rows.filter((row, index) => index > 0 && compare(letter.rows[index - 1].entry, row.entry) > 0),
  );
  expect(outOfOrder.map((row) => row.mark)).toEqual(['Ch31', 'D35', 'D69', 'Y31', 'Y55', 'Y63']);
});

test('every row can be reached', () => {
  const headingsFor = ({ entry }) => {
    const [surname, initial] = entry.split(', ');
    return initial
      ? ['Ana', 'Gil', 'Nora'].map((forename) => `${surname}, ${forename}`)
      : [`${entry}, Zoila`, `${entry}a Soto, Zoila`];
  };
  const unreached = rows.filter(
    (row) => !headingsFor(row).some((author) => answer({ author }).mark === row.mark),
  );
  // No forename files before "Chávez, A", so rule T4 only offers that row.
  expect(unreached.map((row) => row.mark)).toEqual(['Ch26']);
  expect(offered(answer({ author: 'Chávez, Ana' }))).toContain('Ch26');
});

test('the numeric key', () => {
  const alphabet = 'a b c ch d e f g h i j k l ll m n ñ o p q r s t u v w x y z'.split(' ');
  expect(alphabet.map(keyDigit).join('')).toBe('11222333444455555667778899999');
  expect(numericKey).toHaveLength(9);
});
