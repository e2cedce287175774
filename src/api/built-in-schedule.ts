/** For the library and the command line. The extension fetches the same files when it first needs them. */
import scheduleTsv from '../../data/decimal/schedule.tsv?raw';
import synonymsTsv from '../../data/decimal/synonyms.tsv?raw';
import type { Options } from './marks';
import type { Refusal } from '../notation/types';
import { type Classified, type ClassifyRequest, classifyWith } from './classify';
import { readSchedule, type Schedule } from '../decimal/schedule';

let schedule: Schedule | undefined;

export const builtInSchedule = (): Schedule => (schedule ??= readSchedule(scheduleTsv, synonymsTsv));

/** Suggests classes of the 1926 schedule for a `query`, or explains a `notation`. */
export function classify(request: ClassifyRequest, options?: Options): Classified | Refusal {
  return classifyWith(builtInSchedule(), request, options);
}
