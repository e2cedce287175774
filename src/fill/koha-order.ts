/** Koha lists call numbers by a key of its own (`cn_sort`), which does not always agree with the shelf. */
import { classPart } from '../call-number/call-number';
import { readInClass } from '../call-number/read';
import { markKey } from '../call-number/symbol';
import type { Answer, ShelfItem } from '../notation/types';
import type { ClassScheme } from '../records/description';
import type { Notice } from './types';

const DECIMALS = 15;
const { raw } = String;
// Koha's LC routine has three places after the number, and every letter takes one: Ch23 takes two.
const CUTTER = raw`\s*(?:\.?\s*([A-Z])\s*(\d*))?`;
const LC_SHAPE = new RegExp(
  raw`^([A-Z]{1,3})\s*(?:(\d+)(?:\s*\.\s*(\d+))?)?\s*(\d*)${CUTTER.repeat(3)}(\s.+)?$`,
);

function lcKey(text: string): string {
  const [, letters, whole = '', decimals = '', year, ...more] = LC_SHAPE.exec(text) ?? [];
  if (!letters) return '';
  const cutters = [0, 2, 4].map((at) => (more[at] ?? '') + (more[at + 1] ?? ''));
  const rest = more[6]?.trim().replace(/(?<=\.)\s+(?=\d)/g, '');
  const number = letters + (whole && whole.padStart(4, '0')) + decimals;
  const head = [number, year, ...cutters].filter(Boolean).join(' ');
  return rest ? `${head}  ${rest.replace(/\d+/g, (figures) => figures.padStart(5, '0'))}` : head;
}

function deweyKey(text: string): string {
  const pieces = text
    .replaceAll('/', ' ')
    .replace(/^\p{L}+/u, '$& ')
    .split(/\.|\s+/);
  const [whole, second] = pieces.flatMap((piece, at) => (/^\d+$/.test(piece) ? at : []));
  if (whole !== undefined) {
    const [decimals = ''] = second === whole + 1 ? pieces.splice(second, 1) : [];
    pieces[whole] += `_${decimals.padEnd(DECIMALS, '0').slice(0, DECIMALS)}`;
  }
  return pieces.join('_').replace(/[^\p{L}\d_]/gu, '');
}

/** Empty where Koha's is. */
export function kohaSortKey(callNumber: string, scheme: ClassScheme): string {
  const text = callNumber.trim().toUpperCase();
  if (scheme === 'lc') return lcKey(text.replace(/\s+/g, ' '));
  return scheme === 'dewey' ? deweyKey(text) : text.replace(/\s+/g, '_').replace(/[^\p{L}\d_]/gu, '');
}

/** Its database takes Ñ for N, and puts `_` before figures. */
const asCompared = (key: string): string => key.normalize('NFD').replace(/\p{M}/gu, '').replaceAll('_', '!');

/** What there is to say, if Koha will not list the book between the neighbours that the answer shows. */
export function kohaOrderNotice(answer: Answer, scheme: ClassScheme): Notice | undefined {
  const { callNumber, mark, neighbours } = answer;
  const keyOf = (text: string): string => asCompared(kohaSortKey(text, scheme));
  const notice = (code: Notice['code'], other = ''): Notice => ({
    code,
    values: { other },
    onlyFor: callNumber,
    quiet: true,
  });
  const own = keyOf(callNumber);
  if (!own) return notice('no-sort-key');

  // One that Koha has misplaced already, for a stray space in its class, says nothing about this mark.
  const isLandmark = (other: string): boolean => {
    const read = readInClass(other, answer.classPart);
    if (!read || !keyOf(other) || markKey(read.mark) === markKey(mark)) return false;
    return keyOf(classPart(read)) === keyOf(answer.classPart);
  };
  const landmarks = (items: ShelfItem[]): string[] => items.map((item) => item.callNumber).filter(isLandmark);
  const overtaken = landmarks(neighbours.before).find((other) => keyOf(other) > own);
  if (overtaken) return notice('sorted-before', overtaken);
  const overtaking = landmarks(neighbours.after).findLast((other) => keyOf(other) < own);
  return overtaking ? notice('sorted-after', overtaking) : undefined;
}
