import { type Entry, entryWords } from './entry/entry';
import { readHeading } from './entry/heading';
import { castRoles, type Roles } from './entry/subject';
import { readTitle } from './entry/title';
import type { House } from './house';
import { layOut } from './layout';
import { refuse, unlessRefused } from '../text/refusal';
import type { Code } from './rules/code';
import { type Job, type Marking, markingKey } from './rules/job';
import { malaga1947 } from './rules/malaga/code';
import { place } from './rules/place';
import { pucp } from './rules/pucp';
import { byTitleInitial } from './rules/title-initial';
import { parseTail } from './shelf/call-number';
import { isLiterature, judgeOwnNumber } from '../call-number/class-kinds';
import { classAtoms, type ClassNumber, splitPrefix } from '../call-number/class-number';
import { Shelf } from './shelf/shelf';
import { Trace, type Variation } from './trace';
import type { Answer, MarkRequest } from './types';

const CODES = { 'pucp-2002': pucp, 'malaga-1947': malaga1947 };

/** Marks one book. Throws `Refused` rather than guess. */
export function markBook(given: MarkRequest, house: House): Answer {
  const { style } = house;
  const classNumber = readClass(given.class);
  const request = {
    ...given,
    ownNumber: given.ownNumber ?? (classNumber && house.standsForAuthor(classNumber.number)),
  };
  const roles = castRoles(request);
  const shelf = new Shelf(request, roles.heading, classNumber, request.shelf ?? [], house.table().alphabet);
  const jobFor = (variation: Variation, trace: Trace): Job =>
    startJob(
      { ...request, ownNumber: variation.ownNumber ?? request.ownNumber },
      roles,
      house,
      shelf,
      variation,
      trace,
    );
  const run = (job: Job): Marking => place(job, codeFor(job));

  const trace = new Trace();
  const job = jobFor({}, trace);
  const marking = run(job);
  const shelfChecked = reportShelf(request, classNumber, shelf, trace);
  noteOwnNumber(job);
  offerRecordMark(request, trace);

  const seen = new Set([markingKey(marking)]);
  const alternatives = trace.offers.flatMap(({ reason, variation }) => {
    const other = unlessRefused(() => run(jobFor(variation(), new Trace())));
    if (!other || seen.has(markingKey(other))) return [];
    seen.add(markingKey(other));
    return [{ ...layOut(other, classNumber, request, style), reason }];
  });
  return {
    ...layOut(marking, classNumber, request, style),
    profile: style.profile,
    table: trace.excerpts[0]?.table,
    literature: house.literatureTable && job.literatureTable !== undefined,
    summary: trace.summary ?? { code: shelfChecked ? 'free' : 'by-rules', values: { mark: marking.mark } },
    steps: trace.steps,
    warnings: trace.warnings,
    alternatives,
    shelfChecked,
    excerpts: trace.excerpts,
    neighbours: shelf.around(marking),
  };
}

function readClass(text: string | undefined): ClassNumber | undefined {
  if (!text?.trim()) return undefined;
  const classNumber = splitPrefix(text);
  if (!classAtoms(classNumber.number).some((atom) => /[\p{L}\d]/u.test(atom))) refuse('bad-class', { text });
  return classNumber;
}

function codeFor({ style, byTitle }: Job): Code {
  const code = CODES[style.profile];
  return byTitle && style.titleEntry === 'initial' ? { ...code, ...byTitleInitial } : code;
}

function startJob(
  request: MarkRequest,
  roles: Roles,
  house: House,
  shelf: Shelf,
  variation: Variation,
  trace: Trace,
): Job {
  const { style } = house;
  const once = (read: (trace: Trace) => Entry | undefined): ((this: Job) => Entry | undefined) => {
    // A rule that is tried aside has a trace of its own, and the steps go to whichever asks.
    const known = new Map<Trace, Entry | undefined>();
    return function () {
      if (!known.has(this.trace)) known.set(this.trace, read(this.trace));
      return known.get(this.trace);
    };
  };
  const title = once(
    (on) =>
      variation.title ??
      (request.title?.trim() ? readTitle({ ...request, title: request.title }, on) : undefined),
  );
  const writer = once((on) => roles.writer && readHeading(roles.writer, style, on.aside()));
  const job = {
    request,
    roles,
    house,
    style,
    shelf,
    variation,
    trace,
    title,
    writer,
    table: house.table(),
    byTitle: !roles.heading,
  } as Job;

  // Under the author's own class his name plays no part, so it need not even be readable.
  const heading = (on: Trace): Entry | undefined => roles.heading && readHeading(roles.heading, style, on);
  const named = request.ownNumber ? (unlessRefused(() => heading(trace.aside())) ?? NOBODY) : undefined;
  job.entry = variation.entry ?? named ?? heading(trace) ?? job.title() ?? refuse('no-entry', {});
  if (!request.ownNumber && house.literatureTable && usesLiterature(request, variation, trace))
    job.literatureTable = house.literatureTable();
  return job;
}

const NOBODY: Entry = { label: '', surnames: [], forenames: [], isPerson: false };

/** Subject rule 8 of 1947. */
function usesLiterature(
  { literature, kind, class: classNumber = '' }: MarkRequest,
  variation: Variation,
  trace: Trace,
): boolean {
  const stated = variation.literature ?? literature;
  if (stated !== undefined) return stated;
  const isBiography = kind === 'biography' || kind === 'autobiography';
  const inferred = isBiography || isLiterature(classNumber);
  trace.step(
    'B8',
    isBiography ? 'table-for-biography' : inferred ? 'table-for-literature' : 'table-for-general',
    {},
  );
  return inferred;
}

/** Only the cataloguer can settle it, but a class like an author's own must not pass in silence. */
function noteOwnNumber({ request, entry, byTitle, trace, style }: Job): void {
  if (request.ownNumber !== undefined || byTitle || !request.class) return;
  if (judgeOwnNumber(request.class, entryWords(entry).join(' ')) === 'no') return;
  const rule = CODES[style.profile].rules.ownNumber;
  trace.warn(rule, 'perhaps-own-number', { class: request.class });
  trace.offer(rule, 'as-own-number', {}, () => ({ ownNumber: true }));
}

/** Rule S5. */
function reportShelf(
  request: MarkRequest,
  classNumber: ClassNumber | undefined,
  shelf: Shelf,
  trace: Trace,
): boolean {
  if (!request.shelf) trace.step('S5', 'unchecked', {});
  else if (request.shelfPartial) trace.warn('S5', 'shelf-partial', {});
  else if (!classNumber && request.shelf.length > shelf.items.length)
    trace.warn('S5', 'shelf-without-class', {});
  else if (!trace.warnings.some(({ code }) => code === 'title-needed')) {
    trace.step('S1', 'checked', {});
    return true;
  }
  return false;
}

function offerRecordMark({ recordMark }: MarkRequest, trace: Trace): void {
  if (!recordMark) return;
  const [mark] = parseTail(recordMark).symbols.slice(-1);
  if (mark && /^\p{L}/u.test(mark)) trace.offer('S4', 'in-record', { mark }, () => ({ givenMark: mark }));
}
