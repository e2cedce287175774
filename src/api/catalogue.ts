/** The jobs on a whole collection, for other programs and the command line. */
import { answering, type Options } from './marks';
import { importSentence } from '../locales/findings';
import type { Refusal } from '../notation/types';
import type { Catalogue, Changes, ImportOptions } from '../records/catalogue/catalogue';
import { checkUsable, openCatalogue } from '../records/catalogue/read';
import { type Assignment, type AssignOptions, assignMarks } from '../collection/assign';
import { findFaults, type Finding, findingMaker } from '../collection/audit/audit';
import { listOf } from '../collection/list';

export type { Catalogue, Finding, ImportOptions };

/** Reads CSV, TSV, xlsx, ISO 2709 or MARCXML. */
export function readCatalogue(bytes: Uint8Array, options: Options & ImportOptions = {}): Catalogue | Refusal {
  return answering(options, () => checkUsable(openCatalogue(bytes, options)));
}

export interface RowProblem {
  code: string;
  row: number;
  text: string;
}

export function problemsOf({ problems }: Catalogue, { language = 'es' }: Options = {}): RowProblem[] {
  return problems.map(({ code, row }) => ({ code, row, text: importSentence(code, row, language) }));
}

export function audit(
  catalogue: Catalogue,
  options: Options = {},
): { items: number; findings: Finding[]; problems: RowProblem[] } {
  const list = listOf(catalogue.holdings);
  return {
    items: list.length,
    findings: findFaults(list, options).map(findingMaker(list, options)),
    problems: problemsOf(catalogue, options),
  };
}

export interface AssignedItem extends Omit<Assignment, 'index'> {
  row: number;
  author?: string;
  title?: string;
  callNumber: string;
  status: 'kept' | 'assigned' | 'failed';
}

/** Every item in the file's order. `changes` is for the catalogue's `write`. */
export function assignWith(
  catalogue: Catalogue,
  options: AssignOptions = {},
): { items: AssignedItem[]; problems: RowProblem[]; changes: Changes } {
  const list = listOf(catalogue.holdings);
  const assigned = new Map(assignMarks(list, options).map(({ index, ...assignment }) => [index, assignment]));
  const items = list.map(({ index, mark, holding: { row, author, title, callNumber } }): AssignedItem => {
    const assignment = assigned.get(index);
    const status = !assignment ? 'kept' : assignment.error ? 'failed' : 'assigned';
    return { row, author, title, callNumber, mark: mark || undefined, status, warnings: [], ...assignment };
  });
  return {
    items,
    problems: problemsOf(catalogue, options),
    changes: changesOf([...assigned].map(([index, assignment]) => ({ index, ...assignment }))),
  };
}

export function changesOf(assignments: Assignment[]): Changes {
  return new Map(
    assignments.flatMap(({ index, callNumber, classPart = '', itemPart = '' }) =>
      callNumber ? [[index, { callNumber, classPart, itemPart }]] : [],
    ),
  );
}
