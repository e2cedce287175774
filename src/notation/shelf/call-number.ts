import { isShortLanguageCode } from '../../text/language-codes';
import { fold } from '../../text/spelling';
import { SEPARATOR } from './class-number';

/** What follows the class in a call number. */
export interface Tail {
  /** Letter-and-number groups as written. There are two in a two-line mark, or with an LC topic cutter. */
  symbols: string[];
  language?: string;
  /** A year, perhaps with the publisher's initial, or an edition number. */
  edition?: string;
  volume?: string;
  copy?: string;
}

/** A symbol taken apart: `G71E2` is G, 71 and E2. */
export interface SymbolParts {
  letter: string;
  digits: string;
  suffix: string;
}

export const NO_DATE = 's.f.';

// One letter and a number is a mark (C1, V28) unless a full stop, a space or an earlier mark says otherwise.
const AFTER_MARK = `(?<=\\p{L}.*${SEPARATOR})`;
const COPY = new RegExp(
  `(?:(?:ej|(?<!\\p{L})(?:ejem|ejemplar|cop|copia|copy|ex))[. ]*|${AFTER_MARK}[cCeE](?:\\. ?| )|(?<!\\p{L})c\\. ?|${AFTER_MARK}c)(\\d{1,3})(?![\\d\\p{L}])`.replace(
    /ej(?:em(?:plar)?)?|cop(?:ia|y)?|ex/g,
    anyCase,
  ),
  'u',
);
const VOLUME_NUMBER = '(\\d{1,3}(?:-\\d+)?|[IVX]+)(?![\\d\\p{L}])';
const VOLUME = new RegExp(
  `(?:(?<!\\p{L})(?:${['volumen', 'vol', 'tomo', 'parte', 'pte', 'pt'].map(anyCase).join('|')})[. ]*|(?<!\\p{L})[vVtT]\\. ?|${AFTER_MARK}(?:[vVtT][ ,]|[vt]))${VOLUME_NUMBER}`,
  'u',
);
// T7 could as well be a mark, so it is the volume only where nothing else is.
const BARE_VOLUME = new RegExp(`${AFTER_MARK}[VT](?=\\d(?!\\d))${VOLUME_NUMBER}`, 'u');
const EDITION =
  /(?<=[ ./,;_-])(?:(?:1[4-9]|20)\d\d(?:-\d{2,4})?(?:[a-zñ]+\d*)?|s\.f\.[a-zñ]*\d*|\d{1,2}\.?(?:[a-z]{1,2})? ?ed\.?|ed\. ?\d{1,2})(?![\d\p{L}])/iu;
/** As the tables give it: two digits, or one under their short letters. */
export const WHOLE_SYMBOL = /^(?:(?:ch|ll|\p{L})\d(?:\d|\p{L})|(?:ll|[qñx])\d)/iu;

function anyCase(word: string): string {
  return [...word].map((letter) => `[${letter}${letter.toUpperCase()}]`).join('');
}

/** The copy, volume and edition, and the text with blanks where they stood. */
export function takeExtras(text: string): Pick<Tail, 'copy' | 'volume' | 'edition'> & { rest: string } {
  let rest = text;
  const take = (pattern: RegExp): string | undefined => {
    const match = pattern.exec(rest);
    if (match) rest = rest.replace(pattern, ' '.repeat(match[0].length));
    return match?.[1] ?? match?.[0];
  };
  return { copy: take(COPY), volume: take(VOLUME) ?? take(BARE_VOLUME), edition: take(EDITION), rest };
}

export function parseTail(text: string): Tail {
  const [, symbol, copy] = /^[ .]([A-Z]\d{2,}[A-Za-z]?)(?: ej\. (\d{1,3}))?$/.exec(text) ?? [];
  if (symbol) return { symbols: [symbol], copy };
  const { rest, ...extras } = takeExtras(text);
  const tail: Tail = { symbols: [], ...extras };
  for (const token of rest.match(/[\p{L}\d]+/gu) ?? []) {
    const last = tail.symbols.length - 1;
    const previous = tail.symbols[last];
    if (previous === undefined || WHOLE_SYMBOL.test(token)) tail.symbols.push(token);
    else if (isShortLanguageCode(token)) tail.language = token;
    else if (continuesSymbol(previous, token)) tail.symbols[last] += token;
  }
  return tail;
}

/** A stray space inside one symbol: `R 74`, `G71 E2`. */
function continuesSymbol(symbol: string, token: string): boolean {
  return /^\d/.test(token) ? /^(?:ch|ll|\p{L})$/iu.test(symbol) : /^(?:ch|ll|\p{L})\d*$/iu.test(token);
}

export function symbolParts(symbol: string): SymbolParts {
  const [, letter = '', digits = '', suffix = ''] =
    /^((?:[cC][hH]|[lL][lL])(?![a-zA-Z])|\p{L})?(\d*)(.*)$/su.exec(symbol) ?? [];
  return { letter, digits, suffix };
}

/** The letter and digits that open a mark: `G71` of `G71E2`. */
export function stemOf(mark: string): string {
  if (/^[A-Z]\d*$/.test(mark)) return mark;
  const { letter, digits } = symbolParts(mark);
  return letter + digits;
}

/** Equal for texts that a catalogue would show as one call number. */
export function markKey(...parts: (string | undefined)[]): string {
  const [first = ''] = parts;
  if (/^[A-Za-z\d]*$/.test(first) && parts.every((part, index) => index === 0 || !part))
    return first.toLowerCase();
  return parts
    .map((part) => fold(part ?? '').replace(/[^\p{L}\d]/gu, ''))
    .join(' ')
    .trimEnd();
}
