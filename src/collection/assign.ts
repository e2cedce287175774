import { type Candidate, suggestClasses } from '../api/classify';
import type { Schedule } from '../decimal/schedule';
import type { Options } from '../api/marks';
import { readOwnNumber } from '../notation/own-class';
import { explainRefusal } from '../locales/notation/explain';
import { listTexts } from '../locales/ui/list';
import type { ErrorValues } from '../text/refusal';
import { Refused } from '../text/refusal';
import { splitPrefix } from '../call-number/class-number';
import { fold } from '../text/spelling';
import type { Placement, Refusal } from '../notation/types';
import { houseOf } from '../house/house';
import { NO_SETTINGS } from '../house/settings';
import { findMalformed } from './audit/checks';
import { type Listed, requestFor } from './list';
import { Marker } from './marker';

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
  schedule?: Schedule;
}

const initial = (text = ''): string => fold(text).charAt(0);

export type Progress = (done: number, total: number) => void;

/** Marks each book that has no mark, in the file's order, free against the list and the books marked before it. */
export function assignMarks(
  list: readonly Listed[],
  options: AssignOptions,
  progress?: Progress,
): Assignment[] {
  const marker = new Marker(list, options);
  const house = houseOf(options.settings ?? NO_SETTINGS, options.catalogue);
  const language = options.language ?? 'es';
  const unmarked = list.filter(({ mark }) => !mark);
  return unmarked.map((own, done) => {
    progress?.(done, unmarked.length);
    const { index, holding } = own;
    const classNumber = own.classNumber || (options.classes?.get(index) ?? '');
    const listed = { ...own, classNumber };
    const { schedule } = options;
    const suggestions =
      schedule && !own.classNumber && !holding.class && house.style.classScheme === 'decimal-1926'
        ? suggestClasses(schedule, [...(holding.subjects?.split(';') ?? []), holding.title], options)
        : undefined;
    const refusal = (code: keyof ErrorValues): Assignment => ({
      index,
      warnings: [],
      suggestions,
      ...explainRefusal(new Refused(code, {}), language),
    });
    if (!classNumber) return refusal('no-class');
    if (/^\d{8,}$/.test(classNumber)) return refusal('barcode-for-class');
    if (findMalformed(listed)) return refusal('mistyped-mark');
    if (`${holding.author}${holding.title}`.includes('\ufffd')) return refusal('unreadable-row');
    const request = requestFor(listed);
    const answer = marker.mark({ ...request, ownNumber: readOwnNumber(request, house) });
    if ('error' in answer) return { index, warnings: [], error: answer.error };
    const { mark, callNumber, classPart, itemPart, lines } = answer;
    marker.add({ classNumber, mark, holding: { ...holding, callNumber } });
    const warnings = answer.warnings.filter(({ quiet }) => !quiet).map(({ text }) => text);
    if (splitPrefix(classNumber).scheme === 'other') warnings.push(listTexts.oddClass[language](classNumber));
    if (
      own.possibleMark &&
      [mark, holding.author].some((text) => initial(text) === initial(own.possibleMark))
    )
      warnings.push(listTexts.possibleMark[language](own.possibleMark));
    return {
      index,
      suggestions,
      mark,
      callNumber,
      classPart,
      itemPart,
      lines,
      summary: answer.summary.text,
      warnings,
    };
  });
}
