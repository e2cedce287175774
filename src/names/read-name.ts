import { dropAddress, dropClosing, isRank, isNamelikeRelator } from './additions';
import { judgeComma, takeFirstAuthor, takeForenames } from './author-lists';
import { cleanText } from './clean-text';
import { firstAuthorOf, splitParts } from './first-author';
import { generationOf } from './generation';
import { inferOrder, MOST_READINGS } from './infer-order';
import { isForename } from './name-lists';
import { asSurname, groupUnits } from './particles';
import { dropByline } from './roles';
import type { NameReading, PersonalName } from './types';
import { joinWords, type Word } from './words';

function readDirect(words: Word[], forenameEntry: boolean): PersonalName {
  return inferOrder(
    dropClosing(takeFirstAuthor(dropAddress(words, 'whole name')), 'whole name'),
    forenameEntry,
  );
}

function readParts([first, second, third]: Word[][], forenameEntry: boolean): PersonalName {
  if (!first) return { readings: [], form: 'surnames-only', ambiguous: false };
  if (!second || isNamelikeRelator(first, second)) return readDirect(first, forenameEntry);
  if (isRank(second) && (forenameEntry || isForename(first[0] as Word))) return readDirect(first, true);

  const forenames = dropClosing(takeForenames(dropAddress(second, 'forenames')), 'forenames');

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
  const name = readParts(splitParts(firstAuthorOf(dropByline(cleaned))), options.forenameEntry ?? false);
  if (birthYear !== undefined) name.birthYear = birthYear;
  const generation = generationOf(text, name);
  if (generation) name.generation = generation;
  return name;
}

export function asHeading({ surnames, forenames }: NameReading): string {
  return forenames ? `${surnames.join(' ')}, ${forenames}` : surnames.join(' ');
}
