/** Tells an everyday heading in one pass over its characters. A test holds it to the whole name reader. */
import { mayOpenNoHeading } from './additions';
import { bodyWords } from './bodies';
import { listedNames } from './name-lists';
import { NO_AUTHOR_OPENERS } from './no-author';
import { wordKey } from './words';

const SPACE = 32;
const COMMA = 44;
const HYPHEN = 45;
const STOP = 46;

const FORENAME = 1;
const SURNAME = 2;
const DOUBTFUL = 4;
const KINDS = 7;
const KIND_BITS = 3;
const SLOT_BITS = 14;

/** By character code: 1 to 26 for a Latin-1 letter, as the name lists spell it. */
function letterCodes(): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, code) => {
    const key = /[a-zÀ-ÿ]/i.test(String.fromCharCode(code)) ? wordKey(String.fromCharCode(code)) : '';
    return /^[a-z]$/.test(key) ? key.charCodeAt(0) - 96 : 0;
  });
}

const mix = (hash: number, letter: number): number => (Math.imul(hash, 31) + letter) & 0x1fffffff;

/** An open hash table, since a Map would take half of the look-up's time. Each slot is a hash and its kinds. */
function slotOf(slots: Int32Array, hash: number): number {
  let slot = Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
  while (slots[slot] !== 0 && (slots[slot] as number) >>> KIND_BITS !== hash) slot++;
  return slot;
}

function listedKinds(): Int32Array {
  const slots = new Int32Array(2 << SLOT_BITS);
  const add = (words: Iterable<string>, kind: number): void => {
    for (const word of words) {
      const hash = [...word].reduce((sum, letter) => mix(sum, letter.charCodeAt(0) - 96), 0);
      const slot = slotOf(slots, hash);
      slots[slot] = (slots[slot] as number) | (hash << KIND_BITS) | kind;
    }
  };
  const { forename, surname } = listedNames();
  add([...forename.hispanic, ...forename.other], FORENAME);
  add(surname.hispanic, SURNAME);
  add([...mayOpenNoHeading(), ...bodyWords(), ...NO_AUTHOR_OPENERS], DOUBTFUL);
  return slots;
}

/** A no from either test says only that the name reader must decide. */
export interface HeadingTests {
  /** It is entered under its first word. */
  isPlain(heading: string): boolean;
  /** A plain heading has two surnames and then forenames. */
  hasTwoSurnames(heading: string): boolean;
}

let made: HeadingTests | undefined;

/** Made on first use, since the lists take milliseconds to hash. */
export const headingTests = (): HeadingTests => (made ??= makeTests());

function makeTests(): HeadingTests {
  const [slots, letters] = [listedKinds(), letterCodes()];
  const codeAt = (text: string, at: number): number => (at < text.length ? text.charCodeAt(at) : 0);

  /** Where the word ends and what kind it is, in one number, since a pair would be allocated for each word. */
  function readWord(text: string, start: number): number {
    let hash = 0;
    let at = start;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      const letter = code < 256 ? (letters[code] as number) : 0;
      if (letter === 0) break;
      hash = mix(hash, letter);
    }
    return (at << KIND_BITS) | ((slots[slotOf(slots, hash)] as number) & KINDS);
  }

  /** One word, or only forenames and initials: nothing that could be a second author. */
  function areForenames(text: string, from: number): boolean {
    for (let start = from, allKnown = true; ;) {
      const word = readWord(text, start);
      let end = word >> KIND_BITS;
      if (end === start || word & DOUBTFUL) return false;
      allKnown &&= end === start + 1 || (word & FORENAME) !== 0;
      if (codeAt(text, end) === STOP) end++;
      const next = codeAt(text, end);
      if (end === text.length || next === COMMA) return allKnown || start === from;
      if (next !== SPACE) return false;
      start = end + 1;
    }
  }

  function isPlain(heading: string): boolean {
    const first = readWord(heading, 0);
    const kind = first & KINDS;
    let at = first >> KIND_BITS;
    if (at < 3 || kind & DOUBTFUL) return false;
    if (at === heading.length) return true;
    let words = 1;
    for (let code = codeAt(heading, at); code !== COMMA; code = codeAt(heading, at)) {
      if (code !== SPACE && code !== HYPHEN) return false;
      const word = readWord(heading, at + 1);
      if (word & DOUBTFUL || word >> KIND_BITS === at + 1) return false;
      at = word >> KIND_BITS;
      words++;
    }
    if (words === 1 || (kind === SURNAME && words === 2)) return true;
    const mayBeDirectOrder = kind !== SURNAME && (words > 2 || kind === FORENAME);
    return !mayBeDirectOrder && codeAt(heading, at + 1) === SPACE && areForenames(heading, at + 2);
  }

  function hasTwoSurnames(heading: string): boolean {
    const start = (readWord(heading, 0) >> KIND_BITS) + 1;
    const second = readWord(heading, start);
    const end = second >> KIND_BITS;
    const isName = heading[start - 1] === ' ' && end > start + 2 && !(second & DOUBTFUL);
    return isName && heading.startsWith(', ', end) && areForenames(heading, end + 2);
  }

  return { isPlain, hasTwoSurnames };
}
