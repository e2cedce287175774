/** A mark, a class or a call number, explained. */
import type { CallNumber, Element } from '../call-number/call-number';
import { needsAuthorCutter } from '../call-number/class-kinds';
import { readClass } from '../call-number/class-number';
import { readCallNumber, readInClass } from '../call-number/read';
import { isShapedLikeClass } from '../call-number/slips';
import { markKey, symbolParts } from '../call-number/symbol';
import { type Language, translate, type Translated } from '../locales/language';
import { tableName } from '../locales/notation/table-names';
import { mainClasses, partMeanings, partNames, signTexts } from '../locales/signs';
import type { House } from '../notation/house';
import { excerptOf } from '../notation/rules/look-up';
import { rowMark } from '../notation/table/table';
import type { ShelfItem, TableExcerpt } from '../notation/types';
import { type Holdings, holdersOf, shelfAt } from '../pasted/holdings';
import { type MarkRows, rowsOfSymbol } from '../pasted/mark-rows';
import type { ShelfSign } from '../pasted/sign';
import { capitalise } from '../text/alphabet';

interface Part {
  written: string;
  name: string;
  meaning: string;
}

export interface ExplainedSign {
  parts: Part[];
  notes: string[];
  excerpts: TableExcerpt[];
  books?: { title: string; summary: string; items: Holdings['items'] };
  /** The imported list that the books are from, or why it could not be read. */
  list?: string;
}

type Text = Translated<typeof signTexts>;

export function callNumberIn({ is, text }: ShelfSign): CallNumber {
  return (is === 'mark' ? readInClass(text, '') : undefined) ?? readCallNumber(text);
}

function rowsOf(symbol: string, house: House): MarkRows[] {
  const tables = [house.table(), house.literatureTable?.()];
  return tables.flatMap((table) => (table && rowsOfSymbol(symbol, table)) ?? []);
}

function coverage({ table, first, last, next }: MarkRows, language: Language): string {
  const [text, name] = [translate(signTexts, language), tableName(table.name, language)];
  const [from, to] = [rowMark(first), rowMark(last)];
  if (first.only) return text.ownRow(name, from, first.entry);
  if (first === last && first.forenames) return text.byForename(name, from, first.entry);
  return text.covers(name, from === to ? from : `${from}–${to}`, first.entry, next?.entry);
}

/** `R747C` is a row, a figure added to it, and the letter of a work. */
function symbolInParts(symbol: string, house: House, language: Language): Part[] {
  const [text, names] = [translate(signTexts, language), translate(partNames, language)];
  const { letter, digits, suffix } = symbolParts(symbol);
  if (!digits) return [{ written: symbol, name: names.mark, meaning: suffix ? text.letters : text.initial }];

  const rows = rowsOf(symbol, house);
  const added = rows[0]?.added ?? '';
  const keptFor = Object.entries(house.surnameMarks).filter(
    ([, own]) => markKey(own) === markKey(letter + digits),
  );
  const sentences = [
    ...rows.map((found) => coverage(found, language)),
    ...(rows.length > 0 ? [] : [text.noRow(tableName(house.table().name, language))]),
    ...keptFor.map(([surname]) => text.ownSymbol(capitalise(surname))),
  ];
  return [
    {
      written: capitalise(letter) + digits.slice(0, digits.length - added.length),
      name: names.mark,
      meaning: sentences.join(' '),
    },
    { written: added, name: names.added, meaning: text.added },
    { written: suffix, name: names.work, meaning: partMeanings.work[language] },
  ].filter(({ written }) => written);
}

function classMeaning({ scheme, classNumber }: CallNumber, language: Language): string {
  const subject = mainClasses[classNumber.charAt(0).toUpperCase()]?.[language];
  const name = signTexts[scheme === 'lc' ? 'lc' : 'dewey'][language];
  return subject ? `${name}: ${subject}.` : `${name}.`;
}

function notesOn({ classNumber, otherReading, elements, mark, scheme }: CallNumber, text: Text): string[] {
  const cutter = elements.findLast(({ kind }) => kind === 'mark' || kind === 'topic')?.value ?? '';
  const isOdd = scheme === 'lc' && !isShapedLikeClass(readClass(classNumber));
  if (isOdd) return [text.oddClass];
  return otherReading ? [mark ? text.mayBeTopic(cutter) : text.mayBeMark(cutter)] : [];
}

function booksAt(
  sign: ShelfSign,
  callNumber: CallNumber,
  items: readonly ShelfItem[],
  house: House,
  text: Text,
): ExplainedSign['books'] {
  if (sign.is === 'mark') {
    const holders = holdersOf(callNumber.mark, items);
    return {
      title: text.holders,
      items: holders.items,
      summary: text.holderCount(holders.count, holders.items.length),
    };
  }
  const shelf = shelfAt(callNumber, items, {
    alphabet: house.table().alphabet,
    bySeries: house.style.bySeries,
  });
  return {
    title: text.shelf,
    items: shelf.items,
    summary: (callNumber.mark ? text.atPlace : text.inClass)(shelf.count),
  };
}

/** `items` are a list's: all of them for a mark, and otherwise at least those of the class. */
export function explainSign(
  sign: ShelfSign,
  house: House,
  language: Language,
  items?: readonly ShelfItem[],
): ExplainedSign {
  const text = translate(signTexts, language);
  const callNumber = callNumberIn(sign);
  const { elements, classNumber, symbols } = callNumber;
  const isAuthorsClass = needsAuthorCutter(classNumber) && elements.some(({ kind }) => kind === 'topic');
  const partsOf = ({ kind, text: written, value }: Element): Part[] => {
    const name = partNames[kind][language];
    if (kind === 'class') return [{ written, name, meaning: classMeaning(callNumber, language) }];
    if (kind !== 'mark') return [{ written, name, meaning: partMeanings[kind][language] }];
    return isAuthorsClass
      ? [{ written, name, meaning: text.ofTitle }]
      : symbolInParts(value, house, language);
  };
  const rows = isAuthorsClass ? [] : rowsOf(symbols[0] ?? '', house);
  return {
    parts: elements.flatMap(partsOf),
    notes: notesOn(callNumber, text),
    excerpts: rows.map(({ table, first }) => ({
      ...excerptOf({ table, row: first }),
      table: tableName(table.name, language),
    })),
    books: items && booksAt(sign, callNumber, items, house, text),
  };
}
