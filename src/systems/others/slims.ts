/** SLiMS 9: the bibliography form, the item form, and the shelf through the public XML search. */
import type { BookOnScreen, CatalogueItem, ShelfQuery } from '../../fill/types';
import type { Adapter } from '../adapter';
import { all, fieldAt, textAt, type TextField, textOf } from '../dom';
import { parseXml, tagged } from '../marc-xml';
import { readAllPages } from '../paging';
import { SystemError, get } from '../request';
import { fieldCell, wholeSlot } from '../slots';

const selectors = {
  callNumber: 'form:is(#mainForm.simbio_form_maker, #itemForm) input#callNumber',
  title: '#mainForm textarea#title',
  authors: 'iframe#authorIframe',
  class: '#mainForm select#class',
  recordId: '#mainForm [name=updateRecordID]',
  itemsRecordId: '#itemForm [name=biblioID]',
};
// The form allows 256 characters, and the database keeps 50.
const LONGEST = 50;
// The search gives no call numbers, so each record costs a request.
const MOST_RECORDS = 200;

function shownBook(): BookOnScreen['book'] {
  const frame = document.querySelector<HTMLIFrameElement>(selectors.authors)?.contentDocument;
  const rows = frame
    ? all<HTMLTableRowElement>('tr', frame)
        .map((row) => [...row.cells].map(textOf))
        .filter((cells) => cells.length > 3)
    : undefined;
  const primary = rows?.find((cells) => /prim|princ|utama/i.test(cells.at(-1) ?? '')) ?? rows?.[0];
  const type = primary?.at(-2) ?? '';
  const isLoaded = frame?.readyState === 'complete' && frame.URL !== 'about:blank';
  return {
    title: textAt(selectors.title),
    author: isLoaded ? (primary?.[1] ?? '') : undefined,
    authorType: /confer/i.test(type) ? 'meeting' : /organi|corpor/i.test(type) ? 'body' : undefined,
    year: textAt('#mainForm #year'),
    // Only read: a change to this list would overwrite the call number.
    class: textAt(selectors.class)?.replace(/^(?:NONE$|NEW:|0$)/, ''),
  };
}

export const slims: Adapter = {
  name: 'SLiMS',
  selectors,
  find: () =>
    all<TextField>(selectors.callNumber).map((field) => ({
      anchor: field,
      slot: wholeSlot(fieldCell(field, { longest: LONGEST })),
      readShelf,
      facts() {
        if (field.form?.id === 'itemForm') return { recordId: textAt(selectors.itemsRecordId) };
        // The call number belongs to the record here, so the record is what must not clash with itself.
        const id = textAt(selectors.recordId) || undefined;
        return { book: shownBook(), recordId: id, itemId: id };
      },
    })),
  viewed() {
    const id = fieldAt(selectors.title) && textAt(selectors.recordId);
    return id ? { id, book: shownBook() } : undefined;
  },
};

async function getXml(parameters: Record<string, string>): Promise<Document> {
  const url = new URL(
    `${location.pathname.replace(/\/admin\/.*/, '')}/index.php?${new URLSearchParams(parameters)}`,
    location.origin,
  );
  return parseXml((await get(url)).text);
}

async function readShelf(
  { classSpellings, isFurther }: ShelfQuery,
  found: Map<string, CatalogueItem>,
): Promise<void> {
  // The first reading is of the whole class.
  if (isFurther) return;
  const records = new Map<string, CatalogueItem>();
  // The search takes one word and matches the start of the call number.
  for (const start of new Set(classSpellings.map((spelling) => spelling.split(' ')[0] ?? ''))) {
    await readAllPages(records, async (page) => {
      const xml = await getXml({
        resultXML: 'true',
        search: 'search',
        callnumber: start,
        page: String(page),
      });
      const total = Number(tagged(xml, 'modsResultNum')[0]?.textContent ?? NaN);
      if (!(total <= MOST_RECORDS))
        throw new SystemError({ cause: Number.isNaN(total) ? 'garbled' : 'partial' });
      return {
        total,
        items: tagged(xml, 'mods').map((mods) => ({
          callNumber: '',
          itemId: mods.getAttribute('ID') ?? mods.getAttribute('id') ?? undefined,
        })),
      };
    });
  }
  for (const id of records.keys()) {
    const xml = await getXml({ p: 'show_detail', inXML: 'true', id });
    const first = (name: string): string | undefined => textOf(tagged(xml, name)[0]);
    const book = {
      recordId: id,
      itemId: id,
      author: first('namePart'),
      title: first('title'),
      subtitle: first('subTitle'),
      year: first('dateIssued'),
      publisher: first('publisher'),
    };
    for (const locator of tagged(xml, 'shelfLocator'))
      found.set(`${id} ${locator.textContent}`, { ...book, callNumber: locator.textContent });
  }
}
