/** Bulk marks, worded. */
import { assignMarks, type Marked } from '../collection/assign';
import { type Listed, listOf, type Progress, unclassedIn } from '../collection/list';
import type { Schedule } from '../decimal/schedule';
import type { Language } from '../locales/language';
import { explainNote, explainRefusal } from '../locales/notation/explain';
import { listTexts } from '../locales/ui/list';
import type { Placement, Refusal } from '../notation/types';
import type { Catalogue, Changes } from '../records/catalogue/catalogue';
import { Refused } from '../text/refusal';
import { practiceOf, problemsOf, type RowProblem } from './catalogue';
import { type Candidate, suggestClasses } from './classify';
import type { Options } from './marks';

export interface Assignment extends Partial<Placement>, Partial<Refusal> {
  index: number;
  /** What happened, in one line, and what deserves a look. */
  summary?: string;
  warnings: string[];
  /** For a book with no class, where the library uses the 1926 schedule. */
  suggestions?: Candidate[];
}

export interface AssignOptions extends Options {
  /** The classes picked for books that have none, by the item's position from 0. */
  classes?: ReadonlyMap<number, string>;
  /** Given only where the library uses it. */
  schedule?: Schedule;
}

export interface AssignedItem extends Omit<Assignment, 'index'> {
  row: number;
  author?: string;
  title?: string;
  callNumber: string;
  status: 'kept' | 'assigned' | 'failed';
}

export interface Assigned {
  /** Every item, in the file's order. */
  items: AssignedItem[];
  /** How many items are of collections shelved with no class or mark, and were left alone. */
  unclassed: number;
  problems: RowProblem[];
  /** For the catalogue's `write`. */
  changes: Changes;
}

/** One for each book of the list that has no mark. */
export function assignmentsOf(
  list: readonly Listed[],
  options: AssignOptions,
  progress?: Progress,
): Assignment[] {
  const { language = 'es', classes } = options;
  return assignMarks(list, { ...practiceOf(list, options), classes, progress }).map(({ listed, result }) => ({
    index: listed.index,
    suggestions: suggestionsFor(listed, options),
    ...(result instanceof Refused
      ? { warnings: [], ...explainRefusal(result, language) }
      : worded(result, language)),
  }));
}

function worded(
  { summary, warnings, doubts, ...placement }: Marked,
  language: Language,
): Omit<Assignment, 'index'> {
  return {
    ...placement,
    summary: explainNote(summary, language),
    warnings: [
      ...warnings.map((warning) => explainNote(warning, language)),
      ...doubts.map(({ code, value }) => listTexts[code][language](value)),
    ],
  };
}

function suggestionsFor({ classNumber, holding }: Listed, options: AssignOptions): Candidate[] | undefined {
  if (!options.schedule || classNumber || holding.class) return undefined;
  return suggestClasses(options.schedule, [...(holding.subjects?.split(';') ?? []), holding.title], options);
}

export function assignWith(catalogue: Catalogue, options: AssignOptions = {}): Assigned {
  const list = listOf(catalogue.holdings);
  const assignments = assignmentsOf(list, options);
  const assigned = new Map(assignments.map(({ index, ...assignment }) => [index, assignment]));
  const items = list.map(({ index, mark, holding: { row, author, title, callNumber } }): AssignedItem => {
    const assignment = assigned.get(index);
    const status = !assignment ? 'kept' : assignment.error ? 'failed' : 'assigned';
    return { row, author, title, callNumber, mark: mark || undefined, status, warnings: [], ...assignment };
  });
  return {
    items,
    unclassed: unclassedIn(list).size,
    problems: problemsOf(catalogue, options),
    changes: changesOf(assignments),
  };
}

export function changesOf(assignments: Assignment[]): Changes {
  return new Map(
    assignments.flatMap(({ index, callNumber, classPart = '', itemPart = '' }) =>
      callNumber ? [[index, { callNumber, classPart, itemPart }]] : [],
    ),
  );
}
