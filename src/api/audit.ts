/** The audit, worded. */
import { printElements } from '../call-number/call-number';
import { type Audit, auditList, mapFaults } from '../collection/audit/audit';
import type { Copies, Fault, FindingCode } from '../collection/audit/fault';
import { changesFor, copiesThatChange, type Moving, sharedText } from '../collection/audit/changes';
import { listOf, rowsOf, unclassedIn } from '../collection/list';
import { findingSentence } from '../locales/findings';
import type { Language } from '../locales/language';
import { explainNote } from '../locales/notation/explain';
import type { Catalogue, Changes } from '../records/catalogue/catalogue';
import { practiceOf, problemsOf, type RowProblem } from './catalogue';
import type { Options } from './marks';

/** A free mark for one book. */
interface Proposal {
  mark: string;
  /** With a volume or copy only if all its rows have the same. */
  callNumber: string;
  rows: number[];
  /** Each copy's whole call number. */
  items: { row: number; sheet?: string; from: string; to: string }[];
  warnings: string[];
}

export interface Finding {
  code: FindingCode;
  /** A clash sends a reader to the wrong book; a minor finding is only untidy. */
  severity: 'serious' | 'notable' | 'minor';
  callNumber: string;
  rows: number[];
  /** Of a workbook, where each sheet counts its own rows. */
  sheets?: string[];
  reason: string;
  /** Absent when the rules can give none, or when an earlier finding has the proposal for these rows. */
  proposal?: Proposal;
  /** Where more than one book must move. */
  moreProposals?: Proposal[];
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

function proposalFor(book: Copies, { propose, bench }: Audit, language: Language): Proposal[] {
  const proposed = propose(book);
  if (!proposed) return [];
  const changed = copiesThatChange({ book, marking: proposed }, bench.places);
  return [
    {
      mark: proposed.mark,
      callNumber: sharedText(changed.map(({ to }) => to)),
      rows: rowsOf(changed.map(({ listed }) => listed)),
      items: changed.map(({ listed: { holding }, text }) => ({
        row: holding.row,
        sheet: holding.sheet,
        from: holding.callNumber,
        to: text,
      })),
      warnings: proposed.warnings?.map((warning) => explainNote(warning, language)) ?? [],
    },
  ];
}

export function findingOf(fault: Fault, audited: Audit, language: Language): Finding {
  const { code, items, moved, shown, reason, values } = fault;
  const [proposal, ...more] = moved.flatMap((book) => proposalFor(book, audited, language));
  return {
    code,
    severity: SEVERITY[code],
    callNumber:
      shown.copy === undefined
        ? shown.holding.callNumber
        : printElements(shown.elements.filter(({ kind }) => kind !== 'copy')),
    rows: rowsOf(items),
    ...(shown.holding.sheet && { sheets: [...new Set(items.flatMap(({ holding }) => holding.sheet ?? []))] }),
    reason: findingSentence(reason, values, language),
    proposal,
    ...(more.length > 0 && { moreProposals: more }),
  };
}

/** The faults that send a reader to the wrong book, or to none. */
const NEED_NO_REVIEW: FindingCode[] = ['clash', 'malformed'];

/** `changes` gives the proposals for duplicates and malformed marks, for the catalogue's `write`. */
export function auditWithChanges(
  catalogue: Catalogue,
  options: Options,
): { report: Audited; changes(): Changes } {
  const list = listOf(catalogue.holdings);
  const audited = auditList(list, practiceOf(list, options));
  const report = {
    items: list.length,
    unclassed: unclassedIn(list).size,
    findings: mapFaults(audited, (fault) => findingOf(fault, audited, options.language ?? 'es')),
    problems: problemsOf(catalogue, options),
  };
  const movings = (): Moving[] =>
    audited.faults
      .filter(({ code }) => NEED_NO_REVIEW.includes(code))
      .flatMap(({ moved }) => moved)
      .flatMap((book) => {
        const marking = audited.propose(book);
        return marking ? { book, marking } : [];
      });
  return { report, changes: () => changesFor(movings(), audited.bench.places) };
}

export function audit(catalogue: Catalogue, options: Options = {}): Audited {
  return auditWithChanges(catalogue, options).report;
}
