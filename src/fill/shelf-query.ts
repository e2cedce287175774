import { readName } from '../names/read-name';
import { symbolParts } from '../notation/shelf/call-number';
import { classAtoms, splitPrefix } from '../notation/shelf/class-number';
import { compareTitles, titleIdentity } from '../notation/shelf/identity';
import { Shelf } from '../notation/shelf/shelf';
import { wordsOf } from '../notation/spelling';
import type { ExplainedAnswer, MarkRequest, ShelfItem } from '../notation/types';
import type { ShelfQuery } from './types';

const MOST_RECORDS = 24;

/** How the marks of an answer begin, less those that `covered` already takes in. */
export function markStarts(answer: ExplainedAnswer, covered: readonly string[] = []): string[] {
  const starts = [answer, ...answer.alternatives].map(({ mark }) => {
    const { letter, digits } = symbolParts(mark.toUpperCase());
    return digits.length > 1 ? letter + digits.charAt(0) : letter;
  });
  return [...new Set(starts)].filter((start) => !covered.some((wider) => start.startsWith(wider)));
}

export function shelfQuery(request: MarkRequest, starts: string[]): ShelfQuery {
  // Dewey's segmentation marks may stand between any two decimals.
  const pieces = (atom: string): string[] => atom.match(/^[^.]+|\d/g) ?? [];
  return {
    classPieces: classAtoms(splitPrefix(request.class ?? '').number).flatMap(pieces),
    markStarts: starts,
    authorWords: authorWords(request),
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
 * A catalogue's item list names neither bodies nor an author's dates.
 * These are the records that must be read whole to tell whether they are this author's.
 */
export function recordsWorthReading(request: MarkRequest, items: ShelfItem[]): string[] {
  const isBody = Boolean(request.author) && (request.authorType ?? 'person') !== 'person';
  const hasDates = !isBody && /\d{4}/.test(request.author ?? '');
  const title = titleIdentity(request.title);
  const [firstWord] = wordsOf(request.author ?? '');
  const [sameTitle, others] = [new Set<string>(), new Map<string, string>()];
  for (const { item, mark, sameAuthor } of new Shelf(request, splitPrefix(request.class ?? ''), items)
    .items) {
    const { recordId, author } = item;
    if (recordId === undefined || recordId === request.recordId) continue;
    const mayBeOwn = hasDates
      ? sameAuthor === 'yes'
      : !author || (isBody && sameAuthor !== 'yes' && wordsOf(author)[0] === firstWord);
    if (!mayBeOwn || (request.author && !isBody && !hasDates)) continue;
    const { letter, digits } = symbolParts(mark);
    if (compareTitles(title, titleIdentity(item.title)) !== 'no') sameTitle.add(recordId);
    else if (request.author && digits && !others.has(letter + digits)) others.set(letter + digits, recordId);
  }
  return [...new Set([...sameTitle, ...others.values()])].slice(0, MOST_RECORDS);
}
