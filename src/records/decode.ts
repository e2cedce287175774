/** Bytes to text, as people's editors and spreadsheets save it. */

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
export function guessEncoding(bytes: Uint8Array): Encoding {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || zeros(1) > sample.length / 4) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || zeros(0) > sample.length / 4) return 'utf-16be';
  const utf8 = new TextDecoder().decode(bytes);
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

export function decodeText(bytes: Uint8Array): string {
  return decodeAs(bytes, guessEncoding(bytes));
}
