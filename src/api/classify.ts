/** The schedule's edge: requests are checked, and answers are worded. */
import { answering, type Options } from './marks';
import { decimalTexts } from '../locales/decimal';
import { translate } from '../locales/language';
import { refuse } from '../text/refusal';
import type { Refusal } from '../notation/types';
import { captionOf, explainNotation, type Part } from '../decimal/explain';
import type { Schedule } from '../decimal/schedule';
import { search } from '../decimal/search';

export interface ClassifyRequest {
  query?: string;
  notation?: string;
}

export interface Candidate {
  notation: string;
  caption: string;
  /** It rests on little: a few of the words, or the title's wording. `warnings` says which. */
  weak: boolean;
  /** What to look at before accepting it. */
  warnings: string[];
}

export interface Classified {
  /** For a query: best first, and empty if the schedule has no class for it. */
  candidates?: Candidate[];
  /** For a notation. */
  parts?: Part[];
  message?: string;
}

const MOST_CANDIDATES = 8;

function candidatesFor(schedule: Schedule, query: string, { language = 'es' }: Options = {}): Candidate[] {
  const text = translate(decimalTexts, language);
  return search(schedule, query)
    .slice(0, MOST_CANDIDATES)
    .map(({ notation, weakness }) => {
      const parts = explainNotation(schedule, notation);
      const warnings = [
        ...(weakness ? [text[weakness]] : []),
        ...(parts.some(({ doubtful }) => doubtful) ? [text.doubtful] : []),
      ];
      return { notation, caption: captionOf(parts), weak: Boolean(weakness), warnings };
    });
}

/** For a book: the best of each subject first, then the title's, then the runners-up, and the weak ones last. */
export function suggestClasses(
  schedule: Schedule,
  texts: (string | undefined)[],
  options?: Options,
): Candidate[] {
  const ranked = texts
    .flatMap((text) =>
      candidatesFor(schedule, text ?? '', options).map((candidate, rank) => ({ candidate, rank })),
    )
    .sort((a, b) => Number(a.candidate.weak) - Number(b.candidate.weak) || a.rank - b.rank)
    .map(({ candidate }) => candidate);
  return ranked
    .filter(({ notation }, at) => ranked.findIndex((other) => other.notation === notation) === at)
    .slice(0, 4);
}

export function classifyWith(
  schedule: Schedule,
  request: ClassifyRequest,
  options: Options = {},
): Classified | Refusal {
  return answering(options, (language) => {
    const { query, notation } = Object(request) as Record<string, unknown>;
    if (typeof notation === 'string' && notation.trim())
      return { parts: explainNotation(schedule, notation) };
    if (typeof query !== 'string' || !query.trim()) return refuse('no-query', {});
    const candidates = candidatesFor(schedule, query, options);
    return { candidates, message: candidates.length > 0 ? undefined : decimalTexts.noClass[language] };
  });
}

/** For one box that takes either. */
export function requestOf(text: string): ClassifyRequest {
  return /^\s*[\d(-][^\p{L}]*$/u.test(text) ? { notation: text } : { query: text };
}
