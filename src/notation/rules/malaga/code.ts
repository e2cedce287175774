/** Málaga's own rules of 1947. */
import { filingKey } from '../../../text/alphabet';
import { type Entry, entryWords } from '../../entry/entry';
import { readTitle } from '../../entry/title';
import { unlessRefused } from '../../../text/refusal';
import { markKey, stemOf, symbolParts } from '../../shelf/call-number';
import { tailFilingKey } from '../../shelf/filing';
import { describe, titleOf } from '../../shelf/shelf';
import { Trace } from '../../trace';
import type { Code } from '../code';
import type { Job } from '../job';
import { pucp } from '../pucp';
import { adjacent } from './between';
import { authorPart, forenameInitial, tellApart } from './namesakes';
import { entryOrder, type Neighbour, neighboursIn } from './neighbours';
import { placeSurname, tableSymbols } from './surnames';

export const malaga1947: Code = {
  firstMark(job) {
    const [first = '', second] = tableSymbols(job, job.entry);
    if (second === undefined) return first;
    const mark = `${first} ${second}${forenameInitial(job, job.entry)}`;
    job.trace.step('M16', 'compound-surname', { mark });
    return mark;
  },
  /** Rule 6 may have put the mark just before the table's number. */
  fits(mark, firstMark) {
    const [found, wanted] = [symbolParts(markKey(stemOf(mark))), symbolParts(markKey(stemOf(firstMark)))];
    const justBefore =
      found.digits.length > wanted.digits.length &&
      found.digits.startsWith(adjacent(wanted.digits, -1) ?? '-');
    return found.letter === wanted.letter && (found.digits.startsWith(wanted.digits) || justBefore);
  },
  newEntryMark,
  authorPart,
  review: checkOrder,
  // The scheme has no place for genealogies or miscellanies, which go with biographies and criticism.
  zNumbers: { ...pucp.zNumbers, translation: 7, genealogy: 2, miscellany: 3 },
  rules: { work: 'M11', edition: 'M12', about: 'B2', ownNumber: 'G3' },
};

function newEntryMark(job: Job, firstMark: string): string {
  const wanted = firstMark.split(' ').map(stemOf);
  let neighbours = neighboursIn(job, symbolParts(firstMark).letter);
  const symbols = wanted.map((symbol, line) => {
    const placed = job.variation.symbols?.[line] ?? placeSurname(job, line, symbol, neighbours);
    neighbours = neighbours.filter(
      ({ shelved }) => markKey(stemOf(shelved.tail.symbols[line] ?? '')) === markKey(placed),
    );
    return placed;
  });
  const namesakes = neighbours.filter(
    ({ shelved }) =>
      shelved.sameEntry !== 'yes' && authorPart(shelved, job).split(' ').length === symbols.length,
  );
  return job.entry.isPerson ? tellApart(job, symbols.join(' '), namesakes) : symbols.join(' ');
}

/** Principle 8. A mark that is out of order is still unique, and the cataloguer is told whom it passes. */
function checkOrder(job: Job, mark: string): void {
  const { entry, trace } = job;
  const key = tailFilingKey({ symbols: mark.split(' ') }, job.table.alphabet);
  const own = entryOrder(job, entry);
  const neighbours = neighboursIn(job, symbolParts(mark).letter);
  const nearest = (isPassed: (other: Neighbour, filesBefore: boolean) => boolean): Neighbour | undefined =>
    neighbours.findLast((other) => other.shelved.filingKey < key && isPassed(other, true)) ??
    neighbours.find((other) => other.shelved.filingKey > key && isPassed(other, false));
  const passes = (other: string | undefined, mine: string | undefined, filesBefore: boolean): boolean =>
    other !== undefined && mine !== undefined && (filesBefore ? other > mine : other < mine);

  const author = nearest((other, before) => passes(other.entry && entryOrder(job, other.entry), own, before));
  if (author)
    return trace.warn('M0', 'out-of-order', {
      mark,
      holder: describe(author.shelved),
      otherMark: author.shelved.mark,
    });

  if (job.roles.isAbout || job.byTitle) return;
  const titleKey = (text: string | undefined, language?: string): string | undefined => {
    const title: Entry | undefined = text
      ? unlessRefused(() => readTitle({ title: text, language }, new Trace()))
      : undefined;
    return title && filingKey(entryWords(title), job.table.alphabet);
  };
  const ownTitle = titleKey(job.request.title, job.request.language);
  const work = nearest(
    ({ shelved }, before) =>
      shelved.sameEntry === 'yes' &&
      !shelved.isAbout &&
      passes(titleKey(shelved.item.title, shelved.item.language), ownTitle, before),
  );
  if (work)
    trace.remark('M0', 'title-out-of-order', { title: titleOf(work.shelved), otherMark: work.shelved.mark });
}
