import { findingOf } from '../../../api/audit';
import { practiceOf } from '../../../api/catalogue';
import { compareKeys, filingKey } from '../../../call-number/filing';
import { printCallNumber } from '../../../call-number/call-number';
import { changesFor } from '../../../collection/audit/changes';
import { countCopies, type FindingCode } from '../../../collection/audit/fault';
import { bookName } from '../../../collection/audit/sharing';
import { type Listed, unclassedIn } from '../../../collection/list';
import type { Choice, Decisions, Patch } from '../../../collection/review/decisions';
import { readEdit } from '../../../collection/review/edit';
import { neighbourFinder } from '../../../collection/review/neighbours';
import { type Case, Review } from '../../../collection/review/review';
import type { QueuedLabel } from '../../../extension/label-queue';
import type { Language } from '../../../locales/language';
import { reviewTexts } from '../../../locales/ui/review';
import { copiesOf, type Holding } from '../../../records/catalogue/catalogue';
import { rewrite, type Rewritten } from '../../../records/catalogue/rewrite';
import { writeCsv } from '../../../records/sheet/write';
import { groupBy } from '../../../text/collections';
import { editorAddress } from '../koha-list';
import { type CaseCard, cardOf } from './case-card';
import type { Session } from './session';

export interface ReviewSummary {
  /** The copies that have a mark, and those of them that no undismissed finding would move. */
  marked: number;
  sound: number;
  unclassed: number;
  judgedBy: 'printed' | 'own' | 'nothing';
  /** The worst first. */
  kinds: { code: FindingCode; cases: number; pending: number }[];
  acceptedCopies: number;
}

/** What the page must store and show after a decision. */
export interface Decided {
  patch: Patch;
  undoing: Patch;
  /** The labels that a change no longer calls for. */
  staleLabels: string[];
  summary: ReviewSummary;
}

export interface Task extends Pick<Holding, 'row' | 'sheet' | 'serial' | 'barcode' | 'author' | 'title'> {
  from: string;
  to: string;
  copies: number;
  editor?: string;
}

/** Judging the marks that the list has, and reviewing what is proposed for them. */
export class AuditJobs {
  private open?: { review: Review; neighbours: ReturnType<typeof neighbourFinder> };

  constructor(private readonly session: Session) {}

  audit(decisions: Decisions): Pick<Decided, 'patch' | 'summary'> {
    const { list, options, progress, open } = this.session;
    const practice = practiceOf(list, options);
    const review = new Review(list, { ...practice, progress }, decisions, open?.info.origin);
    this.open = { review, neighbours: neighbourFinder(list, practice.house.table().alphabet) };
    return { patch: review.refreshed, summary: this.reviewSummary() };
  }

  /** Proposals are made as they are first seen, which keeps a long audit quick. */
  cases(code: FindingCode, count: number): CaseCard[] {
    const { review, neighbours } = this.opened;
    return this.casesOf(code)
      .slice(0, count)
      .map((one) => cardOf(one, review, neighbours, this.language));
  }

  /** Of one case, or of all of a kind that are undecided. With no choice, the decision is taken back. */
  decide(target: number | FindingCode, choice?: Choice): Decided {
    const { review } = this.opened;
    const cases =
      typeof target === 'number'
        ? review.cases.slice(target, target + 1)
        : this.casesOf(target).filter(({ decision }) => !decision);
    const patch: Patch = {};
    cases.forEach((one, done) => {
      this.session.progress(done, cases.length);
      const decision = choice ? review.decisionFor(one, choice) : null;
      if (decision !== undefined) patch[one.key] = decision;
    });
    return this.applyDecisions(patch);
  }

  acceptEdited(id: number, typed: string): Decided | { problem: string } {
    const { review } = this.opened;
    const one = review.cases[id] as Case;
    const edited = readEdit(typed, one.book, review.audit.bench.places);
    if ('marking' in edited)
      return this.applyDecisions({ [one.key]: review.decisionFor(one, 'accepted', edited.marking) ?? null });
    const { problem, holder } = edited;
    return { problem: reviewTexts[problem][this.language](holder ? bookName(holder) : '') };
  }

  applyDecisions(patch: Patch): Decided {
    const { review } = this.opened;
    const staleLabels = review.cases
      .filter(({ key, decision }) => decision?.marking && Object.hasOwn(patch, key))
      .flatMap(({ book }) => book.flatMap((listed) => this.labelsOf(listed)))
      .map(({ id }) => id);
    return { patch, undoing: review.apply(patch), staleLabels, summary: this.reviewSummary() };
  }

  /** In the order in which the books stand now. */
  workList(): Task[] {
    const info = this.session.open?.info ?? {};
    return this.acceptedInOrder().map(({ listed: { holding }, to }) => {
      const { row, sheet, serial, barcode, author, title, callNumber: from } = holding;
      const editor = editorAddress(info, holding);
      return { row, sheet, serial, barcode, author, title, from, to, copies: copiesOf(holding), editor };
    });
  }

  acceptedLabels(): QueuedLabel[] {
    return this.acceptedInOrder().flatMap(({ listed, to }) => this.labelsOf(listed, to));
  }

  mendedFile(): Rewritten | undefined {
    const { accepted, audit } = this.opened.review;
    return (
      this.session.open && rewrite(this.session.open.catalogue, changesFor(accepted, audit.bench.places))
    );
  }

  exportFindings(headings: string[]): Uint8Array<ArrayBuffer> {
    const { audit } = this.opened.review;
    const rows = audit.faults.flatMap((fault, done) => {
      this.session.progress(done, audit.faults.length);
      const {
        callNumber,
        rows: where,
        sheets,
        reason,
        proposal,
        moreProposals = [],
      } = findingOf(fault, audit, this.language);
      return [proposal, ...moreProposals].map((one) => [
        callNumber,
        `${sheets ? `${sheets.join(', ')}: ` : ''}${where.join(' ')}`,
        reason,
        one?.callNumber ?? '',
        one?.rows.join(' ') ?? '',
      ]);
    });
    return writeCsv([headings, ...rows]);
  }

  exportRows(rows: string[][]): Uint8Array<ArrayBuffer> {
    return writeCsv(rows);
  }

  private get opened(): NonNullable<AuditJobs['open']> {
    if (!this.open) throw new Error('No audit has been made.');
    return this.open;
  }

  private get language(): Language {
    return this.session.options.language ?? 'es';
  }

  private casesOf(code: FindingCode): Case[] {
    return this.opened.review.cases.filter(({ fault }) => fault.code === code);
  }

  private labelsOf(listed: Listed, callNumber?: string): QueuedLabel[] {
    const label = this.session.labelOf(listed, callNumber);
    return Array.from({ length: copiesOf(listed.holding) }, (_copy, at) =>
      at === 0 ? label : { ...label, id: `${label.id}:${at}` },
    );
  }

  private acceptedInOrder(): { listed: Listed; to: string }[] {
    const { accepted, audit } = this.opened.review;
    const { house, places } = audit.bench;
    const filing = { alphabet: house.table().alphabet, bySeries: house.style.bySeries };
    return accepted
      .flatMap(({ book, marking }) =>
        book.map((listed) => ({
          listed,
          to: printCallNumber(places.rewrite(listed, marking)),
          key: filingKey(listed, filing),
        })),
      )
      .sort((a, b) => compareKeys(a.key, b.key));
  }

  private reviewSummary(): ReviewSummary {
    const { cases, accepted, audit } = this.opened.review;
    const { list } = this.session;
    const marked = countCopies(list.filter(({ mark }) => mark));
    const moving = cases.filter(({ decision }) => !decision || decision.marking).flatMap(({ book }) => book);
    const { judge, house } = audit.bench;
    return {
      marked,
      sound: marked - countCopies(moving.filter(({ mark }) => mark)),
      unclassed: unclassedIn(list).size,
      judgedBy: judge.isOtherSystem ? 'nothing' : house.library?.verdict ? 'own' : 'printed',
      kinds: [...groupBy(cases, ({ fault }) => fault.code)].map(([code, ofKind]) => ({
        code,
        cases: ofKind.length,
        pending: ofKind.filter(({ decision }) => !decision).length,
      })),
      acceptedCopies: countCopies(accepted.flatMap(({ book }) => book)),
    };
  }
}
