/** A library's file, read for the jobs on a whole collection. */
import { answering, type Options } from './marks';
import type { Practice } from '../collection/list';
import { houseOf } from '../house/house';
import { NO_SETTINGS } from '../house/settings';
import { importSentence } from '../locales/findings';
import type { Refusal } from '../notation/types';
import type { Catalogue, ImportOptions } from '../records/catalogue/catalogue';
import { checkUsable, openCatalogue } from '../records/catalogue/read';

export type { Catalogue, ImportOptions };

/** Reads CSV, TSV, xlsx, ISO 2709 or MARCXML. */
export function readCatalogue(bytes: Uint8Array, options: Options & ImportOptions = {}): Catalogue | Refusal {
  return answering(options, () => checkUsable(openCatalogue(bytes, options)));
}

export function practiceOf({ settings = NO_SETTINGS, catalogue, follow }: Options): Practice {
  const house = houseOf(settings, catalogue);
  return { house, follow: follow ?? house.style.follow ?? false };
}

export interface RowProblem {
  code: string;
  row: number;
  text: string;
}

export function problemsOf({ problems }: Catalogue, { language = 'es' }: Options = {}): RowProblem[] {
  return problems.map(({ code, row }) => ({ code, row, text: importSentence(code, row, language) }));
}
