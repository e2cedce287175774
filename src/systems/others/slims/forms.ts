/** SLiMS 9's bibliography form and item form. */
import type { BookOnScreen } from '../../../fill/types';
import type { Adapter, SystemForm } from '../../adapter';
import { all, fieldAt, textAt, type TextField, textOf } from '../../dom';
import { fieldCell, wholeSlot } from '../../slots';
import { authorTypeNamed, isPrimaryRole, recordItemId, slimsCatalogue } from './catalogue';

const selectors = {
  callNumber: 'form:is(#mainForm.simbio_form_maker, #itemForm) input#callNumber',
  title: '#mainForm textarea#title',
  authors: 'iframe#authorIframe',
  class: '#mainForm select#class',
  recordId: '#mainForm [name=updateRecordID]',
  itemsRecordId: '#itemForm [name=biblioID]',
  savedItemCode: '#itemForm:has([name=updateRecordID]) #itemCode',
};
// The form allows 256 characters, and the database keeps 50.
const LONGEST = 50;

function shownBook(): BookOnScreen['book'] {
  const frame = document.querySelector<HTMLIFrameElement>(selectors.authors)?.contentDocument;
  const rows = frame
    ? all<HTMLTableRowElement>('tr', frame)
        .map((row) => [...row.cells].map(textOf))
        .filter((cells) => cells.length > 3)
    : undefined;
  const primary = rows?.find((cells) => isPrimaryRole(cells.at(-1))) ?? rows?.[0];
  const isLoaded = frame?.readyState === 'complete' && frame.URL !== 'about:blank';
  return {
    title: textAt(selectors.title),
    author: isLoaded ? (primary?.[1] ?? '') : undefined,
    authorType: authorTypeNamed(primary?.at(-2)),
    year: textAt('#mainForm #year'),
    // Only read: a change to this list would overwrite the call number.
    class: textAt(selectors.class)?.replace(/^(?:NONE$|NEW:|0$)/, ''),
  };
}

function recordForm(): Omit<SystemForm, 'anchor' | 'slot'> {
  return {
    ...slimsCatalogue,
    // The form is newer than the saved record.
    readRecord: undefined,
    facts() {
      const recordId = textAt(selectors.recordId) || undefined;
      return { ofRecord: true, book: shownBook(), recordId, itemId: recordId && recordItemId(recordId) };
    },
  };
}

function itemForm(): Omit<SystemForm, 'anchor' | 'slot'> {
  return {
    ...slimsCatalogue,
    facts() {
      const recordId = textAt(selectors.itemsRecordId);
      const savedCode = fieldAt(selectors.savedItemCode)?.defaultValue;
      // A record's first item takes the record's call number, and is no further copy.
      return { recordId, itemId: savedCode || (recordId && recordItemId(recordId)) };
    },
  };
}

export const slims: Adapter = {
  name: 'SLiMS',
  selectors,
  find: () =>
    all<TextField>(selectors.callNumber).map((field) => ({
      anchor: field,
      slot: wholeSlot(fieldCell(field, { longest: LONGEST })),
      ...(field.form?.id === 'itemForm' ? itemForm() : recordForm()),
    })),
  viewed() {
    const id = fieldAt(selectors.title) && textAt(selectors.recordId);
    return id ? { id, book: shownBook() } : undefined;
  },
};
