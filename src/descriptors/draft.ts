import type { DoubtCode, RuleId } from './codes';
import { fold } from '../text/spelling';
import type { DescriptorNote } from './types';

export function keyOf(text: string): string {
  const folded = fold(text);
  // Unicode classes are several times slower, and a bulk run makes many keys.
  return folded.replace(/^[ -~ñ]*$/.test(folded) ? /[^a-zñ\d]+/g : /[^\p{L}\d]+/gu, ' ').trim();
}

/** A descriptor in the making, with the record of each rule that touched it. */
export class Draft {
  /** Each rule applied, and whether it changed the text. */
  readonly rules = new Map<RuleId, boolean>();
  readonly doubts: { rule: RuleId; code: DoubtCode; value: string; field?: DescriptorNote['field'] }[] = [];
  readonly alternatives: string[] = [];
  heading?: string;

  /** `home` is the code of the institution's country. The manual's is Cuba. */
  constructor(readonly home = 'CU') {}

  cite(rule: RuleId, changed = false): void {
    this.rules.set(rule, changed || (this.rules.get(rule) ?? false));
  }

  /** Gives `after`, and cites the rule if that is a change. */
  apply(rule: RuleId, before: string, after: string): string {
    if (before !== after) this.cite(rule, true);
    return after;
  }

  doubt(rule: RuleId, code: DoubtCode, value = '', field?: DescriptorNote['field']): void {
    this.doubts.push({ rule, code, value, field });
  }
}
