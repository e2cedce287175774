import { markOn, type Options } from '../api/answering';
import type { House } from '../notation/house';
import { markBook } from '../notation/mark';
import type { Answer, ExplainedAnswer, MarkRequest, Refusal, ShelfItem } from '../notation/types';
import { Shelf } from '../shelf/shelf';
import type { Listed } from './list';

/** A list in memory, to which each new mark is added. */
export class Marker {
  private readonly shelf: Shelf;

  constructor(
    list: readonly Listed[],
    private readonly house: House,
  ) {
    this.shelf = new Shelf(
      list.map(({ holding }) => holding),
      list,
    );
  }

  add({ holding }: Pick<Listed, 'classNumber' | 'mark' | 'holding'>): void {
    this.shelf.add(holding);
  }

  remark(request: MarkRequest, _near: string, without: ReadonlySet<ShelfItem>): Answer {
    return markBook(request, this.house, { shelf: this.shelf, without });
  }

  mark(request: MarkRequest, options: Options): ExplainedAnswer | Refusal {
    return markOn(this.shelf, request, options);
  }
}
