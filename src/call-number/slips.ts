import { classKeyOf, type ClassNumber, readClass } from './class-number';

const LOOKALIKES: Record<string, string> = { '0': 'O', O: '0', o: '0', '1': 'I', I: '1', l: '1' };

/** The classes that this one may be a slip of the hand for, the likeliest first. */
export function slipsOf(classNumber: string): string[] {
  const { number } = readClass(classNumber);
  const changed = (at: number, length: number, text: string): string =>
    number.slice(0, at) + text + number.slice(at + length);
  const wherever = (pattern: RegExp, change: (found: string) => string): string[] =>
    [...number.matchAll(pattern)].map(({ 1: found = '', index }) =>
      changed(index, found.length, change(found)),
    );
  const slips = [
    ...wherever(/(?<=[. ])([01])(?=\d)/g, (figure) => LOOKALIKES[figure] ?? ''),
    ...wherever(/([OoIl])/g, (letter) => LOOKALIKES[letter] ?? ''),
    // The point left out, a key struck twice, two figures in each other's place.
    ...wherever(/(?<=^\d{3}|^[A-Z]+ ?\d{2,4})()(?=\d)/g, () => '.'),
    ...wherever(/(?=((\w)\2))/g, (pair) => pair.charAt(0)),
    ...wherever(/(?=(\d[\d.]|\.\d))/g, (pair) => pair.charAt(1) + pair.charAt(0)),
  ];
  const isOtherClass = (slip: string): boolean =>
    /^(?:[A-Z]+ ?\d|\d+(?![\dA-Z]))/i.test(slip) && classKeyOf(slip) !== classKeyOf(number);
  return [...new Set(slips)].filter(isOtherClass);
}

/** Whether the two differ only in a letter typed for a figure, or the reverse. */
export function isLookalike(classNumber: string, slip: string): boolean {
  const letters = (text: string): string => text.replace(/\P{L}/gu, '');
  return letters(classNumber) !== letters(slip);
}

const LC_SHAPE = /^\p{L}+ ?\d{1,4}(?!\d)(?! ?[.,] ?\d+ ?[.,] ?\d)/u;
// More figures with no point are a barcode or an ISBN.
const DECIMAL_SHAPE = /^\D*\d{1,6}(?!\d)(?!(?:-\d+){3})/;

export function isShapedLikeClass({ number, scheme }: ClassNumber): boolean {
  return scheme !== 'other' && (scheme === 'lc' ? LC_SHAPE : DECIMAL_SHAPE).test(number);
}
