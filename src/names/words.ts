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

// U+FFFD stays in its word, so that a badly decoded name is not read as two good ones.
const WORD =
  /([dloDLO]['’´`](?=\s+\p{L})|[\p{L}\p{N}\uFFFD](?:[\p{L}\p{M}\p{N}\uFFFD]|['’‘´`·](?=\p{L}))*)(\.?)( ?[-‐‑–] ?)?/gu;
/** No name is longer, and the limit keeps a pasted page cheap. */
const MOST_WORDS = 40;
const PLAIN = /^[a-z]+$/i;
const STROKED: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', æ: 'ae', œ: 'oe', ß: 'ss' };
const ABBREVIATIONS = wordSet('ch ll th ph ma fco fca fdo gmo wm chas st ste sta sto vda');

const LATIN_1 = /^[a-zA-ZÀ-ÖØ-öø-ÿ]+$/;
const LATIN_1_KEYS = Array.from({ length: 256 }, (_, code) => anyKey(String.fromCharCode(code)));

export function wordKey(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  if (!LATIN_1.test(text)) return anyKey(text);
  // Several times quicker than normalising, for the accents of most names.
  const lower = text.toLowerCase();
  let key = '';
  for (let at = 0; at < lower.length; at++) key += LATIN_1_KEYS[lower.charCodeAt(at)];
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

export function splitWords(text: string): Word[] {
  const words: Word[] = [];
  let hyphenEnd = -1;
  WORD.lastIndex = 0;
  for (let match = WORD.exec(text); match && words.length < MOST_WORDS; match = WORD.exec(text)) {
    // By index, since destructuring would take a third of this loop.
    const letters = match[1] as string;
    const word = {
      text: letters,
      key: wordKey(letters),
      stopped: match[2] === '.',
      tied: match.index === hyphenEnd,
    };
    if (word.stopped && (isInitial(word) || ABBREVIATIONS.has(word.key))) word.text += '.';
    words.push(word);
    hyphenEnd = match[3] ? WORD.lastIndex : -1;
  }
  return words;
}

export function joinWords(words: Word[]): string {
  let text = '';
  for (const word of words) text += text ? (word.tied ? '-' : ' ') + word.text : word.text;
  return text;
}
