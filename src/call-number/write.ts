/** Writing a call number in a library's layout. */
import {
  type CallNumber,
  callNumberOf,
  type Element,
  type ElementKind,
  inFigures,
  inRoman,
  isOfClass,
} from './call-number';
import type { ClassNumber } from './class-number';
import { markKey } from './symbol';

export interface Layout {
  prefixSeparator: string;
  markSeparator: string;
  yearSeparator: string;
  copySeparator: string;
  /** Written as they are before the number. An empty one writes nothing. */
  volumeWording: string;
  copyWording: string;
  /** The rest has no default. */
  volumeSeparator?: string;
  volumeNumerals?: 'roman' | 'figures';
  firstCopy?: 'numbered' | 'plain';
  /** Within an LC class: after its letters, and before a topic cutter. Absent, it stays as given. */
  classSpace?: string;
  topicSeparator?: string;
}

/** The parts of a call number that tell one book from another in its class. */
export interface Marking {
  mark: string;
  language?: string;
  edition?: string;
  rest?: string;
}

export const markingOf = ({ mark, language, edition, rest }: Marking): Marking => ({
  mark,
  language,
  edition,
  rest,
});

export function markingKey({ mark, language, edition, rest }: Marking): string {
  return markKey(mark, language, edition, rest);
}

/** Which of a book's items it is. A value that brings its own wording ("t. 2") keeps it. */
export interface Numbering {
  volume?: number | string;
  copy?: number | string;
}

function element(kind: ElementKind, before: string, text: string | undefined, value = text): Element[] {
  return text ? [{ kind, before, text, value: value ?? text }] : [];
}

export function writeCallNumber(
  classNumber: ClassNumber | undefined,
  marking: Marking,
  { volume, copy }: Numbering,
  layout: Layout,
): CallNumber {
  const { yearSeparator, copySeparator, volumeSeparator = copySeparator } = layout;
  const isUnwrittenCopy = String(copy).trim() === '1' && layout.firstCopy !== 'numbered';
  const elements = [
    ...(classNumber ? classElements(classNumber, layout) : []),
    ...markElements(marking.mark, layout.markSeparator),
    ...element('language', yearSeparator, marking.language),
    ...element('edition', yearSeparator, marking.edition),
    ...element('word', ' ', marking.rest),
    ...numbered('volume', volumeSeparator, layout.volumeWording, inNumerals(volume, layout)),
    ...numbered('copy', copySeparator, layout.copyWording, isUnwrittenCopy ? undefined : copy),
  ];
  return callNumberOf(
    elements.map((one, index) => (index > 0 ? one : { ...one, before: '' })),
    classNumber?.scheme ?? 'other',
  );
}

function classElements({ prefix, separator, number, scheme }: ClassNumber, layout: Layout): Element[] {
  const { classSpace, topicSeparator, prefixSeparator } = layout;
  let spelt = number;
  if (scheme === 'lc' && classSpace !== undefined) spelt = spelt.replace(/(?<=^\p{L}+) ?(?=\d)/u, classSpace);
  if (scheme === 'lc' && topicSeparator) spelt = spelt.replace(/(?<=\d)[ .]+(?=\p{L})/gu, topicSeparator);
  const isJoined = prefix !== '' && separator === '';
  return [...element('prefix', '', prefix), ...element('class', isJoined ? '' : prefixSeparator, spelt)];
}

function markElements(mark: string, separator: string): Element[] {
  // After a full stop a second symbol would be read as the whole mark, and the first as a topic.
  const betweenSymbols = separator.includes('/') ? separator : ' ';
  const parts = mark.split(' ').filter(Boolean);
  return parts.map((text, index): Element => {
    if (index === 0) return { kind: 'mark', before: separator, text, value: text };
    const isWorkLetters = /^\p{L}+$/u.test(text);
    return {
      kind: isWorkLetters ? 'work' : 'mark',
      before: isWorkLetters ? ' ' : betweenSymbols,
      text,
      value: text,
    };
  });
}

function inNumerals(volume: Numbering['volume'], { volumeNumerals }: Layout): string {
  const text = String(volume ?? '').trim();
  if (!volumeNumerals || !/^(?:[1-9]\d{0,2}|[IVXL][IVXLC]*)$/.test(text)) return text;
  return volumeNumerals === 'roman' ? inRoman(Number(inFigures(text))) : inFigures(text);
}

function numbered(kind: ElementKind, before: string, wording: string, value: Numbering['copy']): Element[] {
  const text = String(value ?? '').trim();
  if (!/^(?:\d|[IVXL][IVXLC]*$)/.test(text)) return element(kind, before, text, /\d+$/.exec(text)?.[0]);
  return wording.trim() ? element(kind, before, wording.trimStart() + text, text) : [];
}

const MARKING: ElementKind[] = ['class-note', 'mark', 'work', 'language'];

/**
 * The same call number with another mark, or its first. All else stays as written; the layout serves only where there
 * is no separator to keep. A marking's edition replaces the one that is there.
 */
export function withMark(callNumber: CallNumber, marking: Marking, layout: Layout): CallNumber {
  const { elements, scheme } = callNumber;
  const before = (kind: ElementKind): string | undefined => elements.find((one) => one.kind === kind)?.before;
  const added = (kind: ElementKind, text: string | undefined): Element[] =>
    text ? element(kind, before(kind) ?? layout.yearSeparator, text) : [];
  const replacesEdition = marking.edition !== undefined && marking.edition !== callNumber.edition;
  const isKept = (one: Element): boolean =>
    !isOfClass(one) && !MARKING.includes(one.kind) && !(replacesEdition && one.kind === 'edition');
  return callNumberOf(
    elements.filter(isOfClass).concat(
      markElements(marking.mark, before('mark') ?? layout.markSeparator),
      added('language', marking.language),
      added('edition', replacesEdition ? marking.edition : undefined),
      elements.filter(isKept).map((one) => (one.before ? one : { ...one, before: ' ' })),
    ),
    scheme,
    callNumber.end,
  );
}
