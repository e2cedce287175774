/** Which of the cutters after an LC number belong to the class: `J38` does in `QA76.73.J38.M268`. */
import { fold } from '../text/spelling';
import { needsAuthorCutter } from './class-kinds';
import { symbolParts, WHOLE_SYMBOL } from './symbol';
import { readTail, type Span } from './tail';

export interface CutterHints {
  /** Whether a word of the book's names opens with this letter. Absent when they are not known. */
  namesOpenWith?(letter: string): boolean;
  isAboutSomeone?: boolean;
  /** The letter that the book's mark opens with, folded. */
  initial?: string;
  /** The class is known to end at `start` or later, so a last cutter is the book's. */
  classIsKnown?: boolean;
  /** There is a class that ends at `start`. */
  classMayEnd?: boolean;
}

interface Cutter extends Span {
  afterStop: boolean;
  /** Whether it may come from the book's own name or title; unknown without them. */
  isOwn: boolean | undefined;
}

export interface Cutters {
  spans: Span[];
  /** Where the class would end if a lone cutter were read the other way. */
  otherEnd?: number;
}

// In LC a second cutter may always be the mark, so it is never taken for a volume of two figures.
const CUTTERS_FIRST = { namesOpenWith: (): boolean => true };
const FIGURE_FOR_LETTER = /^[01]\d\d$/;

export function readCutters(plain: string, start: number, hints: CutterHints): Cutters {
  const spans = readTail(plain, start, CUTTERS_FIRST);
  const cutter = (span: Span): Cutter => ({
    ...span,
    afterStop: /\. ?$/.test(plain.slice(0, span.from)),
    isOwn: hints.namesOpenWith?.(symbolParts(span.value).letter),
  });
  const [opening, following] = spans;
  if (opening?.kind !== 'mark') return { spans };
  const [first, next] = [cutter(opening), following && cutter(following)];
  const topic: Span = { ...opening, kind: 'topic', value: plain.slice(opening.from, opening.to) };
  const asTopic = (): Span[] => [
    topic,
    ...readCutters(plain, topic.to, { ...hints, classIsKnown: true }).spans,
  ];
  const namesAuthor = (): boolean =>
    !hints.classIsKnown && /^\p{L}\d+$/u.test(first.value) && needsAuthorCutter(plain);

  if (next?.kind === 'mark') return { spans: isTopicBeforeSymbol(first, next, hints) ? asTopic() : spans };
  if (next?.kind === 'work')
    return { spans: namesAuthor() || isTopicBeforeLetter(first, next) ? asTopic() : spans };
  if (next?.afterStop && FIGURE_FOR_LETTER.test(next.value) && next.kind === 'number')
    return { spans: [topic, { ...next, kind: 'mark' }, ...spans.slice(2)] };
  if (first.afterStop && namesAuthor()) return { spans: asTopic() };

  const mayBeTopic =
    !hints.classIsKnown &&
    first.afterStop &&
    /^\p{L}+\d+$/u.test(first.value) &&
    !spans.some(({ kind }) => kind === 'edition');
  if (!mayBeTopic) return { spans };
  const mayBeOwn = fold(first.value).startsWith(hints.initial ?? '');
  if (mayBeOwn && hints.classMayEnd) return { spans };
  const isLikelyMark = WHOLE_SYMBOL.test(first.value) && (mayBeOwn || hints.classMayEnd);
  return isLikelyMark ? { spans, otherEnd: first.to } : { spans: asTopic(), otherEnd: start };
}

/** `HD 1531.P3 G71` is in class `HD 1531.P3`, but `F 3423 G87 P92M` by González Prada is in `F 3423`. */
function isTopicBeforeSymbol(first: Cutter, second: Cutter, { isAboutSomeone }: CutterHints): boolean {
  if (second.afterStop || first.isOwn === false) return true;
  const [one, other] = [symbolParts(first.value), symbolParts(second.value)];
  // The second symbol of a compound surname always ends in the forename's initial.
  const endsInInitial = other.suffix !== '';
  const isShorterThanMark = one.digits.length < Math.min(other.digits.length, 2);
  if (isShorterThanMark && !(endsInInitial && WHOLE_SYMBOL.test(first.value))) return true;
  if (first.isOwn === undefined) return first.afterStop || !endsInInitial;
  return first.afterStop && !endsInInitial && !isAboutSomeone;
}

/** `PQ 6627.R8 D` is a title's mark in class `PQ 6627.R8`, but `HB159.R74 E` by Rodríguez has a stray space. */
function isTopicBeforeLetter(first: Cutter, letters: Cutter): boolean {
  const isWord = /^\p{L}{3}$/u.test(letters.value);
  if (isWord || symbolParts(first.value).suffix) return false;
  const isUnlikeMark = !WHOLE_SYMBOL.test(first.value);
  return first.isOwn ? first.afterStop && letters.afterStop : first.afterStop || isUnlikeMark;
}
