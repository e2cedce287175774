/** A call number as a value. Its elements hold all of the text, so printing it gives the text back. */
import { classKeyOf, type Scheme } from './class-number';
import { plainText } from './plain-text';
import { markKey } from './symbol';

export type ElementKind =
  /** `REF`; also the name of a collection that has no classes. */
  | 'prefix'
  | 'class'
  /** An LC cutter that is part of the class. */
  | 'topic'
  /** What a record says about its Dewey number (`21`, `s`), and a spine does not. */
  | 'class-note'
  /** One symbol. A mark of the 1947 code may have two. */
  | 'mark'
  /** Work letters that stand apart: `ciu` in `V28 ciu`. */
  | 'work'
  | 'language'
  /** A year or an edition's number. */
  | 'edition'
  | 'volume'
  | 'copy'
  | 'number'
  | 'word';

export interface Element {
  kind: ElementKind;
  /** The separator before it, as written. */
  before: string;
  /** As written. */
  text: string;
  /** What it says: `R74` of `R 74`, `II` of `T.II`. */
  value: string;
}

export interface CallNumber {
  elements: readonly Element[];
  /** What follows the last element, as written. */
  end: string;
  scheme: Scheme;
  prefix: string;
  /** With its topic cutters. Empty if there is none. */
  classNumber: string;
  /** Equal for every way to write the class. */
  classKey: string;
  /** Whether it is of a collection that is shelved with no class or mark: `XJB - 00945`, `Tesis 85`. */
  isUnclassed: boolean;
  symbols: string[];
  /** Its symbols and work letters. Empty if it has none yet. */
  mark: string;
  language?: string;
  edition?: string;
  /** In figures: `2` for `T.II`, and `1.2` for `t.1 v.2`. */
  volume?: string;
  copy?: number;
  /** Its further words and numbers: `Supl.`, `N° 2`. */
  rest?: string;
  /** The class, if a lone LC cutter is read the other way: as a topic's instead of a book's, or the reverse. */
  otherReading?: string;
}

const joined = (sofar: string | undefined, more: string, between = ' '): string =>
  sofar ? sofar + between + more : more;

export function callNumberOf(elements: readonly Element[], scheme: Scheme, end = ''): CallNumber {
  let prefix = '';
  let classNumber = '';
  let mark = '';
  let language, edition, volume, copy, rest: string | undefined;
  // An array that is pushed to keeps room for sixteen more, and a list has one for each item.
  let symbols: string[] = [];
  for (const { kind, before, value } of elements) {
    if (kind === 'prefix') prefix = value;
    else if (kind === 'class') classNumber = value;
    else if (kind === 'topic') classNumber += plainText(before).plain + value;
    else if (kind === 'mark') {
      symbols = symbols.length === 0 ? [value] : [...symbols, value];
      mark = joined(mark, value);
    }
    // One letter apart is a stray space; more are a word of their own.
    else if (kind === 'work') mark = joined(mark, value, /^(?:ch|ll|\p{L})\d*$/iu.test(value) ? '' : ' ');
    else if (kind === 'language') language = value;
    else if (kind === 'edition') edition = joined(edition, value);
    else if (kind === 'volume') volume = joined(volume, inFigures(value), '.');
    else if (kind === 'copy') copy = Number(value);
    else if (kind !== 'class-note') rest = joined(rest, value);
  }
  return {
    elements,
    end,
    scheme,
    prefix,
    classNumber,
    classKey: classKeyOf(classNumber),
    isUnclassed: !classNumber && !mark && prefix !== '',
    symbols,
    mark,
    language,
    edition,
    volume,
    copy,
    rest,
    otherReading: undefined,
  };
}

const ROMAN: [numeral: string, value: number][] = [
  ['C', 100], ['XC', 90], ['L', 50], ['XL', 40], ['X', 10], ['IX', 9], ['V', 5], ['IV', 4], ['I', 1],
]; // prettier-ignore
const ROMAN_VALUES = new Map(ROMAN);

export function inFigures(numeral: string): string {
  if (!/^[IVXLC]+$/i.test(numeral)) return numeral.replace(/^0+(?=\d)/, '');
  const values = [...numeral.toUpperCase()].map((letter) => ROMAN_VALUES.get(letter) ?? 0);
  return String(values.reduce((sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value), 0));
}

export function inRoman(number: number): string {
  const [numeral, value] = ROMAN.find((pair) => pair[1] <= number) ?? [];
  return value ? numeral + inRoman(number - value) : '';
}

/** Without the separator before the first. */
export function printElements(elements: readonly Element[]): string {
  return elements.reduce(
    (printed, { before, text }, index) => printed + (index > 0 ? before : '') + text,
    '',
  );
}

export function printCallNumber({ elements, end }: CallNumber): string {
  return (elements[0]?.before ?? '') + printElements(elements) + end;
}

export const isOfClass = ({ kind }: Element): boolean =>
  kind === 'prefix' || kind === 'class' || kind === 'topic';

/** The prefix and class, as a request takes them. */
export function classPart({ elements }: CallNumber): string {
  return plainText(printElements(elements.filter(isOfClass))).plain;
}

/** All that follows the class, as written. */
export function itemPart({ elements }: CallNumber): string {
  return printElements(elements.filter((element) => !isOfClass(element)));
}

/** The spine label, top to bottom: an element to a line, as written, with a class and its topics as one. */
export function labelLines({ elements }: CallNumber): string[] {
  const lines: string[] = [];
  for (const { kind, before, text } of elements)
    lines.push(kind === 'topic' ? (lines.pop() ?? '') + before + text : text);
  return lines.map((line) => line.replace(/\s+/g, ' '));
}

type Place = Pick<CallNumber, 'prefix' | 'classKey' | 'mark' | 'language' | 'edition' | 'rest'>;

/** Equal for the items that stand under one call number, volume and copy aside. */
export function placeKey({ classKey, mark, language, edition, rest, prefix }: Place): string {
  return `${classKey}|${markKey(mark, language, edition, rest, prefix)}`;
}
