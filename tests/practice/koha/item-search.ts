import { escapeMarkup, markup } from '../html';
import { jsonReply, reply, type Reply, type Request } from '../http';
import { errorPage } from '../layout';
import type { Item } from '../library';
import { biblioColumns, itemColumns, type Columns } from './columns';
import type { Koha } from './koha';
import { operatorTest, QueryError } from './query';
import { texts } from './texts';

type Row = Columns & { itemnumber: number };

/** The columns of each version, as far as the library. The CSV has the same ones, less the check box. */
const layouts = {
  19: 'title year publisher collection barcode itemcallnumber branch branch',
  23: 'checkbox title year publisher collection barcode volume itemcallnumber branch branch',
  24: 'checkbox title year publisher collection barcode itemnumber volume itemcallnumber branch branch',
};

function rowOf(koha: Koha, item: Item): Row {
  const biblio = biblioColumns(koha, koha.library.bookOf(item), item.bookId);
  const columns = itemColumns(item);
  return {
    ...biblio,
    biblionumber: item.bookId,
    itemnumber: item.id,
    itemcallnumber: columns.callnumber ?? null,
    barcode: columns.external_id ?? null,
    year: biblio.publication_year ?? biblio.copyright_date ?? null,
    volume: item.volume,
    branch: item.branch,
  };
}

/** Each `f`, `op` and `q` is joined to all before it by its `c`. A field that Koha does not know is ignored. */
function filterOf(params: URLSearchParams): (row: Row) => boolean {
  const [fields = [], operators = [], values = [], joins = []] = ['f', 'op', 'q', 'c'].map((name) =>
    params.getAll(name),
  );
  const tests = fields.map((field, index) => {
    const test = operatorTest(operators[index] ?? '=', values[index] ?? '');
    return (row: Row) => !(field in row) || test(row[field] ?? null);
  });
  return (row) =>
    tests.reduce(
      (before, test, index) =>
        /^or$/i.test(joins[index - 1] ?? '') ? before || test(row) : before && test(row),
      true,
    );
}

function byline({ options }: Koha, { author }: Row): string {
  const by = options.flavour === 'unimarc' && author ? `${texts[options.language].by} ` : '';
  return `${by}${author ?? ''}`;
}

function jsonCell(koha: Koha, row: Row, column: string): string {
  const link = (script: string): string =>
    koha.scriptPath(`catalogue/${script}?biblionumber=${row.biblionumber}`);
  if (column === 'checkbox') return `<input type="checkbox" name="itemnumber" value="${row.itemnumber}"/>`;
  if (column === 'barcode')
    return markup`<a href="${link('moredetail.pl')}#item${row.itemnumber}">${row.barcode}</a>`.text;
  if (column !== 'title') return escapeMarkup(String(row[column] ?? ''));
  const parts = Object.entries({
    subtitle: row.subtitle,
    'part-number': row.part_number,
    'part-name': row.part_name,
  }).map(([name, text]) => text && markup` <span class="${name}">${text}</span>`);
  const title = markup`<span class="biblio-title">${row.title}</span>${parts}`;
  return markup`<a href="${link('detail.pl')}">${title}</a> ${byline(koha, row)}`.text;
}

function jsonPage(koha: Koha, rows: Row[], columns: string[], params: URLSearchParams): Reply {
  const modern = koha.features.search === 24;
  const [echo, start, length, names] = (
    modern ? ['draw', 'start', 'length', 'columns'] : ['sEcho', 'iDisplayStart', 'iDisplayLength', 'sColumns']
  ).map((name) => params.get(name));
  if (!Number(length) || !names || (modern && !Array.isArray(JSON.parse(names)))) return errorPage(500);
  const data = rows
    .slice(Number(start), Number(start) + Number(length))
    .map((row) => columns.map((column) => jsonCell(koha, row, column)));
  const total = rows.length;
  return jsonReply(
    modern
      ? { draw: Number(echo), recordsTotal: total, recordsFiltered: total, data }
      : { sEcho: Number(echo), iTotalRecords: total, iTotalDisplayRecords: total, aaData: data },
  );
}

function csvFile(koha: Koha, rows: Row[], columns: string[]): Reply {
  const line = (cells: string[]): string =>
    koha.features.search === 19
      ? cells.map((cell) => `"${escapeMarkup(cell)}"`).join(', ')
      : cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(',');
  const cell = (row: Row, column: string): string =>
    column === 'title' ? `${row.title} ${byline(koha, row)}` : String(row[column] ?? '');
  const labels: Record<string, string> = texts[koha.options.language];
  const header = columns.map(
    (column) => labels[column === 'itemcallnumber' ? 'callNumber' : column] ?? column,
  );
  const lines = [header, ...rows.map((row) => columns.map((column) => cell(row, column)))].map(line);
  return reply('text/csv; charset=utf-8', `${lines.join('\n')}\n`, 200, {
    'content-disposition': 'attachment; filename="items.csv"',
  });
}

export function itemSearch(koha: Koha, { params }: Request): Reply {
  const columns = layouts[koha.features.search].split(' ');
  try {
    const rows = [...koha.library.items.values()].map((item) => rowOf(koha, item)).filter(filterOf(params));
    if (params.get('format') === 'json') return jsonPage(koha, rows, columns, params);
    if (params.get('format') !== 'csv') return errorPage(500);
    return csvFile(
      koha,
      rows,
      columns.filter((column) => column !== 'checkbox'),
    );
  } catch (error) {
    if (error instanceof QueryError || error instanceof SyntaxError) return errorPage(500);
    throw error;
  }
}
