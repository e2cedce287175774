/** Bytes to text, as people's editors and spreadsheets save it. */
import { refuse } from '../text/refusal';

export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'macintosh', 'ibm850'] as const;
export type Encoding = (typeof ENCODINGS)[number];

const SAMPLE_BYTES = 1 << 16;
// What TextDecoder lacks (850) or, in Node 20, confuses with Latin-1 (1252): the characters from byte 128 on.
const UPPER_HALF = {
  'windows-1252': '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ',
  ibm850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
};

export function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding !== 'windows-1252' && encoding !== 'ibm850')
    return new TextDecoder(encoding).decode(bytes).replace(/^\ufeff+/, '');
  const upper = UPPER_HALF[encoding];
  const units = Uint16Array.from(bytes, (byte) =>
    byte < 128 ? byte : (upper.codePointAt(byte - 128) ?? byte),
  );
  return new TextDecoder('utf-16le').decode(units);
}

/** A byte-order mark decides; then UTF-16 and UTF-8 by their shape; then the code page that gives most Spanish letters. */
function guessEncoding(bytes: Uint8Array, asUtf8: () => string): Encoding {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (parity: number): number =>
    sample.includes(0) ? sample.filter((byte, index) => byte === 0 && index % 2 === parity).length : 0;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || zeros(1) > sample.length / 4) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || zeros(0) > sample.length / 4) return 'utf-16be';
  const utf8 = asUtf8();
  if (!utf8.includes('\ufffd')) return 'utf-8';
  const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  // A few damaged bytes do not make a UTF-8 file something else.
  if (count(utf8, /[^\0-\x7f\ufffd]/g) > count(utf8, /\ufffd/g)) return 'utf-8';
  const upper = bytes.filter((byte) => byte > 127).subarray(0, SAMPLE_BYTES);
  const score = (encoding: Encoding): number => count(decodeAs(upper, encoding), /[áéíóúüñÁÉÍÓÚÑ¿¡]/g);
  return (['macintosh', 'ibm850'] as const).reduce<Encoding>(
    (best, other) => (score(other) > score(best) ? other : best),
    'windows-1252',
  );
}

/** In the chosen encoding, or else in the one that it seems to have. */
export function decodeFile(bytes: Uint8Array, chosen?: Encoding): { text: string; encoding: Encoding } {
  let utf8: string | undefined;
  const asUtf8 = (): string => (utf8 ??= decodeAs(bytes, 'utf-8'));
  const encoding = chosen ?? guessEncoding(bytes, asUtf8);
  return { text: encoding === 'utf-8' ? asUtf8() : decodeAs(bytes, encoding), encoding };
}

export const decodeText = (bytes: Uint8Array): string => decodeFile(bytes).text;

let byteOf1252: Map<string, number> | undefined;

function bytesByCharacter(encoding: Encoding): Map<string, number> {
  const upper = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
  return new Map(Array.from(decodeAs(upper, encoding), (character, index) => [character, 128 + index]));
}

/** Throws `Refused` for a character that the encoding lacks. */
export function encodeAs(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  if (isUtf16(encoding)) return fromUnits(text, encoding);
  let upper: Map<string, number> | undefined;
  return Uint8Array.from(text.normalize(), (character) =>
    character < '\x80'
      ? character.charCodeAt(0)
      : ((upper ??= bytesByCharacter(encoding)).get(character) ??
        refuse('not-in-encoding', { text, encoding })),
  );
}

export const isUtf16 = (encoding: string): boolean => encoding.startsWith('utf-16');

function toUnits(bytes: Uint8Array, encoding: Encoding): string {
  if (isUtf16(encoding)) return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  return new TextDecoder('utf-16le').decode(new Uint16Array(bytes));
}

function fromUnits(units: string, encoding: Encoding): Uint8Array<ArrayBuffer> {
  const width = isUtf16(encoding) ? 2 : 1;
  const view = new DataView(new ArrayBuffer(units.length * width));
  for (let at = 0; at < units.length; at++) {
    if (width === 1) view.setUint8(at, units.charCodeAt(at));
    else view.setUint16(at * 2, units.charCodeAt(at), encoding === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}

/**
 * Edits a text file without decoding it, so that all else stays byte for byte, even if it was misread. `edit` gets
 * the lines, each with its ending and a character for each code unit, and `encoded` turns new text into the same.
 */
export function editLines(
  bytes: Uint8Array,
  encoding: Encoding,
  edit: (lines: string[], encoded: (text: string) => string) => void,
): Uint8Array<ArrayBuffer> {
  const units = toUnits(bytes, encoding);
  const orderMark = /^(?:\ufeff|\xef\xbb\xbf)*/.exec(units)?.[0] ?? '';
  const lines = units.slice(orderMark.length).split(/(?<=\n|\r(?!\n))/);
  edit(lines, (text) => toUnits(encodeAs(text, encoding), encoding));
  return fromUnits(orderMark + lines.join(''), encoding);
}

const CONTINUATION = `[\\x80-\\xbf${UPPER_HALF['windows-1252']}]`;
/** A Latin letter, a combining accent or a punctuation mark in UTF-8, as Windows-1252 shows it. */
const TWICE_ENCODED = new RegExp(`[ÂÃÄÅÌ]${CONTINUATION}|â${CONTINUATION}{2}`, 'g');
const MAY_BE_TWICE_ENCODED = /[ÂÃÄÅÌâ]/;
// Portuguese capitals may end in Ã before a closing sign.
const TRUE_TILDE = /(?<=\p{Lu}{2})Ã[»”…](?!\p{L})/gu;

/** `NÃºÃ±ez` is Núñez, saved as UTF-8 by a program that had read its UTF-8 as Windows-1252. */
export function mendTwiceEncoded(text: string): string {
  if (!MAY_BE_TWICE_ENCODED.test(text)) return text;
  if (text.replace(TRUE_TILDE, '').search(TWICE_ENCODED) < 0) return text;
  const byteOf = (character: string): number =>
    (byteOf1252 ??= bytesByCharacter('windows-1252')).get(character) ?? character.charCodeAt(0);
  const once = text.replace(TWICE_ENCODED, (run) => new TextDecoder().decode(Uint8Array.from(run, byteOf)));
  return mendTwiceEncoded(once).normalize();
}
