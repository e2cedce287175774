import { groupBy } from '../../../text/collections';
import { writeCsv } from '../../../records/sheet/write';
import { type Finding, findingOf } from '../../../api/audit';
import { practiceOf } from '../../../api/catalogue';
import { auditList } from '../../../collection/audit/audit';
import type { Fault, FindingCode } from '../../../collection/audit/fault';
import { unclassedIn } from '../../../collection/list';
import type { Session } from './session';

export interface AuditSummary {
  unclassed: number;
  counts: Partial<Record<FindingCode, number>>;
  clusters: { classes: string; clashes: number; others: number }[];
}

export interface FindingFilter {
  code?: FindingCode;
  classes?: string;
}

const MOST_CLUSTERS = 10;

/** `QA76` for an LC class, and the hundreds and tens for a decimal one. */
const clusterOf = ({ items: [item] }: Fault): string =>
  /^[A-Z]+ ?\d+|^\d{1,3}/i
    .exec(item?.classNumber ?? '')?.[0]
    .replace(' ', '')
    .toUpperCase() ?? '';

/** Judging the marks that the list has. */
export class AuditJobs {
  private faults: Fault[] = [];
  private shownFaults: Fault[] = [];
  private findingOf?: (fault: Fault) => Finding;

  constructor(private readonly session: Session) {}

  audit(): AuditSummary {
    const { list, options, progress } = this.session;
    const audited = auditList(list, practiceOf(this.session.list, options), progress);
    this.faults = audited.faults;
    this.findingOf = (fault) => findingOf(fault, audited, options.language ?? 'es');
    const clusters = [...groupBy(this.faults, clusterOf)].map(([classes, faults]) => {
      const clashes = faults.filter(({ code }) => code === 'clash').length;
      return { classes, clashes, others: faults.length - clashes };
    });
    return {
      unclassed: unclassedIn(list).size,
      counts: Object.fromEntries(
        [...groupBy(this.faults, ({ code }) => code)].map(([code, faults]) => [code, faults.length]),
      ),
      clusters: clusters.sort((a, b) => b.clashes + b.others - a.clashes - a.others).slice(0, MOST_CLUSTERS),
    };
  }

  filterFindings({ code, classes }: FindingFilter): number {
    this.shownFaults = this.faults.filter(
      (fault) => (!code || fault.code === code) && (classes === undefined || clusterOf(fault) === classes),
    );
    return this.shownFaults.length;
  }

  /** Proposals are made as they are first seen, which keeps a long audit quick. */
  findings(from: number, to: number): Finding[] {
    return this.findingOf ? this.shownFaults.slice(from, to).map(this.findingOf) : [];
  }

  exportFindings(headings: string[]): Uint8Array<ArrayBuffer> {
    const rows = this.shownFaults.flatMap((_fault, at) => {
      this.session.progress(at, this.shownFaults.length);
      return this.findings(at, at + 1).map(({ callNumber, rows: where, reason, proposal }) => [
        callNumber,
        where.join(' '),
        reason,
        proposal?.callNumber ?? '',
        proposal?.rows.join(' ') ?? '',
      ]);
    });
    return writeCsv([headings, ...rows]);
  }
}
