/** A publisher's series shelved by its numbers: `C200` and `C314` are places in it, and come from no table. */
import { symbolParts } from '../../call-number/symbol';
import type { Style } from '../../notation/style';
import { publisherWords } from '../../shelf/identity';
import { groupBy, memoised } from '../../text/collections';
import { fold, wordsOf } from '../../text/spelling';
import type { Listed } from '../list';

const FEWEST_BOOKS = 3;
// A series this long shows even among the authors who have its letter by right.
const LONG_SERIES = 10;

const isLetterAndNumber = ({ mark }: Listed): boolean => /^\p{L}\d+$/u.test(mark);

/** Whether neither its author, its subject nor its title can have given the letter. */
function hasForeignLetter({ mark, holding: { author = '', about = '', title = '' } }: Listed): boolean {
  if (author.startsWith(mark.charAt(0)) || !(author || title)) return false;
  // After a semicolon or a colon come translators and editors.
  const [name] = author.split(/[;:]/);
  const words = [...wordsOf(`${name} ${about}`), ...wordsOf(title).slice(0, author ? 1 : 2)];
  const letter = fold(mark.charAt(0));
  return !words.some((word) => word.startsWith(letter));
}

const countOf = (items: Listed[], keyOf: (item: Listed) => string | undefined): number =>
  new Set(items.map(keyOf)).size;

/** Of the items under one letter. Books about one person share a number, and one author's slips share a name. */
function seriesAmong(items: Listed[], foreign: ReadonlySet<Listed>): Listed[] {
  const strangers = items.filter((item) => foreign.has(item));
  const books = Math.min(
    countOf(strangers, ({ mark }) => mark),
    countOf(strangers, ({ holding }) => holding.author ?? holding.title),
  );
  if (books < FEWEST_BOOKS) return [];
  if (strangers.length > items.length / 2) return items;
  return books >= LONG_SERIES && strangers.length > items.length / 3 ? strangers : [];
}

/** `M 12`, as the setting `bySeries` writes it. */
const isWrittenAsSeries = ({ elements }: Listed): boolean =>
  elements.some(
    ({ kind, text, value }) => kind === 'mark' && text !== value && symbolParts(value).suffix === '',
  );

export function numberedSeriesIn(list: readonly Listed[], { bySeries }: Style): Set<Listed> {
  const numbered = list.filter(isLetterAndNumber);
  const foreign = new Set(numbered.filter(hasForeignLetter));
  const publisherOf = memoised((publisher) => publisherWords(publisher)[0] ?? '');
  const byPublisher = groupBy(
    numbered,
    ({ mark, holding }) => mark.charAt(0) + publisherOf(holding.publisher ?? ''),
  );
  const shown = [...byPublisher.values()].flatMap((items) => seriesAmong(items, foreign));
  return new Set([...shown, ...(bySeries ? list.filter(isWrittenAsSeries) : [])]);
}
