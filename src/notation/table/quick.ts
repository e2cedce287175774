/**
 * The table's symbol for an everyday heading ("Surname Surname, Forename") in one pass over its characters.
 * It gives nothing where another rule could matter, and a test holds it to the full rules.
 */
import { mayOpenNoHeading } from '../../names/additions';
import { hispanicSurnames } from '../../names/name-lists';
import { filingKey, keyDigit } from '../alphabet';
import { fold } from '../spelling';
import { rowMark, type Table } from './table';

export type QuickLookUp = (heading: string) => string | undefined;

// Six letters of five bits fit a small integer, which files as they do.
const [LETTERS, BITS] = [6, 5];
const [SPACE, COMMA] = [32, 44];
const rankOf = (letter: string): number => filingKey([letter], 'traditional').charCodeAt(0) - 0x40;
const [C, CH, H, L, LL, M] = ['c', 'ch', 'h', 'l', 'll', 'm'].map(rankOf) as [
  number,
  number,
  number,
  number,
  number,
  number,
];
const RANKS = Uint8Array.from({ length: 256 }, (_, code) => {
  const letter =
    code > 64 && /\p{Lu}|\p{Ll}/u.test(String.fromCharCode(code)) ? fold(String.fromCharCode(code)) : '';
  return /^[a-zñ]$/.test(letter) ? rankOf(letter) : 0;
});
const DIGITS: string[] = [];
for (const letter of [...'abcdefghijklmnñopqrstuvwxyz', 'ch', 'll'])
  DIGITS[rankOf(letter)] = keyDigit(letter);

// The name lists write n for ñ.
const [N, Ñ] = [rankOf('n'), rankOf('ñ')];
const mix = (hash: number, rank: number): number =>
  (Math.imul(hash, 31) + (rank === Ñ ? N : rank)) & 0x3fffffff;
const hashOf = (word: string): number =>
  [...word].reduce((hash, letter) => mix(hash, RANKS[letter.charCodeAt(0)] ?? 0), 0);
const pack = (key: string): number =>
  [...key.padEnd(LETTERS, '@').slice(0, LETTERS)].reduce(
    (packed, letter) => (packed << BITS) | (letter.charCodeAt(0) - 0x40),
    0,
  );

export function quickLookUp(table: Table, withKeyDigit: boolean): QuickLookUp {
  const entries = [...table.letters.values()]
    .flatMap(({ keys, latest, byKey }) =>
      keys.map((key, at) => {
        const row = latest[at];
        const isPlain =
          row?.key === key &&
          byKey.get(key)?.length === 1 &&
          !row.particle &&
          !row.forenames &&
          key.length < LETTERS;
        return {
          packed: pack(key.split(' ')[0] ?? ''),
          length: key.length,
          mark: isPlain ? rowMark(row) : undefined,
        };
      }),
    )
    .sort((a, b) => a.packed - b.packed);
  const packedKeys = Int32Array.from(entries, ({ packed }) => packed);
  const joinsDigraphs = table.alphabet === 'traditional';
  const surnames = new Set(hispanicSurnames().map(hashOf));
  const doubtful = new Set(
    [
      ...mayOpenNoHeading(),
      ...[...table.letters.values()].flatMap(({ byParticle }) => [...byParticle.keys()]),
    ].map(hashOf),
  );

  return (heading) => {
    // Plain variables, since destructuring here would cost a third of the look-up.
    let packed = 0,
      count = 0,
      hash = 0,
      previous = 0,
      at = 0;
    for (; at < heading.length; at++) {
      const rank = RANKS[heading.charCodeAt(at)] ?? 0;
      if (rank === 0) break;
      hash = mix(hash, rank);
      const joins = joinsDigraphs && ((previous === C && rank === H) || (previous === L && rank === L));
      if (joins && count <= LETTERS) packed += previous === C ? CH - C : LL - L;
      else if (!joins && count++ < LETTERS) packed = (packed << BITS) | rank;
      previous = joins ? 0 : rank;
    }
    const end = heading.charCodeAt(at);
    if (count < 3 || doubtful.has(hash)) return undefined;
    if (
      at < heading.length &&
      end !== COMMA &&
      !(end === SPACE && opensHeading(heading, at, surnames.has(hash), doubtful))
    )
      return undefined;
    if (count < LETTERS) packed <<= BITS * (LETTERS - count);
    if (
      packed >> (BITS * (LETTERS - 2)) === ((M << BITS) | C) ||
      packed >> (BITS * (LETTERS - 2)) === ((M << BITS) | CH)
    )
      return undefined;

    let low = 0,
      high = packedKeys.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((packedKeys[middle] as number) <= packed) low = middle + 1;
      else high = middle;
    }
    const entry = entries[low - 1];
    if (!entry?.mark) return undefined;
    const parting = Math.floor((Math.clz32(entry.packed ^ packed) - 2) / BITS);
    if (parting === 0) return undefined;
    if (!withKeyDigit || parting > 2 || parting >= entry.length) return entry.mark;
    const shift = BITS * (LETTERS - 1 - parting);
    const own = (packed >> shift) & 31,
      rows = (entry.packed >> shift) & 31;
    // Sal begins Sallent.
    const spellsRow =
      parting === entry.length - 1 && ((rows === L && own === LL) || (rows === C && own === CH));
    return spellsRow ? entry.mark : entry.mark + DIGITS[own];
  };
}

/** After a first word: a second one and a comma, and either a known surname or a plain forename to show that it is a heading. */
function opensHeading(heading: string, space: number, isSurname: boolean, doubtful: Set<number>): boolean {
  let at = space + 1;
  while (RANKS[heading.charCodeAt(at)]) at++;
  if (heading.charCodeAt(at) !== COMMA || at < space + 3) return false;
  if (isSurname) return true;
  let hash = 0;
  for (let next = at + 2; next < heading.length; next++) {
    const rank = RANKS[heading.charCodeAt(next)];
    if (!rank) return false;
    hash = mix(hash, rank);
  }
  return heading.charCodeAt(at + 1) === SPACE && heading.length > at + 4 && !doubtful.has(hash);
}
