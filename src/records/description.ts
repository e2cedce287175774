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
}

/** What a record, or a form, says about its book. */
export interface Description {
  book: Omit<MarkRequest, 'class' | 'shelf'>;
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
