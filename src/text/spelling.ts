/** Rules H1 and H2: from text as typed to the plain words that file. */

// Latin letters that Unicode does not decompose into a base letter and an accent.
const PLAIN_LETTERS: Record<string, string> = {
  ø: 'o', ł: 'l', ß: 'ss', æ: 'ae', œ: 'oe', đ: 'd', ð: 'd', þ: 'th', ħ: 'h', ı: 'i', ŋ: 'n', ŧ: 't', ə: 'e', ǝ: 'e',
  ɛ: 'e', ɔ: 'o', ɨ: 'i', ʉ: 'u', ɓ: 'b', ɗ: 'd', ƙ: 'k', ɲ: 'n',
}; // prettier-ignore
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');
const APOSTROPHE = /[’‘´`ʼʻʽʾʿʹʺ′]/g;
const NON_FILING_SPAN = /^[\s\p{P}]*(?:[\u0088\u0098][^\u0089\u009c]*[\u0089\u009c]|<<[^<>]*>>)/u;
const ROMAN_YEAR = /^mc[mcdlxvi]*$/;
// Nearly all text is ASCII and Latin-1 letters, which a table folds faster than Unicode normalisation.
const ORDINARY = /^[ -_a-~À-ÖØ-Þà-öø-ÿ]*$/;
/** From à to ÿ. Each is worked out when it is first met, so that loading does not wait for normalisation. */
const foldedLetters: (string | undefined)[] = Array.from({ length: 32 });

/** Lower case with no accents, but with ñ. Punctuation and other scripts stay. */
export function fold(text: string): string {
  if (!ORDINARY.test(text)) return foldAny(text);
  const lower = text.toLowerCase();
  let folded = '';
  let from = 0;
  for (let at = 0; at < lower.length; at++) {
    const code = lower.charCodeAt(at);
    if (code < 0xe0) continue;
    folded += lower.slice(from, at) + (foldedLetters[code - 0xe0] ??= foldAny(lower.charAt(at)));
    from = at + 1;
  }
  return from === 0 ? lower : folded + lower.slice(from);
}

function foldAny(text: string): string {
  return text
    .replace(APOSTROPHE, "'")
    .normalize('NFKD')
    .toLowerCase()
    .replace(/n\u0303/g, 'ñ')
    .replace(/[\p{M}\p{Cf}\u0080-\u009f]/gu, '')
    .replace(APOSTROPHE, "'")
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter);
}

/** An apostrophe, a Mc, or anything but Spanish letters, figures and everyday punctuation. */
const NEEDS_CARE = /[^ -&(-@a-zñ¡¿«»°[\]]|mc/;

/** The words of folded text. Figures and words in other scripts are kept, for the caller to judge. */
export function splitWords(folded: string): string[] {
  if (!NEEDS_CARE.test(folded)) return folded.match(/[a-zñ]+|\d+/g) ?? [];
  const joined = folded.replace(/(?<![\p{L}\p{N}])([dl])'/gu, '$1 ').replace(/(?<=l)[·•](?=l)|'/g, '');
  return (joined.match(/\p{L}+|\p{N}+/gu) ?? []).map((word) =>
    word.startsWith('mc') && (word === 'mc' || !ROMAN_YEAR.test(word)) ? `ma${word.slice(1)}` : word,
  );
}

export function wordsOf(text: string): string[] {
  return splitWords(fold(text));
}

export function isLatinWord(word: string): boolean {
  return /^[a-zñ]+$/.test(word);
}

export const onlyLatin = (words: string[]): string[] =>
  words.every(isLatinWord) ? words : words.filter(isLatinWord);

/** Drops the opening text that control marks (or Alma's `<<El>>`) say is not filed. */
export function skipNonFilingSpan(text: string): string {
  const rest = text.replace(NON_FILING_SPAN, '');
  return /[\p{L}\p{N}]/u.test(rest) ? rest : text;
}
