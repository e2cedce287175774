/** Evergreen's holdings editor, and the shelf through its public call number browse. */
import type { BookOnScreen, CatalogueItem, SampleRead, ShelfQuery } from '../../fill/types';
import type { Adapter } from '../adapter';
import { all, type TextField, textOf } from '../dom';
import { parseXml, recordFromElement, tagged } from '../marc-xml';
import { SystemError, get } from '../request';
import { classStarts } from '../searches';
import { fieldCell, wholeSlot } from '../slots';

const selectors = {
  callNumber: 'eg-vol-edit .vol-row input[type=text][spellcheck=false]:not([id], eg-combobox *)',
  summaryCell: 'eg-bib-summary div',
  recordLink: 'eg-bib-summary a[href*="/catalog/record/"]',
};
const PAGE_SIZE = 50;
const MOST_PAGES = 10;
// A sample opens the shelf at these places, in Dewey's order and in LC's.
const SAMPLE_STARTS = ['800', 'H', '300', '500', '600', '900', 'F', 'P', 'Q'];

/** The editor's own address names a session, a call number or an item. */
function recordId(): string | undefined {
  const link = document.querySelector(selectors.recordLink)?.getAttribute('href') ?? '';
  return /(?:\/record\/|\brecord_id=)(\d+)/.exec(`${link} ${location.href}`)?.[1];
}

/** The author is not in the page while the summary is collapsed. */
function summary(): BookOnScreen['book'] {
  const after = (label: RegExp): string | undefined =>
    textOf(all(selectors.summaryCell).find((cell) => label.test(textOf(cell) ?? ''))?.nextElementSibling);
  return { title: after(/^T[ií]t(?:le|ulo) ?:$/), author: after(/^Auth?or ?:$/) };
}

export const evergreen: Adapter = {
  name: 'Evergreen',
  selectors,
  find: () =>
    all<TextField>(selectors.callNumber).map((field) => ({
      anchor: field,
      identity: location.pathname,
      slot: wholeSlot(fieldCell(field)),
      facts: () => ({ book: summary(), recordId: recordId() }),
      readShelf,
      readSample,
    })),
  viewed() {
    const [id, book] = [recordId(), summary()];
    return id && book?.author !== undefined ? { id, book } : undefined;
  },
};

/** The browse is a window on the whole shelf, so pages are read each way until they leave the class. */
async function readShelf(query: ShelfQuery, found: Map<string, CatalogueItem>): Promise<void> {
  const plain = (text: string): string => text.toUpperCase().replace(/[^\p{L}\d]/gu, '');
  for (const start of classStarts(query).flatMap((spelling) =>
    query.markStarts.map((mark) => `${spelling} ${mark}`),
  )) {
    const middle = await readPage(start, 0, found);
    for (const direction of [1, -1]) {
      for (
        let page = direction, labels = middle;
        plain(labels.at(direction > 0 ? -1 : 0) ?? '').startsWith(plain(start));
        page += direction
      ) {
        if (Math.abs(page) > MOST_PAGES) throw new SystemError({ cause: 'partial' });
        labels = await readPage(start, page, found);
      }
    }
  }
}

/** The browse gives no total, so the sample stands for the whole. */
async function* readSample(): AsyncGenerator<SampleRead> {
  const found = new Map<string, CatalogueItem>();
  for (const [at, start] of SAMPLE_STARTS.entries()) {
    await readPage(start, 0, found);
    if (at === 0) yield { items: [...found.values()], extent: 'start', total: found.size };
  }
  yield { items: [...found.values()], extent: 'sample', total: found.size };
}

async function readPage(start: string, page: number, found: Map<string, CatalogueItem>): Promise<string[]> {
  const url = new URL(
    `/opac/extras/browse/xml/call_number/-/${encodeURIComponent(start)}/${page}/${PAGE_SIZE}`,
    location.origin,
  );
  const xml = parseXml((await get(url)).text);
  if (xml.documentElement.localName !== 'volumes') throw new SystemError({ cause: 'garbled' });
  return tagged(xml, 'volume').map((volume) => {
    const [record] = tagged(volume, 'record');
    const callNumber = volume.getAttribute('label') ?? '';
    const id = /\/(\d+)(?:\/|$)/.exec(record?.getAttribute('id') ?? '')?.[1];
    found.set(volume.getAttribute('id') ?? callNumber, {
      callNumber,
      recordId: id,
      record: record && recordFromElement(record),
    });
    return callNumber;
  });
}
