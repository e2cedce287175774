/** A call number as it is printed on a label: broken into lines, and in the largest type that fits. */
import type { Element } from '../call-number/call-number';
import { readCallNumber } from '../call-number/read';
import type { LabelSheet } from './labels';

export interface FittedLabel {
  lines: string[];
  /** Of the type, in millimetres. */
  size: number;
  /** It fits only in type too small to read on a shelf. */
  isTiny: boolean;
}

type LabelSize = Pick<LabelSheet, 'width' | 'height'>;

const MARGIN_MM = 1.2;
// Of a monospaced letter, in its own size.
const LETTER_WIDTH = 0.61;
export const LINE_HEIGHT = 1.12;
const [LARGEST_MM, COMFORTABLE_MM, SMALLEST_MM] = [4.6, 2.8, 2];

/** The signs that only part one element from the next, which a new line does as well. */
const SEPARATORS = /[\s/|,;:._·–—-]/g;

/** An LC class has its letters on a line, its number on the next and each cutter on its own, with its full stop. */
function linesOf({ kind, before, text }: Element, isLc: boolean): string[] {
  if (!isLc) return [text];
  if (kind === 'class') return text.replace(/^(\p{L}+)\s*(?=\d)/u, '$1\n').split('\n');
  const isCutter = kind === 'topic' || kind === 'mark';
  return [isCutter && before.endsWith('.') ? `.${text}` : text];
}

/** Every word and sign as written, less the separators where a line ends. */
export function spineLines(callNumber: string): string[] {
  const { elements, scheme, end } = readCallNumber(callNumber.replace(/\s+/g, ' ').trim());
  const lines: string[] = [];
  const close = (signs: string): void => {
    if (signs) lines.push((lines.pop() ?? '') + signs);
  };
  for (const element of elements) {
    const signs = element.before.replace(SEPARATORS, '');
    const closing = lines.length > 0 ? (/^[)\]»”]*/.exec(signs)?.[0] ?? '') : '';
    const [first = '', ...more] = linesOf(element, scheme === 'lc');
    close(closing);
    lines.push(signs.slice(closing.length) + first, ...more);
  }
  close(end.replace(SEPARATORS, ''));
  return lines.length > 0 ? lines : [callNumber.trim()];
}

function sizeOf(lines: string[], { width, height }: LabelSize): number {
  const longest = Math.max(1, ...lines.map(({ length }) => length));
  return Math.min(
    LARGEST_MM,
    (width - 2 * MARGIN_MM) / longest / LETTER_WIDTH,
    (height - 2 * MARGIN_MM) / lines.length / LINE_HEIGHT,
  );
}

/** A long line breaks between words, or else before a number's full stop. */
function broken(line: string, letters: number): string[] {
  if (line.length <= letters) return [line];
  const head = line.slice(0, letters + 1);
  const at = head.includes(' ') ? head.lastIndexOf(' ') : head.search(/\.(?=\d[^.]*$)/);
  return at > 0 ? [line.slice(0, at), ...broken(line.slice(at).trim(), letters)] : [line];
}

/** The lines set for type of this size. The shortest share a line first, since a spine is narrow. */
function setIn(lines: string[], size: number, { width, height }: LabelSize): string[] {
  const letters = Math.floor((width - 2 * MARGIN_MM) / LETTER_WIDTH / size);
  const most = Math.floor((height - 2 * MARGIN_MM) / LINE_HEIGHT / size);
  const set = lines.flatMap((line) => broken(line, letters));
  while (set.length > most) {
    const pairs = set.slice(1).map((line, at) => `${set[at]} ${line}`);
    const shortest = Math.min(letters, ...pairs.map(({ length }) => length));
    const at = pairs.findLastIndex(({ length }) => length === shortest);
    if (at < 0) break;
    set.splice(at, 2, pairs[at] as string);
  }
  return set;
}

export function fitLabel(callNumber: string, label: LabelSize): FittedLabel {
  const natural = spineLines(callNumber);
  let lines = natural;
  for (const wanted of [COMFORTABLE_MM, (COMFORTABLE_MM + SMALLEST_MM) / 2, SMALLEST_MM]) {
    if (sizeOf(lines, label) >= wanted) break;
    const other = setIn(natural, wanted, label);
    if (sizeOf(other, label) > sizeOf(lines, label)) lines = other;
  }
  const size = sizeOf(lines, label);
  return { lines, size, isTiny: size < SMALLEST_MM };
}
