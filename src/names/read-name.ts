import {
  dropAddress,
  dropByline,
  dropClosing,
  dropOthers,
  isAddition,
  isRank,
  mayBeRelator,
} from './additions';
import { isPlainlyDirect, partsAuthors, takeFirstAuthor } from './author-lists';
import { cleanText } from './clean-text';
import { inferOrder } from './infer-order';
import { isForename } from './name-lists';
import { asSurname, groupUnits } from './particles';
import type { NameReading, PersonalName } from './types';
import { joinWords, splitWords, type Word } from './words';

const NEXT_AUTHOR = /[;/&]/;

/** The parts between commas, up to the end of the first author, without roles and degrees. */
function splitParts(text: string): Word[][] {
  const firstAuthor = text.split(NEXT_AUTHOR).find((part) => /[\p{L}\p{N}]/u.test(part)) ?? '';
  const parts: Word[][] = [];
  for (const part of firstAuthor.split(/[,，،]/)) {
    const words = dropOthers(splitWords(part));
    if (parts.length === 0 ? words.length > 0 : !isAddition(words)) parts.push(words);
  }
  return parts;
}

function readHeading(surnames: Word[], forenames: Word[]): PersonalName {
  const reading = {
    surnames: groupUnits(dropClosing(dropAddress(surnames, 'surnames'), 'surnames')).map(asSurname),
    forenames: joinWords(forenames),
  };
  return { readings: [reading], form: 'heading', ambiguous: false };
}

function readParts([opening, second, third]: Word[][], forenameEntry: boolean): PersonalName {
  if (!opening) return { readings: [], form: 'surnames-only', ambiguous: false };
  const first = dropByline(opening);
  const wholeName = (): Word[] =>
    dropClosing(takeFirstAuthor(dropAddress(first, 'whole name')), 'whole name');
  if (!second) return inferOrder(wholeName(), forenameEntry);
  if (isRank(second) && (forenameEntry || isForename(first[0] as Word))) return inferOrder(wholeName(), true);

  const forenames = dropClosing(dropAddress(second, 'forenames'), 'forenames');
  const isHeading = mayBeRelator(second)
    ? !isPlainlyDirect(wholeName()) && !(second[0]?.stopped && first.length > 1)
    : !partsAuthors(dropAddress(first, 'whole name'), forenames, third !== undefined && third.length > 1);
  return isHeading ? readHeading(first, forenames) : inferOrder(wholeName(), forenameEntry);
}

/**
 * Splits a personal name into surnames and forenames. Case, accents and Unicode form never change the split.
 * `forenameEntry` says that the name is entered as it stands, as MARC's first indicator 0 does.
 */
export function readName(text: string, options: { forenameEntry?: boolean } = {}): PersonalName {
  const { text: cleaned, birthYear } = cleanText(text);
  const name = readParts(splitParts(cleaned), options.forenameEntry ?? false);
  if (birthYear !== undefined) name.birthYear = birthYear;
  return name;
}

export function asHeading({ surnames, forenames }: NameReading): string {
  return forenames ? `${surnames.join(' ')}, ${forenames}` : surnames.join(' ');
}
