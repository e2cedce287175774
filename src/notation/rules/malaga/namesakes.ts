/** Rules 7 to 10: what tells apart the people of one surname. */
import { keyDigit, lettersOf } from '../../../text/alphabet';
import type { Entry } from '../../entry/entry';
import { markKey, stemOf, symbolParts } from '../../../call-number/symbol';
import { describe, type Shelved } from '../../../shelf/view';
import { fold, wordsOf } from '../../../text/spelling';
import { writeLetter } from '../../style';
import { entryLetters, type Job, lettersIn } from '../job';
import { extendUntilFree } from '../key-digits';
import { entryOrder, type Neighbour, shelvedEntry } from './neighbours';
import { findSlot } from './slot';

export function forenameInitial(job: Job, entry: Entry): string {
  return writeLetter(lettersIn(job, entry.forenames)[0] ?? '', job.style);
}

/** A mark without its title's or its writer's letter: `E78J` of `E78Jc`. */
export function authorPart(shelved: Shelved, job: Job): string {
  const entry = shelvedEntry(job, shelved);
  const symbols = shelved.callNumber.symbols.slice(0, entry?.surnames.length === 1 ? 1 : 2);
  const last = symbols.pop() ?? '';
  const { suffix } = symbolParts(last);
  const [first = '', second = ''] = lettersOf(entry?.forenames[0] ?? '', job.table.alphabet);
  const opensWithForename = first !== '' && fold(suffix).startsWith(first) && /^\p{Lu}/u.test(suffix);
  const isWriters = shelved.isAbout && symbols.length === 0 && /^\d*$/.test(suffix.slice(first.length));
  let own =
    opensWithForename && !isWriters
      ? suffix.slice(0, first.length) + /^\d*/.exec(suffix.slice(first.length))?.[0]
      : '';
  const isTitles = wordsOf(shelved.item.title ?? '')
    .slice(0, 2)
    .some((word) => word.startsWith(second));
  if (own.length === first.length && second && suffix.startsWith(own + second) && !isTitles) own += second;
  return [...symbols, stemOf(last) + own].join(' ');
}

/** `namesakes` are the other people whose marks open with the same `symbols`. */
export function tellApart(job: Job, symbols: string, namesakes: Neighbour[]): string {
  const { entry, shelf, trace } = job;
  const parts = namesakes.map((other) => ({ ...other, part: markKey(authorPart(other.shelved, job)) }));
  const isTaken = (mark: string): boolean =>
    parts.some(({ part }) => part === markKey(mark)) || (shelf.withMark(mark)?.sameEntry ?? 'yes') !== 'yes';
  const [namesake] = namesakes;
  const initial = forenameInitial(job, entry);
  const lettered = symbols + initial;
  const plain = symbols.includes(' ') ? lettered : symbols;
  if (!namesake && !isTaken(plain)) return plain;
  const decide = (
    rule: string,
    code: 'namesake' | 'namesake-digit' | 'namesake-birth',
    mark: string,
    other: Shelved | undefined,
  ): string => {
    trace.decide(rule, code, { holder: other ? describe(other) : '', mark });
    return mark;
  };

  const twins = namesakes.filter(
    ({ entry: other }) => other?.birthYear && other.forenames.join() === entry.forenames.join(),
  );
  if (initial && twins[0] && entry.birthYear) {
    const elders = new Set(
      twins.map((twin) => twin.entry?.birthYear ?? 0).filter((year) => year < (entry.birthYear ?? 0)),
    );
    const ranks = [1, 2, 3, 4, 5, 6, 7, 8, 9].slice(elders.size).map((rank) => lettered + rank);
    const mark =
      ranks.find((rank) => !isTaken(rank)) ?? extendUntilFree(job, 'namesake', lettered, [], isTaken).mark;
    return decide('M10', 'namesake-birth', mark, twins[0].shelved);
  }
  if (!initial)
    return isTaken(symbols)
      ? decide(
          'M9',
          'namesake-digit',
          extendUntilFree(
            job,
            'namesake',
            symbols,
            [],
            (mark) => shelf.withStem(mark).length || isTaken(mark),
          ).mark,
          namesake?.shelved,
        )
      : symbols;

  const sameInitial = parts.filter(
    ({ part }) => part.startsWith(markKey(lettered)) && /^\d*$/.test(part.slice(markKey(lettered).length)),
  );
  const own = entryOrder(job, entry);
  const holders = sameInitial.map(({ part, entry: other }) => ({
    digits: part.slice(markKey(lettered).length),
    order: other && entryOrder(job, other) > own ? (1 as const) : (-1 as const),
  }));
  if (!isTaken(lettered) && holders.every(({ order }) => order > 0))
    return symbols.includes(' ') ? lettered : decide('M7', 'namesake', lettered, namesake?.shelved);

  const [, next = 'a'] = lettersIn(job, entry.forenames);
  const slot =
    lettered +
    findSlot(
      keyDigit(next),
      holders.filter(({ digits }) => digits),
    );
  const title = job.title();
  for (const letter of [next, ...(title ? entryLetters(job, title).slice(0, 1) : [])]) {
    if (!isTaken(lettered + letter))
      trace.offer('M9', 'with-letter', { letter }, () => ({ givenMark: lettered + letter }));
  }
  const mark = isTaken(slot) ? extendUntilFree(job, 'namesake', slot, [], isTaken).mark : slot;
  return decide('M9', 'namesake-digit', mark, sameInitial[0]?.shelved ?? shelf.withMark(lettered));
}
