export interface Word {
  /** As given, without punctuation, except for the full stop of an initial or an abbreviation. */
  text: string;
  /** For look-ups: blind to case, accents and apostrophes. */
  key: string;
  /** A full stop follows. */
  stopped: boolean;
  /** A hyphen ties it to the word before. */
  tied: boolean;
}

export function wordSet(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/));
}

const ELIDED_PARTICLE = /[dloDLO]['’´`](?=\s+\p{L})/u;
// U+FFFD stays in its word, so that a badly decoded name is not read as two good ones.
const LETTERS = /[\p{L}\p{N}\uFFFD](?:[\p{L}\p{M}\p{N}\uFFFD]|['’‘´`·](?=\p{L}))*/u;
const WORD = new RegExp(`${ELIDED_PARTICLE.source}|${LETTERS.source}`, 'uy');
const HYPHEN = /^\.? ?[-‐‑–] ?$/;
/** No name is longer, and the limit keeps a pasted page cheap. */
const MOST_WORDS = 40;
const STROKED: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', æ: 'ae', œ: 'oe', ß: 'ss' };
const ABBREVIATIONS = wordSet('ch ll th ph ma fco fca fdo gmo wm chas st ste sta sto vda');

// By character code. Nearly every name is in Latin-1, where a table is several times quicker than Unicode's rules.
const LATIN_1 = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
const ENDS_WORD = LATIN_1.map((character) => ' ,.;:-/()[]'.includes(character));
/** Each is worked out when it is first met, so that loading does not wait for those rules. */
const letterKeys: (string | undefined)[] = LATIN_1.map(() => undefined);

/** Empty for anything but a letter of Latin-1. */
function letterKey(code: number): string {
  if (code > 255) return '';
  return (letterKeys[code] ??= latin1Key(String.fromCharCode(code)));
}

const latin1Key = (character: string): string =>
  /[a-zA-ZÀ-ÖØ-öø-ÿ]/.test(character) ? anyKey(character) : '';

export function wordKey(text: string): string {
  let key = '';
  for (let at = 0; at < text.length; at++) {
    const letter = letterKey(text.charCodeAt(at));
    if (letter === '') return anyKey(text);
    key += letter;
  }
  return key;
}

function anyKey(text: string): string {
  return text
    .toUpperCase()
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[øłđæœß]/g, (letter) => STROKED[letter] ?? letter)
    .replace(/[^\p{L}\p{N}]|ʼ/gu, '');
}

export function isInitial({ key }: Word): boolean {
  return key.length === 1 ? key >= 'a' && key <= 'z' : key === 'ch' || key === 'll';
}

/** "98", or a volume typed as "T1". */
export const isFigure = ({ key }: Word): boolean => /^(?:[tvn]|vol|tomo)?\d+$/.test(key);

/** `start` itself if no word begins there. */
function wordEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && letterKey(text.charCodeAt(at)) !== '') at++;
  if (at === text.length || ENDS_WORD[text.charCodeAt(at)]) return at;
  WORD.lastIndex = start;
  return WORD.test(text) ? WORD.lastIndex : start;
}

export function splitWords(text: string): Word[] {
  const words: Word[] = [];
  let previousEnd = 0;
  for (let start = 0; start < text.length && words.length < MOST_WORDS;) {
    const end = wordEnd(text, start);
    if (end === start) {
      start++;
      continue;
    }
    const letters = text.slice(start, end);
    const followsSpace = start === previousEnd + 1 && text[previousEnd] === ' ';
    const word = {
      text: letters,
      key: wordKey(letters),
      stopped: end < text.length && text[end] === '.',
      tied: words.length > 0 && !followsSpace && HYPHEN.test(text.slice(previousEnd, start)),
    };
    if (word.stopped && (isInitial(word) || ABBREVIATIONS.has(word.key))) word.text += '.';
    words.push(word);
    start = previousEnd = end;
  }
  return words;
}

export function joinWords(words: Word[]): string {
  let text = '';
  for (const word of words) text += text ? (word.tied ? '-' : ' ') + word.text : word.text;
  return text;
}
