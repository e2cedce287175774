import { memoised, MOST_REMEMBERED } from '../text/collections';
import { dropAddress, dropClosing, isRank, isNamelikeRelator } from './additions';
import { judgeComma, takeFirstAuthor, takeForenames } from './author-lists';
import { bodyType } from './bodies';
import { cleanText } from './clean-text';
import { firstAuthorOf, splitParts } from './first-author';
import { generationOf } from './generation';
import { inferOrder, MOST_READINGS } from './infer-order';
import { isForename } from './name-lists';
import { readingOf } from './particles';
import { dropByline } from './roles';
import type { NameOptions, NameOrder, NameReading, PersonalName } from './types';
import { isInitial, type Word } from './words';

function readDirect(words: Word[], options: NameOptions): PersonalName {
  return inferOrder(dropClosing(takeFirstAuthor(dropAddress(words, 'whole name')), 'whole name'), options);
}

/** "F. Magee, John" was most likely inverted a word too early, but "O. Connor, John" may stand for O'Connor. */
function withInitialMoved(surnames: Word[], forenames: Word[]): PersonalName | undefined {
  const start = surnames.findIndex((word) => !(word.stopped && isInitial(word)));
  if (start < 1) return undefined;
  const moved = readingOf(surnames.slice(start), [...forenames, ...surnames.slice(0, start)]);
  return { readings: [moved, readingOf(surnames, forenames)], form: 'heading', ambiguous: true };
}

function readParts([first, second, third]: Word[][], options: NameOptions): PersonalName {
  if (!first) return { readings: [], form: 'surnames-only', ambiguous: false };
  if (!second || isNamelikeRelator(first, second)) return readDirect(first, options);
  if (isRank(second) && (options.forenameEntry || isForename(first[0] as Word)))
    return readDirect(first, { forenameEntry: true });

  const forenames = dropClosing(takeForenames(dropAddress(second, 'forenames')), 'forenames');

  const comma = judgeComma(dropAddress(first, 'whole name'), forenames, third);
  const surnames = dropClosing(dropAddress(first, 'surnames'), 'surnames');
  const heading = readingOf(surnames, forenames);
  const asItStands: PersonalName = { readings: [heading], form: 'heading', ambiguous: false };
  if (comma === 'heading') return withInitialMoved(surnames, forenames) ?? asItStands;

  const name = readDirect(first, options);
  if (comma === 'list') return name;
  if (name.form !== 'direct') return asItStands;
  // The heading has the words in their given order, so it takes the place of that reading.
  const [likeliest, ...others] = name.readings.filter(({ forenames }) => forenames !== '');
  const readings = [likeliest as NameReading, heading, ...others].slice(0, MOST_READINGS);
  return { ...name, readings, ambiguous: true };
}

/** Splits a personal name into surnames and forenames. Case, accents and Unicode form never change the split. */
export function readName(text: string, options: NameOptions = {}): PersonalName {
  const { text: cleaned, birthYear } = cleanText(text);
  const name = readParts(splitParts(firstAuthorOf(dropByline(cleaned))), options);
  if (birthYear !== undefined) name.birthYear = birthYear;
  const generation = generationOf(text, name);
  if (generation) name.generation = generation;
  return name;
}

const rememberedName = memoised(readName, MOST_REMEMBERED);

/** For work on a list, which asks about one name from several sides. */
export function readNameOnce(text: string, options?: NameOptions): Readonly<PersonalName> {
  return options?.forenameEntry || options?.order ? readName(text, options) : rememberedName(text);
}

export function asHeading({ surnames, forenames }: NameReading): string {
  return forenames ? `${surnames.join(' ')}, ${forenames}` : surnames.join(' ');
}

const ORDER_SAMPLE = 500;
const FEWEST_WITNESSES = 5;

/** The order of at least four in five of the names that plainly have one. Headings with a comma say nothing. */
export function findNameOrder(names: Iterable<string | undefined>): NameOrder | undefined {
  const distinct = [...new Set(names)].filter((name): name is string => Boolean(name));
  const step = Math.ceil(distinct.length / ORDER_SAMPLE);
  const forms = distinct
    .filter((name, at) => at % step === 0 && !bodyType(name))
    .map(rememberedName)
    .flatMap(({ form, ambiguous }) =>
      !ambiguous && (form === 'direct' || form === 'surnames-first') ? form : [],
    );
  const prevails = (order: NameOrder): boolean => {
    const count = forms.filter((form) => form === order).length;
    return count >= FEWEST_WITNESSES && count * 5 >= forms.length * 4;
  };
  return (['direct', 'surnames-first'] as const).find(prevails);
}
