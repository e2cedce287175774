import { markup } from '../html';
import { reply, type Reply, type Request } from '../http';
import { errorPage, pageReply } from '../layout';
import { itemSubfields, itemTag } from './item-subfields';
import type { Koha } from './koha';
import { dataField, marcOf } from './marc';
import { toLines, toMarcXml } from './marc-formats';

export function exportRecord({ library, options: { flavour } }: Koha, { params }: Request): Reply {
  const id = Number(params.get('bib'));
  const book = library.books.get(id);
  if (!book || params.get('op') !== 'export' || params.get('format') !== 'marcxml') return errorPage(500);
  const record = marcOf(book, id, flavour);
  for (const item of library.itemsOf(id)) {
    const subfields = itemSubfields(flavour).map(({ code, key }): [string, string] => [code, item[key]]);
    record.fields.push(dataField(itemTag[flavour], '  ', [['9', String(item.id)], ...subfields]));
  }
  const ascii = toMarcXml(record).replace(
    /\P{ASCII}/gu,
    (character) => `&#x${character.codePointAt(0)?.toString(16).toUpperCase()};`,
  );
  return reply('application/octet-stream; charset=ISO-8859-1', ascii, 200, {
    'content-disposition': `attachment; filename="bib-${id}.marcxml"`,
  });
}

export function showMarc({ library, options }: Koha, { params }: Request): Reply {
  const id = Number(params.get('id'));
  const book = library.books.get(id);
  if (!book) return errorPage(500);
  const content = markup`<pre>${toLines(marcOf(book, id, options.flavour))} </pre>`;
  return pageReply({ title: 'MARC', bodyId: 'catalog_showmarc', language: options.language, content });
}
