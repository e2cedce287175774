/** One book's whole answer, for a person to look at. */
import type { House } from './house';
import { excerptOf } from './rules/look-up';
import { type Library, ruleOn } from './ruling';
import type { Answer, MarkRequest } from './types';

/** Marks one book. Throws `Refused` rather than guess. */
export function markBook(request: MarkRequest, house: House, library: Library = {}): Answer {
  const { job, marking, write, summary, report, alternatives } = ruleOn(request, house, library);
  const { trace } = job;
  return {
    ...write(),
    profile: house.style.profile,
    table: trace.lookUps[0]?.table.name,
    literature: house.literatureTable && job.literatureTable !== undefined,
    summary,
    steps: trace.steps,
    warnings: trace.warnings,
    alternatives: Array.from(alternatives(), (other) => ({ ...other.write(), reason: other.reason })),
    ...report,
    excerpts: trace.lookUps.map(excerptOf),
    neighbours: job.shelf.around(marking),
  };
}
