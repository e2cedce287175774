import type { Marking } from './rules/job';
import type { ClassNumber } from './shelf/class-number';
import type { MarkRequest, Placement } from './types';

/** Writes a call number and its label. */
export function layOut(
  { mark, edition }: Marking,
  classNumber: ClassNumber | undefined,
  { volume, copy }: MarkRequest,
): Placement {
  const lines = [
    classNumber?.prefix,
    classNumber?.number,
    ...mark.split(' '),
    edition,
    numbered('v.', volume),
    String(copy).trim() === '1' ? undefined : numbered('ej.', copy),
  ].filter((line): line is string => Boolean(line));
  return { mark, callNumber: lines.join(' '), lines };
}

/** A value that brings its own wording ("t. 2") keeps it. */
function numbered(word: string, value: number | string | undefined): string | undefined {
  const text = String(value ?? '').trim();
  return /^(?:\d|[IVXL]+$)/.test(text) ? `${word} ${text}` : text;
}
