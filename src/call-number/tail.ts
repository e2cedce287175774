/** The elements that follow a class, read from left to right. */
import { isShortLanguageCode } from '../text/language-codes';
import type { ElementKind } from './call-number';
import { WHOLE_SYMBOL } from './symbol';

/** An element's place in the plain text. */
export interface Span {
  kind: ElementKind;
  from: number;
  to: number;
  value: string;
}

export const NO_DATE = 's.f.';

const { raw } = String;
const WORD_END = raw`(?![\d\p{L}])`;
const STOP = ' ?[.:]+ ?';
const COUNT = raw`(\d{1,5})${WORD_END}`;
const SMALL_COUNT = raw`(\d{1,3})${WORD_END}`;
const NUMERAL = raw`(\d{1,3}(?:-\d{1,3})?|[IVXL][IVXLC]*|C[IVXL]+)${WORD_END}`;
const YEAR = raw`(?:1[4-9]|20)\d\d(?:-\d{2,4})?(?:[a-zñ]+\d*)?`;

const WORDED_COPY = raw`(?:ejemplar|ejem|ej|copia|copy|cop|ex)[ .:]*${COUNT}`;
const WORDED_VOLUME = raw`(?:volumen|vol|tomo|tome|parte|pte|pt)[ .:]*${NUMERAL}`;
const STOPPED_VOLUME = raw`[vt]${STOP}${NUMERAL}`;
const STOPPED_COPY = raw`(?:e ?: ?|c\. ?)${SMALL_COUNT}`;
// A symbol ends where a volume or a copy follows it with no space.
const RUN_ON = raw`(?=ej)${WORDED_COPY}|(?<=\d)(?:${WORDED_VOLUME}|[vt]\. ?${SMALL_COUNT}|${STOPPED_COPY})`;

const anyCase = (source: string): RegExp => new RegExp(source, 'iuy');
const asWritten = (source: string): RegExp => new RegExp(source, 'uy');

type Forms = readonly { kind: ElementKind; pattern: RegExp }[];

/** What can be nothing else, wherever it stands. The pattern's group is the value. */
const PLAIN_FORMS: Forms = [
  { kind: 'copy', pattern: anyCase(WORDED_COPY) },
  { kind: 'copy', pattern: anyCase(raw`e ?: ?${COUNT}`) },
  { kind: 'copy', pattern: asWritten(raw`c\. ?${SMALL_COUNT}`) },
  { kind: 'volume', pattern: anyCase(WORDED_VOLUME) },
  { kind: 'volume', pattern: anyCase(STOPPED_VOLUME) },
  { kind: 'volume', pattern: asWritten(raw`[vt] ${NUMERAL}`) },
  {
    kind: 'edition',
    pattern: anyCase(raw`\d{1,2}\.?(?:[a-z]{1,3}\.?)? ?ed(?:\.|${WORD_END})|ed\. ?\d{1,2}${WORD_END}`),
  },
  { kind: 'edition', pattern: anyCase(raw`(?:${YEAR}|s\.f\.[a-zñ]*\d*)${WORD_END}`) },
  { kind: 'number', pattern: anyCase(raw`(?:n ?°|no\.?|nro\.?|n[uú]m\.?) ?\d+${WORD_END}`) },
];

// Most words are marks, which one look tells from all of those.
const MAY_OPEN_FORM = /[cenpstv]\D|\d{4}|\d\d?\D{0,6}ed/iy;

/** One letter and a number is a mark (`C 1`, `V 28`) unless the mark has come already. */
const FORMS_AFTER_MARK: Forms = [
  { kind: 'copy', pattern: anyCase(raw`[ce](?:${STOP}| )${SMALL_COUNT}`) },
  { kind: 'copy', pattern: asWritten(`c${SMALL_COUNT}`) },
  { kind: 'volume', pattern: asWritten(`[vVtT][ ,]${NUMERAL}`) },
  { kind: 'volume', pattern: asWritten(`[vt]${NUMERAL}`) },
  { kind: 'volume', pattern: asWritten(raw`(?:[IVX]{2,}|(?<=\d-)[IVX])${WORD_END}`) },
  { kind: 'number', pattern: anyCase(raw`n${STOP}\d+${WORD_END}`) },
];

const SPACED_SYMBOL = anyCase(raw`(?:ch|ll|\p{L})[ ./-](?!${YEAR}${WORD_END})\d+(?:\p{L}+\d*)*`);
const WORD = anyCase(raw`[\p{L}\p{N}](?:(?!${RUN_ON})[\p{L}\p{N}\p{M}])*`);
const NEXT_WORD = /[\p{L}\p{N}]/gu;
const BARE_VOLUME = /^[VT][1-9]\d?$/;
const WORK_LETTERS = /^\p{L}{1,3}(?:\d+\p{L}*\d*)?$/u;
// What libraries write after a class and is no mark. After a mark, any longer word is one of these.
const NOT_A_MARK =
  /^(?:supl?|suppl|suplemento|anexos?|ap[eé]ndices?|[ií]ndices?|reserva|docente|gu[ií]a|mapas?|cd|dvd|ref)$/i;
// A mark whose letter was typed as a figure: 193C for I93C.
const FIGURE_FOR_LETTER = /^\d{2,3}\p{Lu}\d*$/u;

function matchAt(pattern: RegExp, plain: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(plain);
}

function formAt(forms: Forms, plain: string, from: number): Span | undefined {
  for (const { kind, pattern } of forms) {
    const match = matchAt(pattern, plain, from);
    if (match) return { kind, from, to: from + match[0].length, value: match[1] ?? match[0] };
  }
  return undefined;
}

/** A volume, copy, edition or number that begins here. */
export function plainFormAt(plain: string, at: number): Span | undefined {
  MAY_OPEN_FORM.lastIndex = at;
  return MAY_OPEN_FORM.test(plain) ? formAt(PLAIN_FORMS, plain, at) : undefined;
}

export interface TailOptions {
  /** The collection has no marks, so no word is one. */
  unmarked?: boolean;
  /** Whether a word of the book's names opens with this letter, and so may have given a second symbol. */
  namesOpenWith?(letter: string): boolean;
}

export function readTail(plain: string, start: number, options: TailOptions = {}): Span[] {
  const spans: Span[] = [];
  let isPastMark = options.unmarked ?? false;
  for (let at = start, next; (next = matchAt(NEXT_WORD, plain, at));) {
    const from = next.index;
    const span: Span =
      plainFormAt(plain, from) ??
      (isPastMark
        ? (formAt(FORMS_AFTER_MARK, plain, from) ?? afterMark(plain, from, spans))
        : markAt(plain, from));
    spans.push(span);
    isPastMark ||= span.kind === 'mark';
    at = span.to;
  }
  return withBareVolume(spans, options);
}

function wordAt(plain: string, from: number, kindOf: (word: string) => ElementKind): Span {
  const word = matchAt(WORD, plain, from)?.[0] ?? '';
  const kind = kindOf(word);
  const value = kind === 'word' && plain[from + word.length] === '.' ? `${word}.` : word;
  return { kind, from, to: from + value.length, value };
}

function markAt(plain: string, from: number): Span {
  const spaced = matchAt(SPACED_SYMBOL, plain, from)?.[0];
  if (spaced) return { kind: 'mark', from, to: from + spaced.length, value: spaced.replace(/[ ./-]/, '') };
  return wordAt(plain, from, (word) => {
    if (/^\d+$/.test(word)) return 'number';
    const isMark = /^\p{L}/u.test(word) ? !NOT_A_MARK.test(word) : FIGURE_FOR_LETTER.test(word);
    return isMark ? 'mark' : 'word';
  });
}

function afterMark(plain: string, from: number, before: Span[]): Span {
  const previous = before.at(-1);
  const followsMark = previous?.kind === 'mark' || previous?.kind === 'work';
  return wordAt(plain, from, (word) => {
    if (/^\d+$/.test(word)) return 'number';
    if (!followsMark || NOT_A_MARK.test(word)) return 'word';
    if (WHOLE_SYMBOL.test(word)) return 'mark';
    // Only a mark under an author's own class takes a language, and none of those comes from a table.
    if (isShortLanguageCode(word) && !/^[^Z]\p{L}?\d\d/u.test(previous.value)) return 'language';
    return WORK_LETTERS.test(word) ? 'work' : 'word';
  });
}

/** `T7` after a mark is the volume where nothing else is, and so is `T24` unless a name gave it. */
function withBareVolume(spans: Span[], { namesOpenWith }: TailOptions): Span[] {
  const mark = spans.findIndex(({ kind }) => kind === 'mark');
  if (mark < 0 || spans.some(({ kind }) => kind === 'volume')) return spans;
  const isVolume = ({ value }: Span, at: number): boolean =>
    at > mark && BARE_VOLUME.test(value) && (value.length === 2 || !namesOpenWith?.(value.charAt(0)));
  const at = spans.findIndex(isVolume);
  const span = spans[at];
  return span ? spans.with(at, { ...span, kind: 'volume', value: span.value.slice(1) }) : spans;
}
