import type { Options } from '../engine';
import { readOwnNumber } from '../fill/read-work';
import { explainRefusal } from '../locales/notation/explain';
import type { ErrorValues } from '../notation/notes';
import { Refused } from '../notation/refusal';
import type { Placement, Refusal } from '../notation/types';
import { houseOf } from '../settings/house';
import { NO_SETTINGS } from '../settings/settings';
import { findMalformed } from './audit/checks';
import { type Listed, requestFor } from './list';
import { Marker } from './marker';

export interface Assignment extends Partial<Placement>, Partial<Refusal> {
  index: number;
  /** What happened, in one line, and what deserves a look. */
  summary?: string;
  warnings: string[];
}

export type Progress = (done: number, total: number) => void;

/** Marks each book that has no mark, in the file's order, free against the list and the books marked before it. */
export function assignMarks(list: readonly Listed[], options: Options, progress?: Progress): Assignment[] {
  const marker = new Marker(list, options);
  const house = houseOf(options.settings ?? NO_SETTINGS, options.catalogue);
  const unmarked = list.filter(({ mark }) => !mark);
  return unmarked.map((listed, done) => {
    progress?.(done, unmarked.length);
    const { index, holding, classNumber } = listed;
    const refusal = (code: keyof ErrorValues): Assignment => ({
      index,
      warnings: [],
      ...explainRefusal(new Refused(code, {}), options.language ?? 'es'),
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
    return { index, mark, callNumber, classPart, itemPart, lines, summary: answer.summary.text, warnings };
  });
}
