/** From a book's new marking to the new call number of each of its copies. */
import { type CallNumber, printElements } from '../../call-number/call-number';
import type { Marking } from '../../call-number/write';
import { placementOf } from '../../notation/layout';
import type { Changes } from '../../records/catalogue/catalogue';
import { isNumbering } from '../placement';
import type { Copies } from './fault';
import type { Places } from './places';

export interface Moving {
  book: Copies;
  marking: Marking;
}

export function changesFor(movings: Moving[], places: Places): Changes {
  return new Map(
    movings.flatMap(({ book, marking }) =>
      book.map((listed) => [listed.index, placementOf(places.rewrite(listed, marking))] as const),
    ),
  );
}

/** One call number for a book's copies: the first's, less a volume or copy in which they differ. */
export function sharedText(copies: CallNumber[]): string {
  const [first] = copies as [CallNumber];
  const differs = {
    volume: copies.some(({ volume }) => volume !== first.volume),
    copy: copies.some(({ copy }) => copy !== first.copy),
  };
  const shared = first.elements.filter(
    (element) => !isNumbering(element) || !differs[element.kind as keyof typeof differs],
  );
  return printElements(shared) + (shared.at(-1) === first.elements.at(-1) ? first.end.trimEnd() : '');
}
