/** From a request to the job that the rules work on. */
import { isLiterature } from '../call-number/class-kinds';
import type { ClassNumber } from '../call-number/class-number';
import { Shelf } from '../shelf/shelf';
import { ShelfView } from '../shelf/view';
import { refuse, unlessRefused } from '../text/refusal';
import type { Entry } from './entry/entry';
import { readHeading } from './entry/heading';
import { castRoles } from './entry/subject';
import { readTitle } from './entry/title';
import { followHabits } from './follow/habits';
import { asLibraryReads } from './follow/particles';
import type { House } from './house';
import type { Job } from './rules/job';
import { findRelatives } from './rules/same-book';
import { Trace, type Variation } from './trace';
import type { MarkRequest, ShelfItem } from './types';

/** What is known of the library, beyond its settings. */
export interface Library {
  /** Instead of the request's. */
  shelf?: Shelf;
  /** Items of the shelf to leave out. */
  without?: ReadonlySet<ShelfItem>;
}

const NOBODY: Entry = { label: '', surnames: [], forenames: [], isPerson: false };

/** What holds for a book whichever way its rules are varied. */
type Setting = Pick<
  Job,
  'request' | 'roles' | 'house' | 'style' | 'shelf' | 'hasShelf' | 'relatives' | 'following'
>;

export function settingOf(
  given: MarkRequest,
  classNumber: ClassNumber | undefined,
  house: House,
  library: Library,
): Setting {
  const request = Object.assign({}, given, {
    nameOrder: given.nameOrder ?? house.library?.nameOrder,
    ownNumber: given.ownNumber ?? (classNumber && house.standsForAuthor(classNumber.number)),
  });
  const roles = castRoles(request, house.style.profile);
  const whole = library.shelf ?? new Shelf(request.shelf);
  const section = whole.section(classNumber?.number ?? '', house.table().alphabet);
  const shelf = new ShelfView(whole, section, request, roles.heading, library.without);
  const relatives = findRelatives(request, roles, shelf);
  const sameBook = [...relatives.copies, ...relatives.otherEditions];
  const following = request.follow
    ? followHabits(house, shelf, classNumber, sameBook, house.library?.layout)
    : undefined;
  const hasShelf = library.shelf !== undefined || request.shelf !== undefined;
  return {
    request,
    roles,
    house,
    style: following?.style ?? house.style,
    shelf,
    hasShelf,
    relatives,
    following,
  };
}

/** A rule that is tried aside has a trace of its own, and the steps of reading go to whichever asks. */
function oncePerTrace(read: (trace: Trace) => Entry | undefined): (this: Job) => Entry | undefined {
  const known = new Map<Trace, Entry | undefined>();
  return function () {
    if (!known.has(this.trace)) known.set(this.trace, read(this.trace));
    return known.get(this.trace);
  };
}

export function startJob(setting: Setting, variation: Variation): Job {
  const { roles, house, style, shelf, hasShelf, relatives, following } = setting;
  const { ownNumber = setting.request.ownNumber } = variation;
  const request = { ...setting.request, ownNumber };
  const trace = new Trace();
  const readOwnTitle = (on: Trace): Entry | undefined => {
    const { title, language, nonFiling } = request;
    return title?.trim() ? readTitle({ title, language, nonFiling }, on) : undefined;
  };
  const job: Job = {
    request,
    roles,
    house,
    style,
    shelf,
    hasShelf,
    relatives,
    following,
    variation,
    trace,
    entry: NOBODY,
    byTitle: !roles.heading,
    title: oncePerTrace((on) => variation.title ?? readOwnTitle(on)),
    writer: oncePerTrace((on) => roles.writer && readHeading(roles.writer, style, on.aside())),
    table: variation.printed ? house.printedTable() : house.table(),
  };
  job.entry = entryOf(job);
  if (!ownNumber && house.literatureTable && usesLiterature(request, variation, trace))
    job.literatureTable = house.literatureTable();
  return job;
}

function entryOf(job: Job): Entry {
  const { request, roles, style, variation, trace } = job;
  const heading = (on: Trace): Entry | undefined =>
    roles.heading && asLibraryReads(readHeading(roles.heading, style, on), style, on);
  if (variation.entry) return variation.entry;
  // Under the author's own class his name plays no part, so it need not even be readable.
  if (request.ownNumber) return unlessRefused(() => heading(trace.aside())) ?? NOBODY;
  return heading(trace) ?? job.title() ?? refuse('no-entry', {});
}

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
