import type { PageSettings } from '../page-settings';

export interface RecordTarget {
  tag: string;
  /** Of the class and of the mark. */
  codes: [string, string];
  /** What Koha's columns for them hold, where it is less than a MARC field does. */
  longest?: [number, number];
}

const TARGETS: Record<string, RecordTarget> = {
  '082': { tag: '082', codes: ['a', 'b'] },
  '090': { tag: '090', codes: ['a', 'b'] },
  '942': { tag: '942', codes: ['h', 'i'], longest: [30, 10] },
};

/** The field that the library chose, then the others, for a framework that lacks it. */
export function recordTargets({ recordField = '082' }: PageSettings): RecordTarget[] {
  return [...new Set([recordField, '082', '942'])].flatMap((tag) => TARGETS[tag] ?? []);
}
