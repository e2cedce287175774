/** From a book's new marking to the new call number of each of its copies. */
import { type CallNumber, printCallNumber, printElements } from '../../call-number/call-number';
import type { Marking } from '../../call-number/write';
import { placementOf } from '../../notation/layout';
import type { Changes } from '../../records/catalogue/catalogue';
import type { Listed } from '../list';
import { isNumbering } from '../placement';
import type { Places } from './places';

export interface Moving {
  book: Listed[];
  marking: Marking;
}

/** Where only some copies have a small letter, the others are right as they are. */
export function copiesThatChange({ book, marking }: Moving, places: Places): Listed[] {
  return book.filter((one) => printCallNumber(places.rewrite(one, marking)) !== printCallNumber(one));
}

export function changesFor(movings: Moving[], places: Places): Changes {
  return new Map(
    movings.flatMap(({ book, marking }) =>
      copiesThatChange({ book, marking }, places).map(
        (listed) => [listed.index, placementOf(places.rewrite(listed, marking))] as const,
      ),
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
