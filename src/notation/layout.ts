import {
  type CallNumber,
  classPart,
  itemPart,
  labelLines,
  printCallNumber,
} from '../call-number/call-number';
import type { ClassNumber } from '../call-number/class-number';
import { type Layout, type Marking, type Numbering, writeCallNumber } from '../call-number/write';
import type { Placement } from './types';

export function placementOf(callNumber: CallNumber, mark = callNumber.mark): Placement {
  return {
    mark,
    callNumber: printCallNumber(callNumber),
    classPart: classPart(callNumber),
    itemPart: itemPart(callNumber),
    lines: labelLines(callNumber),
    ...(callNumber.copy !== undefined && { copy: callNumber.copy }),
  };
}

/** Writes a call number and its label. A class with no prefix takes the library's. */
export function layOut(
  marking: Marking,
  classNumber: ClassNumber | undefined,
  numbering: Numbering,
  layout: Layout & { prefix: string },
): Placement {
  const prefixed = classNumber?.prefix
    ? classNumber
    : classNumber && { ...classNumber, prefix: layout.prefix.trim(), separator: undefined };
  return placementOf(writeCallNumber(prefixed, marking, numbering, layout), marking.mark);
}
