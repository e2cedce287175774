/** A library's file, read for the jobs on a whole collection. */
import { answering, type Options } from './marks';
import { importSentence } from '../locales/findings';
import type { Refusal } from '../notation/types';
import type { Catalogue, ImportOptions } from '../records/catalogue/catalogue';
import { checkUsable, openCatalogue } from '../records/catalogue/read';

export type { Catalogue, ImportOptions };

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
