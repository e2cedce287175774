import { readClass } from '../call-number/class-number';
import type { MarkRequest } from '../notation/types';
import type { KindEvidence } from './work-kind';

export type ClassScheme = 'dewey' | 'lc' | 'udc' | 'local';

export interface RecordClass {
  scheme: ClassScheme;
  number: string;
  /** Where the record has it: `082`. */
  source: string;
  /** The item part that the record gives beside it. */
  mark?: string;
  /** It is in a field for the library's own call number, which outranks a class that came with the record. */
  isOwn?: boolean;
  /** The field's place in the record. */
  field?: number;
}

/** What a record, or a form, says about its book. */
export interface Description {
  book: Omit<MarkRequest, 'class' | 'shelf'>;
  /** The library's own first. */
  classes: RecordClass[];
  evidence?: KindEvidence;
  /** The scheme that the record says it is shelved by. */
  scheme?: ClassScheme;
}

const SOURCE_CODES: Record<string, ClassScheme> = { ddc: 'dewey', lcc: 'lc', udc: 'udc' };

/** From a MARC classification source code. */
export function schemeOf(code: string | undefined): ClassScheme | undefined {
  return code?.trim() ? (SOURCE_CODES[code.trim().toLowerCase()] ?? 'local') : undefined;
}

/** A local field says nothing of its scheme, but its number does; and so does an LC number in Dewey's field. */
export function shapeOf({ scheme, number }: RecordClass): ClassScheme {
  const shape = readClass(number).scheme;
  const isPlainlyLc = shape === 'lc' && !/^\p{L} ?\d{3}(?!\d)/u.test(readClass(number).number);
  if (scheme === 'dewey') return isPlainlyLc ? 'lc' : scheme;
  const hasKnownShape = shape === 'lc' || (shape === 'dewey' && /^\d{3}/.test(readClass(number).number));
  return scheme === 'local' && hasKnownShape ? shape : scheme;
}

/** The class that the book is shelved by: in the first of these schemes that the record has, or else its first. */
export function shelvingClass(
  classes: RecordClass[],
  ...schemes: (ClassScheme | undefined)[]
): RecordClass | undefined {
  const inScheme = (scheme: ClassScheme | undefined): RecordClass | undefined =>
    classes.find((found) => shapeOf(found) === scheme) ?? classes.find((found) => found.scheme === scheme);
  return schemes.map(inScheme).find(Boolean) ?? classes[0];
}

/** Their $b is LC's own cutter, and no mark of this library. */
export const isLcField = ({ source }: RecordClass): boolean => source === '050' || source === '680';
