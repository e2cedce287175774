/** What the rules decide for one book. Work on a whole list needs no more; `markBook` adds what a person is shown. */
import { judgeOwnNumber } from '../call-number/class-kinds';
import { classAtoms, type ClassNumber, readClass } from '../call-number/class-number';
import { readTail } from '../call-number/tail';
import { type Marking, markingKey } from '../call-number/write';
import { refuse, unlessRefused } from '../text/refusal';
import { entryWords } from './entry/entry';
import { numberingFor } from './follow/copies';
import { savedAsWritten, savedRunningNumber } from './follow/saved';
import type { House } from './house';
import { layOut, placementOf } from './layout';
import type { Note, Step } from './notes';
import type { Code } from './rules/code';
import type { Job } from './rules/job';
import { malaga1947 } from './rules/malaga/code';
import { place } from './rules/place';
import { pucp } from './rules/pucp';
import { byTitleInitial } from './rules/title-initial';
import { type Report, reportShelf } from './shelf-report';
import { type Library, settingOf, startJob } from './start-job';
import type { Trace, Variation } from './trace';
import type { MarkRequest, Placement } from './types';

export type { Library };

const CODES = { 'pucp-2002': pucp, 'malaga-1947': malaga1947 };

interface OtherRuling {
  reason: Step;
  marking: Marking;
  write(): Placement;
}

export interface Ruling {
  /** Its trace has the steps and warnings. */
  job: Job;
  marking: Marking;
  write(): Placement;
  summary: Note;
  report: Report;
  /** Each runs the rules again, and only when it is asked for. */
  alternatives(): Generator<OtherRuling>;
}

/** Throws `Refused` rather than guess. */
export function ruleOn(request: MarkRequest, house: House, library: Library): Ruling {
  const classNumber = checkedClass(request.class);
  const setting = settingOf(request, classNumber, house, library);
  const job = startJob(setting, {});
  const { trace } = job;
  const marking = place(job, codeFor(job));
  const runningNumber = job.following && savedRunningNumber(job);
  if (runningNumber) {
    trace.decide('L3', 'kept', { mark: placementOf(runningNumber).callNumber });
    trace.offer('L3', 'relabel', {}, () => ({}));
  }
  const saved = runningNumber ?? (job.following && savedAsWritten(job, marking, classNumber));
  const write = saved
    ? () => placementOf(saved, saved.mark || saved.rest)
    : writer(job, marking, classNumber);
  const report = reportShelf(job, classNumber);
  noteOwnNumber(job);
  offerRecordMark(request, trace);
  offerSubject(job);

  const jobWith = (variation: Variation): Job => {
    const { kind } = variation;
    return startJob(kind ? settingOf({ ...request, kind }, classNumber, house, library) : setting, variation);
  };
  const given = runningNumber ? undefined : marking;
  return {
    job,
    marking,
    write,
    summary: trace.summary ?? plainSummary(marking, report),
    report,
    alternatives: () => otherRulings(trace, given, jobWith, classNumber),
  };
}

/** Whatever else leads to the rules' mark, what matters of it is that it needs a new label. Unlikely ones come last. */
const rankOf = ({ code, quiet }: Step): number => (code === 'relabel' ? 0 : quiet ? 2 : 1);

/** The trace's offers that lead to a marking of their own. */
function* otherRulings(
  { offers }: Trace,
  given: Marking | undefined,
  jobWith: (variation: Variation) => Job,
  classNumber: ClassNumber | undefined,
): Generator<OtherRuling> {
  const seen = new Set(given ? [markingKey(given)] : []);
  for (const { reason, variation } of offers.toSorted((a, b) => rankOf(a.reason) - rankOf(b.reason))) {
    const job = unlessRefused(() => jobWith(variation()));
    const marking = job && unlessRefused(() => place(job, codeFor(job)));
    if (!marking || seen.has(markingKey(marking))) continue;
    seen.add(markingKey(marking));
    yield { reason, marking, write: () => writer(job, marking, classNumber)() };
  }
}

const plainSummary = ({ mark }: Marking, { shelfChecked, compared }: Report): Note =>
  shelfChecked
    ? { code: 'free', values: { mark, count: String(compared) } }
    : { code: 'by-rules', values: { mark } };

/** Its steps go to the trace at once. The text is left for whoever needs it, which an audit does not. */
function writer(job: Job, marking: Marking, classNumber: ClassNumber | undefined): () => Placement {
  const { following, request, style, trace } = job;
  if (following?.example && classNumber) trace.step('L1', 'layout-followed', { example: following.example });
  const numbering = following ? numberingFor(job, marking, following) : request;
  return () => layOut(marking, classNumber, numbering, style);
}

function checkedClass(text: string | undefined): ClassNumber | undefined {
  if (!text?.trim()) return undefined;
  const classNumber = readClass(text);
  if (!classAtoms(classNumber.number).some((atom) => /[\p{L}\d]/u.test(atom))) refuse('bad-class', { text });
  return classNumber;
}

function codeFor({ style, byTitle }: Job): Code {
  const code = CODES[style.profile];
  return byTitle && style.titleEntry === 'initial' ? { ...code, ...byTitleInitial } : code;
}

/** Only the cataloguer can settle it, but a class like an author's own must not pass in silence. */
function noteOwnNumber({ request, roles, entry, byTitle, trace, style }: Job): void {
  if (request.ownNumber !== undefined || byTitle || !request.class) return;
  if (
    judgeOwnNumber(request.class, entryWords(entry).join(' '), {
      title: request.title,
      isSubject: roles.isAbout,
    }) === 'no'
  )
    return;
  const rule = CODES[style.profile].rules.ownNumber;
  trace.warn(rule, 'perhaps-own-number', { class: request.class, name: entry.label });
  trace.offer(rule, 'as-own-number', {}, () => ({ ownNumber: true }));
}

/** A subject alone does not make a book one about him, but the cataloguer may know that it is. */
function offerSubject({ request, trace }: Job): void {
  const { kind = 'work', about } = request;
  if (kind === 'work' && about?.trim() && !request.ownNumber)
    trace.offer('P8A', 'as-about', { subject: about.trim() }, () => ({ kind: 'biography' }));
}

function offerRecordMark({ recordMark }: MarkRequest, trace: Trace): void {
  if (!recordMark) return;
  const mark = readTail(recordMark, 0).findLast(({ kind }) => kind === 'mark')?.value;
  if (mark && /^\p{L}/u.test(mark)) trace.offer('S4', 'in-record', { mark }, () => ({ givenMark: mark }));
}
