import { appendTo } from '../text/collections';
import { mark, type Options } from '../api/marks';
import { quickSymbols } from '../notation/bare-symbol';
import { markBook } from '../notation/mark';
import { checkRequest } from '../api/request';
import { readsWholeLetter } from '../notation/style';
import type { Answer, ExplainedAnswer, MarkRequest, Refusal, ShelfItem } from '../notation/types';
import type { House } from '../notation/house';
import { itemKeyMaker, keysFor, marksAcross } from './index-keys';
import { type Listed, takesPlace } from './list';

type Outcome = ExplainedAnswer | Refusal;
type Marked = Answer | Outcome;
type Filed = Pick<Listed, 'classNumber' | 'mark' | 'holding'>;

/**
 * Marks a book against a list without reading all of it. Each step yields the keys that it needs and takes their items.
 * An answer may lead to a part that was not read, and is then made again with that part.
 */
function* widening<Result extends Marked>(
  request: MarkRequest,
  firstMarks: string[],
  markOn: (shelf: ShelfItem[]) => Result,
): Generator<string[], Result, ShelfItem[]> {
  const [read, shelf] = [new Set<string>(), new Set(request.shelf)];
  for (let keys = keysFor(request, firstMarks); ;) {
    for (const item of yield [...new Set(keys)]) shelf.add(item);
    for (const key of keys) read.add(key);
    const answer = markOn([...shelf]);
    keys = keysFor({ class: request.class }, marksOf(answer)).filter((key) => !read.has(key));
    if (keys.length === 0) return answer;
  }
}

/** Marks from each part of the shelf that bears on an answer. */
function marksOf(answer: Marked): string[] {
  if ('error' in answer) return [];
  const marks = [answer, ...answer.alternatives].map((one) => one.mark);
  return readsWholeLetter(answer.profile) ? marks.flatMap((one) => marksAcross(one.charAt(0))) : marks;
}

/** `unchecked` is what `mark` answered to the same request. */
export function* markAgainstList(
  given: MarkRequest,
  options: Options,
  unchecked = mark(given, options),
): Generator<string[], Outcome, ShelfItem[]> {
  if ('error' in unchecked) return unchecked;
  const request = checkRequest(given);
  // With no class, the author's marks elsewhere can be offered, but nothing is checked.
  return yield* widening(request, marksOf(unchecked), (shelf) =>
    request.class?.trim() || shelf.length > 0 ? mark({ ...request, shelf }, options) : unchecked,
  );
}

/** A list in memory, to which each new mark is added. */
export class Marker {
  private readonly items = new Map<string, ShelfItem[]>();
  private readonly keysOf = itemKeyMaker();
  /** Filed only when a book is marked, since many lists are never asked. */
  private unfiled: Filed[];

  constructor(
    list: readonly Listed[],
    private readonly house: House,
  ) {
    this.unfiled = list.filter(takesPlace);
  }

  add(listed: Filed): void {
    this.unfiled.push(listed);
  }

  private file(listed: Filed): void {
    for (const key of this.keysOf(listed)) appendTo(this.items, key, listed.holding);
  }

  private under(keys: string[]): ShelfItem[] {
    for (const listed of this.unfiled) this.file(listed);
    this.unfiled = [];
    return keys.flatMap((key) => this.items.get(key) ?? []);
  }

  /**
   * As `mark`, for an item of the list, which `without` leaves out. An audit asks this thousands of times,
   * so it words nothing and starts from the mark that the item has. Throws `Refused`.
   */
  remark(request: MarkRequest, near: string, without: ReadonlySet<ShelfItem>): Answer {
    const { house } = this;
    const start = quickSymbols(house)(request.author ?? '') ?? near;
    const markOn = (shelf: ShelfItem[]): Answer =>
      markBook({ ...request, shelf: shelf.filter((item) => !without.has(item)) }, house);
    return this.finish(widening(request, [start], markOn));
  }

  mark(request: MarkRequest, options: Options): Outcome {
    return this.finish(markAgainstList(request, options));
  }

  private finish<Result>(steps: Generator<string[], Result, ShelfItem[]>): Result {
    let step = steps.next();
    while (!step.done) step = steps.next(this.under(step.value));
    return step.value;
  }
}
