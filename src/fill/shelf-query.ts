import { readName } from '../names/read-name';
import { castRoles } from '../notation/entry/subject';
import type { House } from '../notation/house';
import { symbolParts } from '../notation/shelf/call-number';
import { readsWholeLetter } from '../notation/style';
import { classAtoms, classMatcher, splitPrefix } from '../call-number/class-number';
import { compareTitles, titleIdentity } from '../shelf/identity';
import { Shelf } from '../notation/shelf/shelf';
import { fold, wordsOf } from '../text/spelling';
import type { ExplainedAnswer, MarkRequest, ShelfItem } from '../notation/types';
import type { ShelfQuery } from './types';

const MOST_RECORDS = 24;

/** How the marks of an answer begin, less those that `covered` already takes in. */
export function markStarts(answer: ExplainedAnswer, covered: readonly string[] = []): string[] {
  const starts = [answer, ...answer.alternatives].map(({ mark }) => {
    const { letter, digits } = symbolParts(mark.toUpperCase());
    return digits.length > 1 && !readsWholeLetter(answer.profile) ? letter + digits.charAt(0) : letter;
  });
  return [...new Set(starts)].filter((start) => !covered.some((wider) => start.startsWith(wider)));
}

export function shelfQuery(request: MarkRequest, starts: string[]): ShelfQuery {
  // Dewey's segmentation marks may stand between any two decimals.
  const pieces = (atom: string): string[] => atom.match(/^[^.]+|\d/g) ?? [];
  const { number } = splitPrefix(request.class ?? '');
  const spaced = ['$1 ', '$1'].map((letters) => number.replace(/^([A-Z]+) ?(?=\d)/i, letters));
  return {
    classPieces: classAtoms(number).flatMap(pieces),
    classSpellings: [...new Set([number, ...spaced])],
    markStarts: starts,
    authorWords: authorWords(castRoles(request).heading ?? {}),
    recordId: request.recordId,
  };
}

/** The name as a heading and in direct order, since catalogues hold both. */
function authorWords({ author = '', authorType = 'person', forenameEntry }: MarkRequest): string[][] {
  const words = (text: string): string[] => (text.normalize().match(/\p{L}+/gu) ?? []).slice(0, 4);
  const [reading] = authorType === 'person' ? readName(author, { forenameEntry }).readings : [];
  const [surnames, forename] = [
    words(reading?.surnames.join(' ') ?? author),
    words(reading?.forenames ?? '').slice(0, 1),
  ];
  if (surnames.length === 0) return [];
  return forename.length > 0
    ? [
        [...surnames, ...forename],
        [...forename, ...surnames],
      ]
    : [surnames];
}

/**
 * A catalogue's item list names no body, date, subject or language.
 * These are the records that must be read whole, because one of those may decide the mark.
 */
export function recordsWorthReading(request: MarkRequest, items: ShelfItem[], house: House): string[] {
  const { heading, isAbout } = castRoles(request);
  const isBody = (heading?.authorType ?? 'person') !== 'person';
  const hasDates = !isBody && /\d{4}/.test(heading?.author ?? '');
  const title = titleIdentity(request.title);
  const [firstWord] = wordsOf(heading?.author ?? '');
  const classNumber = splitPrefix(request.class ?? '');
  // To a person with no dates, another person's bare mark says all that there is to know.
  const isPlain = heading && !isBody && !hasDates && !request.ownNumber;
  const afterClass = classMatcher(classNumber.number);
  const doubtful = isPlain
    ? items.filter(
        ({ author, callNumber }) => !author || !/^[ .][A-Z]\d+$/.test(afterClass(callNumber) ?? ''),
      )
    : items;
  const shelf = new Shelf(request, heading, classNumber, doubtful, house.table().alphabet);
  const [sameTitle, others] = [new Set<string>(), new Map<string, string>()];
  for (const { item, mark, sameEntry, sameAuthor } of shelf.items) {
    const { recordId, author } = item;
    if (recordId === undefined || recordId === request.recordId) continue;
    const { letter, digits, suffix } = symbolParts(mark);
    const mayBeSameBook =
      (request.ownNumber && sameAuthor === 'yes') ||
      (!author && (isBody || !heading)) ||
      (hasDates && sameEntry === 'yes');
    const mayBeBody = !author
      ? isBody || house.style.profile === 'malaga-1947'
      : isBody && sameEntry !== 'yes' && wordsOf(author)[0] === firstWord;
    const underSubject =
      suffix !== '' &&
      author &&
      sameEntry !== 'yes' &&
      (isAbout || !wordsOf(author)[0]?.startsWith(fold(letter)));
    if (mayBeSameBook && compareTitles(title, titleIdentity(item.title)) !== 'no') sameTitle.add(recordId);
    else if (
      digits &&
      (mayBeBody || underSubject || (hasDates && sameEntry === 'yes')) &&
      !others.has(letter + digits)
    )
      others.set(letter + digits, recordId);
  }
  return [...new Set([...sameTitle, ...others.values()])].slice(0, MOST_RECORDS);
}
