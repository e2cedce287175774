/** A record's call number stands for all its items, so it names no copy, and a volume only if the record is of one. */
import { callNumberOf, itemPart, labelLines, printCallNumber } from '../call-number/call-number';
import { readInClass } from '../call-number/read';
import type { Answer, MarkRequest, Placement } from '../notation/types';

const COPY_RULE = 'L2';

export function forRecord(answer: Answer, request: MarkRequest): Answer {
  const unnumbered = <Placed extends Placement>(placed: Placed): Placed => {
    const read = readInClass(placed.callNumber, placed.classPart);
    if (!read) return placed;
    const kept = read.elements.filter(({ kind }) => kind !== 'copy' && (kind !== 'volume' || request.volume));
    if (kept.length === read.elements.length) return placed;
    const whole = callNumberOf(kept, read.scheme);
    return {
      ...placed,
      callNumber: printCallNumber(whole),
      itemPart: itemPart(whole),
      lines: labelLines(whole),
    };
  };
  return {
    ...unnumbered(answer),
    alternatives: answer.alternatives.map(unnumbered),
    steps: answer.steps.filter(({ rule }) => rule !== COPY_RULE),
    warnings: answer.warnings.filter(({ rule }) => rule !== COPY_RULE),
  };
}
