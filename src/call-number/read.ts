/** The one reader of call numbers. */
import { fold, wordsOf } from '../text/spelling';
import { type CallNumber, callNumberOf, type Element } from './call-number';
import {
  type ClassNumber,
  classStart,
  findClass,
  readClass,
  type Scheme,
  withoutOuterSeparators,
} from './class-number';
import { type PlainText, plainText } from './plain-text';
import { WHOLE_SYMBOL } from './symbol';
import { plainFormAt, readTail, type Span } from './tail';
import { type CutterHints, readCutters } from './topics';

/** What the text alone cannot settle. */
export interface Hints {
  /** Classes that it may be in, such as its record's. */
  classes?: readonly string[];
  /** What its mark may have been made from: its author and subject, or else its title. */
  names?: string;
  isAboutSomeone?: boolean;
  /** The letter that its mark should open with, folded. A lone LC cutter with another is taken for a topic. */
  initial?: string;
  /** The scheme of the books around it. */
  scheme?: Scheme;
  /** Its prefix names a collection that has no classes. */
  unclassed?: boolean;
}

/** The hints that a book's own description gives. */
export function hintsOf({
  author,
  about,
  title,
}: {
  author?: string;
  about?: string;
  title?: string;
}): Hints {
  const names = (about ? `${author ?? ''} ${about}` : author)?.trim() || title;
  return { names, isAboutSomeone: Boolean(about) };
}

interface Reading {
  scheme: Scheme;
  spans: Span[];
  otherEnd?: number;
}

export function readCallNumber(text: string, hints: Hints = {}): CallNumber {
  const source = plainText(text);
  const { plain } = source;
  // The narrowest class that fits, since a wider one would take its topic for the mark.
  for (const known of hints.classes?.toSorted((a, b) => b.length - a.length) ?? []) {
    const reading = likelyInClass(plain, known, hints);
    if (reading) return valueOf(text, source, reading);
  }
  return valueOf(text, source, byShape(plain, hints));
}

/** As an item of this class or a topic under it; nothing if it is of another. With no class, as a bare mark. */
export function readInClass(text: string, classNumber: string, hints: Hints = {}): CallNumber | undefined {
  const source = plainText(text);
  const reading = classNumber
    ? inClass(source.plain, readClass(classNumber), { classIsKnown: true, ...cutterHints(hints) })
    : asBareMark(source.plain);
  return reading && valueOf(text, source, reading);
}

function cutterHints({ names, isAboutSomeone, initial }: Hints): CutterHints {
  const namesOpenWith = (letter: string): boolean =>
    wordsOf(names ?? '').some((word) => word.startsWith(fold(letter)));
  return { namesOpenWith: names ? namesOpenWith : undefined, isAboutSomeone, initial };
}

const spanOf = (kind: Span['kind'], plain: string, from: number, to: number): Span => ({
  kind,
  from,
  to,
  value: plain.slice(from, to),
});

function prefixBefore(plain: string, end: number): Span[] {
  const prefix = end > 0 ? withoutOuterSeparators(plain.slice(0, end)) : '';
  const from = plain.indexOf(prefix);
  return prefix ? [spanOf('prefix', plain, from, from + prefix.length)] : [];
}

function inClass(plain: string, { number, scheme }: ClassNumber, hints: CutterHints): Reading | undefined {
  const found = number ? findClass(plain, number) : undefined;
  if (!found) return undefined;
  const head = [...prefixBefore(plain, found.from), spanOf('class', plain, found.from, found.to)];
  const { spans, otherEnd }: Omit<Reading, 'scheme'> =
    scheme === 'lc' ? readCutters(plain, found.to, hints) : { spans: decimalTail(plain, found.to, hints) };
  return { scheme, spans: head.concat(spans), otherEnd };
}

/** A record may have more or less than the class where a class is expected, so it is trusted only so far. */
function likelyInClass(plain: string, known: string, hints: Hints): Reading | undefined {
  const classNumber = readClass(known);
  const { number, scheme } = classNumber;
  if (scheme === 'dewey' && /[\p{L} ]/u.test(number)) return undefined;
  const endsInCutter = /\d.*\p{L}/u.test(number);
  return inClass(plain, classNumber, {
    classIsKnown: endsInCutter,
    classMayEnd: true,
    ...cutterHints(hints),
  });
}

function asBareMark(plain: string): Reading | undefined {
  const spans = readTail(plain, 0);
  const [first, second] = spans;
  const isMark =
    first?.kind === 'mark' && /^(?:ch|ll|\p{L})(?:\d|$)/iu.test(plain.slice(first.from, first.to));
  // In `F3423 G87` the first symbol is a class.
  const opensWithClass =
    second?.kind === 'number' || (second?.kind === 'mark' && /^\p{L}\d+$/u.test(second.value));
  return isMark && !opensWithClass ? { scheme: 'other', spans } : undefined;
}

// A year may stand inside an LC class, as that of a constitution does in `JL3411 1993`.
const LC_NUMBER = /\p{L}+ ?\d+(?: ?[.,] ?\d+)*(?: (?:1[4-9]|20)\d\d(?![\d\p{L}]))?/uy;
// The edition of the schedules, or s for the class of a whole series.
const DEWEY_NOTE = /(?<=(?<![\d.])\d{3}(?:\.\d+)?) (?:1[4-9]|2[0-3]|s)(?= |$)/y;
// Some libraries divide a class by a letter: `463d D73`.
const CLASS_LETTER = /\.?\p{L}\d?(?=[ /-]+\p{Lu}\d\d)/uy;
// What no scheme has for a class: `85`, `2016 - 1`, `L0001`, `(573-1156)`.
const RUNNING_NUMBERS = [/^(?:\d{1,2}|\d{4,})(?:[ -]+\d+)*\)?$/, /^\p{L}+0\d{3}/u, /^\(\d+-\d{4}\)$/];
const COLLECTIONS_WITH_CLASSES = /^(?:ref|foll)/i;
const GAP_BEFORE_FIGURE = /[ /_-]+(?=\d)/g;
const WORD_OPENING = /(?<![\p{L}\p{N}])[\p{L}\p{N}]/uy;

function endOf(pattern: RegExp, plain: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(plain) ? pattern.lastIndex : from;
}

function byShape(plain: string, hints: Hints): Reading {
  if (!/\d/.test(plain)) return unclassed(plain);
  const { at, scheme } = classStart(plain, hints.scheme);
  const end = scheme === 'lc' ? endOf(LC_NUMBER, plain, at) : decimalEnd(plain, at);
  const { spans: tail, otherEnd }: Omit<Reading, 'scheme'> =
    scheme === 'lc'
      ? readCutters(plain, end, cutterHints(hints))
      : { spans: decimalTail(plain, end, cutterHints(hints)) };
  const head = prefixBefore(plain, at);
  const number = spanOf('class', plain, at, end);
  if (!isClass(plain, head[0], number, tail, hints)) return unclassed(plain);
  return { scheme, spans: head.concat(number, tail), otherEnd };
}

/** A decimal class has any signs and figures up to its mark, less what is plainly something else. */
function decimalEnd(plain: string, from: number): number {
  const letter = endOf(/\P{L}*/uy, plain, from);
  let end = letter;
  const figures = plain.slice(from, letter);
  // Few have a gap, and `matchAll` is slow to say so.
  const gaps = figures.search(GAP_BEFORE_FIGURE) < 0 ? [] : figures.matchAll(GAP_BEFORE_FIGURE);
  for (const { index } of gaps) {
    const [at, next] = [from + index, endOf(/\D*/y, plain, from + index)];
    const form = plainFormAt(plain, next);
    const endsCallNumber = form && !readTail(plain, next).some(({ kind }) => kind === 'mark');
    const hasLostItsLetter = /^ \/ \d{2}(?!\d|\.\d)/.test(plain.slice(at));
    const isMistypedMark = hasLostItsLetter || /^[01]\d{1,2}\p{Lu}(?:\d?$| )/u.test(plain.slice(next));
    const isEdition = form?.kind === 'edition' && (endsCallNumber || form.to > letter);
    if (!isEdition && !isMistypedMark && endOf(DEWEY_NOTE, plain, at) === at) continue;
    end = at;
    break;
  }
  end = from + plain.slice(from, end).replace(/[^\d)"»”\]>]+$/, '').length;
  return endOf(CLASS_LETTER, plain, end);
}

function decimalTail(plain: string, start: number, hints: CutterHints): Span[] {
  const end = endOf(DEWEY_NOTE, plain, start);
  const tail = readTail(plain, end, hints);
  return end > start ? [spanOf('class-note', plain, start + 1, end), ...tail] : tail;
}

/** After a collection's name, a figure may as well be a volume, a year or a running number. */
function isClass(plain: string, prefix: Span | undefined, number: Span, tail: Span[], hints: Hints): boolean {
  const hasDecimals = /^\D*\d{1,4}[.,(]\d/.test(number.value);
  if (hasDecimals) return true;
  const hasMark = tail.some(({ kind }) => kind === 'mark');
  const opensWithForm = firstForm(plain) <= plain.search(/\d/);
  // In `N° 100 (dic. 2016)` the word after the figure is no mark.
  const hasSureMark = opensWithForm ? tail.some(({ value }) => WHOLE_SYMBOL.test(value)) : hasMark;
  if (hasSureMark && /\d{3}/.test(number.value) && !hints.unclassed) return true;
  if (hints.unclassed || opensWithForm) return !prefix && !plainFormAt(plain, 0);
  if (!prefix || hasMark) return !/^\p{Ll}{2}/u.test(plain.slice(number.to));
  return (
    !RUNNING_NUMBERS.some((shape) => shape.test(number.value)) || COLLECTIONS_WITH_CLASSES.test(prefix.value)
  );
}

/** Where the first volume, copy, edition or number begins, if that is no later than the first figure. */
function firstForm(plain: string): number {
  const figure = plain.search(/\d|$/);
  for (let at = 0; at <= figure; at++) {
    const form = endOf(WORD_OPENING, plain, at) > at ? plainFormAt(plain, at) : undefined;
    // A year alone is weighed as any other number.
    if (form && !/^\d{4}/.test(form.value)) return at;
  }
  return Infinity;
}

function unclassed(plain: string): Reading {
  const end = Math.min(firstForm(plain), plain.search(/\d|$/));
  return {
    scheme: 'other',
    spans: [...prefixBefore(plain, end), ...readTail(plain, end, { unmarked: true })],
  };
}

function valueOf(
  text: string,
  { plain, places }: PlainText,
  { scheme, spans, otherEnd }: Reading,
): CallNumber {
  let at = 0;
  const take = (end: number): string => text.slice(at, (at = places?.[end] ?? end));
  const elements = spans.map(({ kind, from, to, value }): Element => ({
    kind,
    before: take(from),
    text: take(to),
    value,
  }));
  const callNumber = callNumberOf(elements, scheme, text.slice(at));
  if (otherEnd !== undefined)
    callNumber.otherReading = plain.slice(spans.find(({ kind }) => kind === 'class')?.from, otherEnd);
  return callNumber;
}
