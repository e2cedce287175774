/** Koha's staff and public detail pages, where a call number is explained and never written. */
import type { Adapter } from '../adapter';
import { all, textAt } from '../dom';
import { wholeSlot } from '../slots';
import { kohaCatalogue } from './catalogue';
import { readPublicRecord } from './record';

const selectors = {
  callNumber: ':is(#holdings_table, #otherholdings_table) td.itemcallnumber, #holdingst td.call_no',
  title: '#catalogue_detail_biblio h1.title',
  author: '#catalogue_detail_biblio :is(h5.author, .results_summary.author) a',
};

/** The cell's own text, without the shelf browser's link or the brackets around it. */
function callNumberIn(cell: Element): string {
  const text = [...cell.childNodes]
    .filter((node) => !(node instanceof Element && node.matches('a, malaga-control')))
    .map((node) => node.textContent);
  return text
    .join('')
    .replace(/\(\s*\)/, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export const kohaDetail: Adapter = {
  name: 'Koha detail page',
  selectors,
  find() {
    const parameters = new URLSearchParams(location.search);
    const recordId = parameters.get('biblionumber') ?? parameters.get('bib') ?? undefined;
    const firstCells = new Map(
      all(selectors.callNumber)
        .reverse()
        .map((cell) => [callNumberIn(cell), cell]),
    );
    return [...firstCells]
      .filter(([callNumber]) => /\d.*\p{L}/u.test(callNumber))
      .map(([callNumber, cell]) => ({
        // The public catalogue cannot list a shelf.
        ...(document.body.id === 'opac-detail' ? { readRecord: readPublicRecord } : kohaCatalogue),
        anchor: cell,
        identity: callNumber,
        explains: true,
        slot: wholeSlot({ get: () => callNumber, refuses: () => 'read-only', set: () => undefined }),
        place: (host) => cell.append(host),
        facts: () => ({
          recordId,
          book: { author: textAt(selectors.author) ?? '', title: textAt(selectors.title) },
        }),
      }));
  },
};
