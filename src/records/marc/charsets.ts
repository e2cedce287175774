/** The Latin part of the character sets that put an accent before its letter. */
import { decodeAs, encodeAs, type Encoding } from '../decode';

export type MarcCharset = Encoding | 'marc-8' | 'iso-5426';

const GAP = '\ufffd';
// From byte 0xA1 to 0xFE.
const UPPER = {
  'marc-8':
    `ŁØĐÞÆŒʹ·♭®±ƠƯʼ${GAP}ʻłøđþæœʺı£ð${GAP}ơư${GAP.repeat(2)}°ℓ℗©♯¿¡ß€${GAP.repeat(23)}` +
    '\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030c\u030a\ufe20\ufe21\u0315\u030b\u0310' +
    `\u0327\u0328\u0323\u0324\u0325\u0333\u0332\u0326\u031c\u032e\ufe22\ufe23${GAP.repeat(2)}\u0313`,
  'iso-5426':
    `¡„£$¥†§′‘“«♭©℗®ʿʾ‚${GAP.repeat(3)}‡·″’”»♯ʹʺ¿` +
    '\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c' +
    `\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d${GAP}\ufe20\ufe21\ufe23` +
    `${GAP}ÆĐ${GAP.repeat(3)}Ĳ${GAP}ŁØŒ${GAP}Þ${GAP.repeat(4)}æđð${GAP}ıĳ${GAP}łøœßþ${GAP.repeat(2)}`,
};
const ESCAPE = 0x1b;
const utf8 = new TextDecoder();

export function decodeField(bytes: Uint8Array, charset: MarcCharset): string {
  if (charset === 'utf-8' || bytes.every((byte) => byte < 128 && byte !== ESCAPE)) return utf8.decode(bytes);
  if (charset !== 'marc-8' && charset !== 'iso-5426') return decodeAs(bytes, charset);
  let [text, accents, isLatin] = ['', '', true];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    if (byte === ESCAPE) {
      const sequence = /^[ -/]*./s.exec(String.fromCharCode(...bytes.subarray(at + 1, at + 5)))?.[0] ?? '';
      // Subscripts and superscripts (b, p) are figures; only another script is beyond us.
      if (!/^\$?[)-]/.test(sequence)) isLatin = /[Bsbp]$/.test(sequence);
      at += sequence.length;
      continue;
    }
    if (byte === 0x1f) isLatin = true;
    const character =
      byte < 0xa1
        ? isLatin || byte <= 0x20
          ? String.fromCharCode(byte)
          : GAP
        : (UPPER[charset][byte - 0xa1] ?? GAP);
    if (/\p{M}/u.test(character)) accents += character;
    else [text, accents] = [text + character + accents, ''];
  }
  // MARC-8 writes what it lacks as a character reference.
  return text
    .replace(/&#x([\da-f]{4});/gi, (_reference, code: string) => String.fromCharCode(parseInt(code, 16)))
    .normalize();
}

export function encodeField(text: string, charset: MarcCharset): Uint8Array {
  if (charset !== 'marc-8' && charset !== 'iso-5426') return encodeAs(text, charset);
  const accentsFirst = text.normalize('NFD').replace(/(\P{M})(\p{M}+)/gu, '$2$1');
  return Uint8Array.from(accentsFirst, (character) =>
    character < '\x80' ? character.charCodeAt(0) : UPPER[charset].indexOf(character) + 0xa1,
  );
}

/** The bytes that tell each set in Spanish text. */
const TELLING = {
  marc8Accents: [0xe2, 0xe3, 0xe4, 0xe5, 0xe8, 0xf0],
  iso5426Accents: [0xc2, 0xc3, 0xc4, 0xc8, 0xd0],
  // áéíñóú and ÁÉÍÑÓÚ
  windows1252: [0xe1, 0xe9, 0xed, 0xf1, 0xf3, 0xfa, 0xc1, 0xc9, 0xcd, 0xd1, 0xd3, 0xda],
  // éáíóúñ and É. In MARC-8 most of these are capitals, which follow no letter.
  ibm850: [0x82, 0xa0, 0xa1, 0xa2, 0xa3, 0xa4, 0x90],
};

/** By the bytes, since the leader is often wrong. */
export function guessCharset(bytes: Uint8Array): MarcCharset {
  const votes = { 'utf-8': 0, 'marc-8': 0, 'iso-5426': 0, 'windows-1252': 0, ibm850: 0 };
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte === ESCAPE) votes['marc-8']++;
    if (byte < 0x80) continue;
    const [previous = 0, next = 0] = [bytes[at - 1], bytes[at + 1]];
    const accentable = /[aeiounc]/i.test(String.fromCharCode(next));
    // After a subfield's code comes a first letter.
    const inWord = /[a-z]/i.test(String.fromCharCode(previous)) && bytes[at - 2] !== 0x1f;
    if (byte < 0xc0) votes.ibm850 += Number(inWord && TELLING.ibm850.includes(byte));
    else if (next >= 0x80 && next < 0xc0) votes['utf-8']++;
    else if (accentable && TELLING.marc8Accents.includes(byte)) votes['marc-8']++;
    else if (accentable && TELLING.iso5426Accents.includes(byte)) votes['iso-5426']++;
    else if (TELLING.windows1252.includes(byte)) votes['windows-1252']++;
  }
  const best = (Object.keys(votes) as (keyof typeof votes)[]).reduce((a, b) => (votes[b] > votes[a] ? b : a));
  return votes[best] === 0 && bytes[9] === 0x20 ? 'marc-8' : best;
}
