import { readBody } from './entry/body';
import type { Entry } from './entry/entry';
import { readPerson } from './entry/person';
import { readTitle } from './entry/title';
import { layOut } from './layout';
import { refuse, Refused } from './refusal';
import type { Job, Marking } from './rules/job';
import { place } from './rules/place';
import { pucp } from './rules/pucp';
import { markKey, parseTail } from './shelf/call-number';
import { classAtoms, type ClassNumber, splitPrefix } from './shelf/class-number';
import { tailFilingKey } from './shelf/filing';
import { Shelf, type Shelved } from './shelf/shelf';
import { table1964 } from './table/built-in';
import { Trace, type Variation } from './trace';
import type { Answer, MarkRequest, ShelfItem } from './types';

const NEIGHBOURS = 3;

/** Marks one book. Throws `Refused` rather than guess. */
export function markBook(request: MarkRequest): Answer {
  const classNumber = readClass(request.class);
  const shelf = new Shelf(request, classNumber, request.shelf ?? []);
  const run = (variation: Variation, trace: Trace): Marking =>
    place(startJob(request, shelf, variation, trace), pucp);

  const trace = new Trace();
  const marking = run({}, trace);
  const shelfChecked = reportShelf(request, classNumber, shelf, trace);
  offerRecordMark(request, trace);

  const seen = new Set([markKey(marking.mark, marking.edition)]);
  const alternatives = trace.offers.flatMap(({ reason, variation }) => {
    const other = unlessRefused(() => run(variation(), new Trace()));
    if (!other || seen.has(markKey(other.mark, other.edition))) return [];
    seen.add(markKey(other.mark, other.edition));
    return [{ ...layOut(other, classNumber, request), reason }];
  });
  return {
    ...layOut(marking, classNumber, request),
    summary: trace.summary ?? { code: shelfChecked ? 'free' : 'by-rules', values: { mark: marking.mark } },
    steps: trace.steps,
    warnings: trace.warnings,
    alternatives,
    shelfChecked,
    excerpts: trace.excerpts,
    neighbours: neighbours(shelf, marking),
  };
}

function readClass(text: string | undefined): ClassNumber | undefined {
  if (!text?.trim()) return undefined;
  const classNumber = splitPrefix(text);
  if (!classAtoms(classNumber.number).some((atom) => /[\p{L}\d]/u.test(atom))) refuse('bad-class', { text });
  return classNumber;
}

function startJob(request: MarkRequest, shelf: Shelf, variation: Variation, trace: Trace): Job {
  const { author, authorType = 'person' } = request;
  const title = (): Entry | undefined =>
    variation.title ??
    (request.title?.trim() ? readTitle({ ...request, title: request.title }, trace) : undefined);
  const byTitle = !author?.trim();
  const readEntry = (): Entry => {
    if (!author || byTitle) return title() ?? refuse('no-entry', {});
    return authorType === 'person'
      ? readPerson(author, request.forenameEntry, trace)
      : readBody(author, request, trace);
  };
  return {
    request,
    shelf,
    table: table1964(),
    variation,
    trace,
    entry: variation.entry ?? readEntry(),
    byTitle,
    title,
  };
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
  const [mark] = parseTail(recordMark ?? '').symbols.slice(-1);
  if (mark && /^\p{L}/u.test(mark)) trace.offer('S4', 'in-record', { mark }, () => ({ givenMark: mark }));
}

function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Refused) return undefined;
    throw error;
  }
}

function neighbours({ items }: Shelf, { mark, edition }: Marking): Answer['neighbours'] {
  const key = tailFilingKey({ symbols: mark.split(' '), edition, copy: '999999' });
  const firstCopies = (list: Shelved[]): ShelfItem[] =>
    list
      .filter((shelved, index) => {
        const previous = list[index - 1];
        return (
          !previous ||
          previous.mark !== shelved.mark ||
          previous.tail.edition !== shelved.tail.edition ||
          previous.item.title !== shelved.item.title
        );
      })
      .map(({ item }) => item);
  return {
    before: firstCopies(items.filter(({ filingKey }) => filingKey <= key)).slice(-NEIGHBOURS),
    after: firstCopies(items.filter(({ filingKey }) => filingKey > key)).slice(0, NEIGHBOURS),
  };
}
