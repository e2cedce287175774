import {
  dropAddress,
  dropByline,
  dropClosing,
  dropOthers,
  isAddition,
  isRank,
  isNamelikeRelator,
} from './additions';
import { isPlainlyDirect, judgeComma, takeFirstAuthor } from './author-lists';
import { cleanText } from './clean-text';
import { inferOrder, MOST_READINGS } from './infer-order';
import { isForename } from './name-lists';
import { asSurname, groupUnits } from './particles';
import type { NameReading, PersonalName } from './types';
import { joinWords, splitWords, type Word } from './words';

const NEXT_AUTHOR = /[;/&]/;
const COMMA = /[,，،]/;

function firstAuthorOf(text: string): string {
  if (!NEXT_AUTHOR.test(text)) return text;
  const [first = '', second] = text.split(NEXT_AUTHOR).filter((part) => /[\p{L}\p{N}]/u.test(part));
  // "Palma; Ricardo" has a mistyped comma.
  const isOneName = second !== undefined && !COMMA.test(first) && splitWords(second).every(isForename);
  return isOneName && !isPlainlyDirect(splitWords(first)) ? `${first},${second}` : first;
}

/** The parts between commas, without those that only give a role or a degree. */
function splitParts(text: string): Word[][] {
  const parts: Word[][] = [];
  for (const part of text.split(COMMA)) {
    const words = dropOthers(splitWords(part));
    if (parts.length === 0 ? words.length > 0 : !isAddition(words)) parts.push(words);
  }
  return parts;
}

function readDirect(words: Word[], forenameEntry: boolean): PersonalName {
  return inferOrder(
    dropClosing(takeFirstAuthor(dropAddress(words, 'whole name')), 'whole name'),
    forenameEntry,
  );
}

function readParts([opening, second, third]: Word[][], forenameEntry: boolean): PersonalName {
  if (!opening) return { readings: [], form: 'surnames-only', ambiguous: false };
  const first = dropByline(opening);
  if (!second || isNamelikeRelator(first, second)) return readDirect(first, forenameEntry);
  if (isRank(second) && (forenameEntry || isForename(first[0] as Word))) return readDirect(first, true);

  const forenames = dropClosing(dropAddress(takeFirstAuthor(second), 'forenames'), 'forenames');

  const comma = judgeComma(dropAddress(first, 'whole name'), forenames, third);
  const heading = {
    surnames: groupUnits(dropClosing(dropAddress(first, 'surnames'), 'surnames')).map(asSurname),
    forenames: joinWords(forenames),
  };
  const asItStands: PersonalName = { readings: [heading], form: 'heading', ambiguous: false };
  if (comma === 'heading') return asItStands;

  const name = readDirect(first, forenameEntry);
  if (comma === 'list') return name;
  if (name.form !== 'direct') return asItStands;
  // The heading has the words in their given order, so it takes the place of that reading.
  const [likeliest, ...others] = name.readings.filter(({ forenames }) => forenames !== '');
  const readings = [likeliest as NameReading, heading, ...others].slice(0, MOST_READINGS);
  return { ...name, readings, ambiguous: true };
}

/**
 * Splits a personal name into surnames and forenames. Case, accents and Unicode form never change the split.
 * `forenameEntry` says that the name is entered as it stands, as MARC's first indicator 0 does.
 */
export function readName(text: string, options: { forenameEntry?: boolean } = {}): PersonalName {
  const { text: cleaned, birthYear } = cleanText(text);
  const name = readParts(splitParts(firstAuthorOf(cleaned)), options.forenameEntry ?? false);
  if (birthYear !== undefined) name.birthYear = birthYear;
  return name;
}

export function asHeading({ surnames, forenames }: NameReading): string {
  return forenames ? `${surnames.join(' ')}, ${forenames}` : surnames.join(' ');
}
