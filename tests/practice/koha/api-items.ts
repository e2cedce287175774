import { jsonReply, type Reply, type Request } from '../http';
import { blankItem } from '../library';
import { compare } from './collation';
import { biblioColumns, itemColumns, type Columns } from './columns';
import type { Koha } from './koha';
import { compileQuery, QueryError } from './query';

interface Row {
  item: Columns;
  biblio: Columns;
}

const defaultPageSize = 20;
const parameters = ['external_id', '_match', '_order_by', '_page', '_per_page'];
const itemFields = Object.keys(itemColumns({ ...blankItem, id: 0, bookId: 0 }));
// The rest of `biblio` comes from another table, which the embed does not join.
const biblioFields = [
  'biblio_id',
  'author',
  'title',
  'subtitle',
  'part_number',
  'part_name',
  'copyright_date',
];

function columnReader(name: string, embedded: boolean): (row: Row) => Columns[string] {
  if (embedded && name === 'biblio_id') throw new QueryError('biblio_id is ambiguous');
  const field = name.replace(/^(me|biblio)\./, '');
  const table = name.startsWith('biblio.') ? 'biblio' : 'item';
  const exists = table === 'item' ? itemFields.includes(field) : embedded && biblioFields.includes(field);
  if (!exists) throw new QueryError(`Unknown column ${name}`);
  return (row) => row[table][field] ?? null;
}

function sortRows(rows: Row[], orderBy: string, embedded: boolean): void {
  for (const key of orderBy.split(',').filter(Boolean).reverse()) {
    const read = columnReader(key.replace(/^[-+ ]/, ''), embedded);
    const direction = key.startsWith('-') ? -1 : 1;
    rows.sort((a, b) => direction * compare(read(a) ?? '', read(b) ?? ''));
  }
}

function linkHeader(url: URL, page: number, lastPage: number): string {
  const pages = { prev: page - 1, next: page + 1, first: 1, last: lastPage };
  return Object.entries(pages)
    .filter(([, number]) => number >= 1 && number <= lastPage)
    .map(([relation, number]) => {
      const target = new URL(url);
      target.searchParams.set('_page', String(number));
      return `<${target}>; rel="${relation}"`;
    })
    .join(',');
}

const malformed = (name: string): Reply =>
  jsonReply([{ path: `/query/${name}`, message: 'Malformed query string' }], 400);

export function listItems(koha: Koha, { params, headers, url }: Request): Reply {
  const { library, features } = koha;
  const unknown = [...params.keys()].find(
    (name) => !parameters.includes(name) && !(name === 'q' && features.query),
  );
  if (unknown) return malformed(unknown);
  const embed = headers['x-koha-embed'];
  if (embed && !(features.embed && embed === 'biblio'))
    return jsonReply({ error: 'Embedding is not allowed.' }, 400);
  const page = Number(params.get('_page') ?? 1);
  const asked = Number(params.get('_per_page') ?? defaultPageSize);
  if (!(page >= 1)) return malformed('_page');
  if (!(asked >= 1 || asked === -1)) return malformed('_per_page');

  const conditions = params.getAll('q').map((q): unknown => JSON.parse(q));
  if (params.has('external_id'))
    conditions.push({ external_id: { '-like': `%${params.get('external_id')}%` } });
  const wanted = compileQuery({ '-and': conditions }, (name) => columnReader(name, Boolean(embed)));
  const rows = [...library.items.values()]
    .map((item) => ({
      item: itemColumns(item),
      biblio: biblioColumns(koha, library.bookOf(item), item.bookId),
    }))
    .filter(wanted);
  sortRows(rows, params.getAll('_order_by').join(), Boolean(embed));

  const size = asked === -1 ? Math.max(rows.length, 1) : asked;
  const shown = rows.slice((page - 1) * size, page * size);
  return jsonReply(
    shown.map(({ item, biblio }) => (embed ? { ...item, biblio } : item)),
    200,
    {
      'x-total-count': String(rows.length),
      'x-base-total-count': String(library.items.size),
      link: linkHeader(url, page, Math.max(Math.ceil(rows.length / size), 1)),
    },
  );
}
