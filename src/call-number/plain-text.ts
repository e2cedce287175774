/** Text as the reader's patterns expect it, and the way back to what was written. */

export interface PlainText {
  /** In one Unicode form, with single spaces, and with `869.5/6` as `869.56`. */
  plain: string;
  /** For each place in `plain`, and its end, the place in the text. Absent where the two are alike. */
  places?: number[];
}

const UNUSUAL = /[^ -~Ññ°]| {2}/;
const YEAR = String.raw`(?:1[5-9]|20)\d\d(?!\d)`;
const EDITION = String.raw`\d{1,2}\.?[a-zªº]{0,3}\.? ?ed`;
const SEGMENT = "[/'′]";
// Dewey's segmentation marks say where a number may be cut short, and are no part of it.
const SEGMENTED = new RegExp(
  String.raw`(?<!\d)\d{3}${SEGMENT}?\.\d+(?:${SEGMENT}(?!${YEAR}|${EDITION})\d+)*`,
);
const MAY_BE_SEGMENTED = new RegExp(String.raw`\d${SEGMENT}[\d.]`);

export function plainText(text: string): PlainText {
  if (!UNUSUAL.test(text) && !MAY_BE_SEGMENTED.test(text)) return { plain: text };
  let [plain, last] = ['', ''];
  const places: number[] = [];
  const isAscii = !/[^ -~]/.test(text);
  let next = 0;
  for (const written of isAscii ? text : (text.match(/\p{L}\p{M}*|./gsu) ?? [])) {
    const index = next;
    next += written.length;
    const normal = isAscii ? written : normalise(written);
    if (normal === ' ' && last === ' ') continue;
    last = normal || last;
    plain += normal;
    while (places.length < plain.length) places.push(index);
  }
  places.push(text.length);
  const { 0: dewey = '', index = 0 } = SEGMENTED.exec(plain) ?? {};
  for (let at = index + dewey.length - 1; at > index; at--) {
    if (/[\d.]/.test(plain.charAt(at))) continue;
    plain = plain.slice(0, at) + plain.slice(at + 1);
    places.splice(at, 1);
  }
  return { plain, places };
}

/** One character for one, so that no element ends inside a letter. */
function normalise(character: string): string {
  if (/[\p{Cf}\p{M}]/u.test(character.charAt(0))) return '';
  if (character === '№') return 'N°';
  const [written = '', normal = '', more] = [
    [...character][0],
    ...character.normalize('NFKC').replace(/\p{M}/gu, ''),
  ];
  const staysLetter = /[\p{L}\p{N}]/u.test(normal) || !/[\p{L}\p{N}]/u.test(written);
  return (more || !staysLetter ? written : normal).replace(/\s/, ' ');
}
