/** Koha's item forms: the item editor, and the item blocks of acquisitions and serials. */
import type { BookOnScreen } from '../../fill/types';
import type { ShelfItem } from '../../notation/types';
import { schemeOf } from '../../records/description';
import type { Adapter, SystemForm } from '../adapter';
import { all, fieldAt, textAt, type TextField, textOf } from '../dom';
import { fieldCell, wholeSlot } from '../slots';
import { kohaCatalogue } from './catalogue';

const selectors = {
  block: '#cat_additem form#f, #outeritemblock > div, #ser_serials-edit div.items',
  line: '.subfield_line',
  listedItem: '#itemst tr[id^=row]',
  callNumberHeading: '#itemst th[data-colname=itemcallnumber]',
  manyCopies: '#add_multiple_copies_span',
  receivedTitle: '#biblio_title',
  receivedAuthor: '#biblio_author',
};

// Where the default frameworks keep each column, for the markup that does not name it.
const MARC_PLACES = {
  itemcallnumber: ['952o', '995k'],
  cn_source: ['9522'],
  homebranch: ['952a', '995b'],
  enumchron: ['952h', '995v'],
  copynumber: ['952t', '9956'],
};

const named = (name: string, scope: ParentNode | null): string | undefined =>
  textAt(`input[name=${name}]`, scope) || undefined;

/** Ids and labels vary with each load and each language; the hidden inputs of a line do not. */
function control(block: Element, column: keyof typeof MARC_PLACES): TextField | undefined {
  const lines = all(selectors.line, block);
  const line =
    lines.find((candidate) =>
      candidate.querySelector(`[name=kohafield][value="items.${column}"], [name="items.${column}"]`),
    ) ??
    lines.find((candidate) =>
      MARC_PLACES[column].includes(`${named('tag', candidate)}${named('subfield', candidate)}`),
    );
  return line && fieldAt(`.input_marceditor, [name=field_value], [name="items.${column}"]`, line);
}

export const kohaItemForms: Adapter = {
  name: 'Koha item forms',
  selectors,
  find: () =>
    all(selectors.block).flatMap((block): SystemForm[] => {
      const field = control(block, 'itemcallnumber');
      if (!field || field.matches('select, [type=hidden]')) return [];
      return [
        {
          ...kohaCatalogue,
          anchor: field,
          slot: wholeSlot(fieldCell(field, { longest: 255, unfocused: true })),
          place: (host) => field.closest(selectors.line)?.append(host),
          manyCopies: all(selectors.manyCopies, block)[0],
          facts: () => facts(block),
        },
      ];
    }),
};

function facts(block: Element): ReturnType<SystemForm['facts']> {
  // Inside the form only: each listed item has a delete form with the same names.
  const form = block.closest('form');
  const recordId = named('bibnum', block) ?? named('biblionumber', form);
  // The item number lingers on the add form after an edit, and when duplicating.
  const itemId = named('op', form)?.endsWith('saveitem') ? named('itemnumber', form) : undefined;
  return {
    recordId,
    itemId,
    scheme: schemeOf(control(block, 'cn_source')?.value),
    branch: control(block, 'homebranch')?.value,
    // A serial's enumeration names an issue, and no volume of a book.
    volume: named('bibnum', block) ? undefined : control(block, 'enumchron')?.value,
    copy: control(block, 'copynumber')?.value,
    sortedByKoha: true,
    copies: listedCopies(recordId),
    book: recordId ? undefined : orderedBook(form),
  };
}

/** A new order has no record yet, and the receiving dialog shows its record without naming it. */
function orderedBook(form: Element | null): BookOnScreen['book'] {
  const title = named('title', form);
  // For a record with no personal author, that dialog hides the line and leaves the last order's author in it.
  const [author] = all(selectors.receivedAuthor).filter((line) => line.checkVisibility());
  if (!title) return { title: textAt(selectors.receivedTitle), author: textOf(author) || undefined };
  return {
    title,
    author: textAt('input[name=author]', form),
    publisher: named('publishercode', form),
    year: named('publicationyear', form),
  };
}

function listedCopies(recordId: string | undefined): ShelfItem[] {
  const [heading] = all<HTMLTableCellElement>(selectors.callNumberHeading);
  if (!heading) return [];
  return all<HTMLTableRowElement>(selectors.listedItem)
    .map((row) => ({
      callNumber: row.cells[heading.cellIndex]?.textContent.trim() ?? '',
      itemId: row.id.slice('row'.length),
      recordId,
    }))
    .filter(({ callNumber }) => callNumber);
}
