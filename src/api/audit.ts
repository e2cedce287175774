/** The audit, worded. */
import { printElements } from '../call-number/call-number';
import { type Audit, auditList } from '../collection/audit/audit';
import type { Proposal } from '../collection/audit/propose';
import type { Fault, FindingCode } from '../collection/audit/checks';
import { type Listed, listOf, rowsOf, unclassedIn } from '../collection/list';
import { findingSentence } from '../locales/findings';
import type { Catalogue } from '../records/catalogue/catalogue';
import { practiceOf, problemsOf, type RowProblem } from './catalogue';
import type { Options } from './marks';

export interface Finding {
  code: FindingCode;
  /** A clash sends a reader to the wrong book; a minor finding is only untidy. */
  severity: 'serious' | 'notable' | 'minor';
  callNumber: string;
  rows: number[];
  reason: string;
  /** A free mark for the items in `rows`. Absent when the rules can give none. */
  proposal?: Proposal;
}

export interface Audited {
  items: number;
  /** How many items are of collections shelved with no class or mark, and were left alone. */
  unclassed: number;
  findings: Finding[];
  problems: RowProblem[];
}

const SEVERITY: Record<FindingCode, Finding['severity']> = {
  clash: 'serious',
  malformed: 'notable',
  'split-author': 'notable',
  'out-of-order': 'minor',
  'off-table': 'minor',
  edition: 'minor',
};

/** Words a fault and proposes its mark, when it is first asked for. */
export function findingMaker({ propose }: Audit, options: Options): (fault: Fault) => Finding {
  const made = new WeakMap<Fault, Finding>();
  return (fault) => {
    const { code, items, moved, reason, values } = fault;
    const [listed] = (code === 'clash' || code === 'edition' ? items : moved) as [Listed];
    const finding = made.get(fault) ?? {
      code,
      severity: SEVERITY[code],
      callNumber:
        listed.copy === undefined
          ? listed.holding.callNumber
          : printElements(listed.elements.filter(({ kind }) => kind !== 'copy')),
      rows: rowsOf(items),
      reason: findingSentence(reason, values, options.language ?? 'es'),
      proposal: propose(fault),
    };
    made.set(fault, finding);
    return finding;
  };
}

export function audit(catalogue: Catalogue, options: Options = {}): Audited {
  const list = listOf(catalogue.holdings);
  const audited = auditList(list, practiceOf(list, options));
  return {
    items: list.length,
    unclassed: unclassedIn(list).size,
    findings: audited.faults.map(findingMaker(audited, options)),
    problems: problemsOf(catalogue, options),
  };
}
