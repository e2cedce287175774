import type { FormFacts } from '../../fill/types';
import type { ShelfItem } from '../../notation/types';
import { schemeOf } from '../../records/description';
import type { CatalogueForm, TextField } from '../adapter';
import { readKohaRecord } from './record';
import { readKohaShelf } from './shelf';

// Where the default frameworks keep each column, for the markup that does not name it.
const MARC_PLACES = { itemcallnumber: ['952o', '995k'], cn_source: ['9522'], homebranch: ['952a', '995b'] };

/** Ids and labels vary with each load and each language; the hidden inputs of a line do not. */
function control(
  scope: Element,
  column: keyof typeof MARC_PLACES,
): TextField | HTMLSelectElement | null | undefined {
  const lines = [...scope.querySelectorAll('.subfield_line')];
  const hidden = (line: Element, name: string): string =>
    line.querySelector<HTMLInputElement>(`input[name=${name}]`)?.value ?? '';
  const line =
    lines.find(
      (candidate) =>
        hidden(candidate, 'kohafield') === `items.${column}` ||
        candidate.querySelector(`[name="items.${column}"]`),
    ) ??
    lines.find((candidate) =>
      MARC_PLACES[column].includes(hidden(candidate, 'tag') + hidden(candidate, 'subfield')),
    );
  return line?.querySelector<TextField | HTMLSelectElement>(
    `.input_marceditor, [name=field_value], [name="items.${column}"]`,
  );
}

export function findItemEditor(): CatalogueForm | undefined {
  const form = document.querySelector('#cat_additem form#f');
  const field = form && control(form, 'itemcallnumber');
  if (!field || field instanceof HTMLSelectElement || field.type === 'hidden') return undefined;
  return {
    field,
    longest: 255,
    place: (host) => field.closest('.subfield_line')?.append(host),
    facts: () => facts(form, field),
    readRecord: readKohaRecord,
    readShelf: readKohaShelf,
  };
}

function facts(form: Element, field: TextField): FormFacts {
  // Inside the form only: each listed item has a delete form with the same names.
  const hidden = (name: string): string | undefined =>
    form.querySelector<HTMLInputElement>(`input[name=${name}]`)?.value || undefined;
  const recordId = hidden('biblionumber');
  // The item number lingers on the add form after an edit, and when duplicating.
  const itemId = hidden('op')?.endsWith('saveitem') ? hidden('itemnumber') : undefined;
  return {
    field: field.value,
    origin: location.origin,
    branch: control(form, 'homebranch')?.value,
    scheme: schemeOf(control(form, 'cn_source')?.value),
    recordId,
    itemId,
    copies: listedCopies(recordId, itemId),
  };
}

function listedCopies(recordId: string | undefined, editedId: string | undefined): ShelfItem[] {
  const heading = document.querySelector<HTMLTableCellElement>('#itemst th[data-colname=itemcallnumber]');
  if (!heading) return [];
  return [...document.querySelectorAll<HTMLTableRowElement>('#itemst tr[id^=row]')]
    .map((row) => ({
      callNumber: row.cells[heading.cellIndex]?.textContent.trim() ?? '',
      itemId: row.id.slice('row'.length),
      recordId,
    }))
    .filter(({ callNumber, itemId }) => callNumber && itemId !== editedId);
}
