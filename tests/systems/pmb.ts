/** PMB's catalog.php: the item form, a record's page, the record form and the search for items. */

export interface PmbRecord {
  title: string;
  author?: string;
  /** An author in any other role is a secondary one. */
  role?: string;
  class?: string;
  series?: string;
  volume?: string;
  items?: string[];
}

interface Manner {
  signedOut?: boolean;
  /** The library's own form of heading. */
  heading?: (record: PmbRecord) => string;
}

const link = (kind: string, text: string): string =>
  `<a href='./autorites.php?categ=see&sub=${kind}&id=1'>${text}</a>`;

function usualHeading({ title, author, role, series, volume }: PmbRecord): string {
  const part = [series, volume].filter(Boolean).join(',&nbsp;');
  return `${part && `${part}.&nbsp;`}${title}${author && !role ? ` / ${author}` : ''}`;
}

function description({ title, author, role = 'Autor', series, volume }: PmbRecord): string {
  const inSeries = series ? `${link('serie', series)},&nbsp;${volume}.&nbsp;` : '';
  const by = author ? `&nbsp;/ ${link('author', author)}, ${role} ` : '';
  return `${inSeries}${title} [texto impreso]${by}.&nbsp;-&nbsp;1998.`;
}

function offered({ class: number = '', author, title, volume = '' }: PmbRecord): string {
  const letters = (text: string): string =>
    text.normalize('NFD').replace(/\W/g, '').slice(0, 3).toUpperCase();
  return author ? `${number} ${letters(author)}` : `${number} ${letters(title)} ${volume}`;
}

/** Records are numbered from 1, and so are items, in the order given. */
export function pmbCatalogue(records: PmbRecord[], { signedOut, heading = usualHeading }: Manner = {}) {
  const items = records
    .flatMap((record, at) =>
      (record.items ?? []).map((callNumber) => ({ record, recordId: at + 1, callNumber })),
    )
    .map((item, at) => ({ ...item, id: at + 1 }));

  function search(asked: URLSearchParams): string {
    const matches = ({ callNumber, record }: (typeof items)[number]): boolean =>
      asked.getAll('search[]').reduce((soFar, field, at) => {
        const term = asked.get(`field_${at}_${field}[]`).replaceAll('.', '\\.');
        const isHit =
          field === 'f_24'
            ? new RegExp(term.replaceAll('%', '.*').replaceAll('_', '.'), 'i').test(callNumber)
            : Boolean(record.author?.replace(',', '').startsWith(term));
        return asked.get(`inter_${at}_${field}`) === 'and' ? soFar && isHit : soFar || isHit;
      }, false);
    const hits = items.filter(matches);
    const size = Number(asked.get('nb_per_page_custom') ?? 20);
    const start = hits.length > size ? Number(asked.get('page')) * size : 0;
    const rows = hits.slice(start, start + size).map(
      ({ id, recordId, record, callNumber }) => `<div class='row'>
        <div id="el${id}Parent" class="notice-parent"><span class="notice-heada">
          <a href='./catalog.php?categ=edit_expl&id=${recordId}&cb=&expl_id=${id}'>Central, ${callNumber} / ${heading(record)}
          <span id="NOTI_drag_${recordId}" dragtext="${heading(record)}"></span></a></span></div>
        <div id="el${id}Child" class="notice-child"><table class='expl-form'>
          <tr><td>Nº de ejemplar<td>B${id}<tr><td>Signatura<td> ${callNumber} <td>Tipo de documento<td>Libro</table></div></div>`,
    );
    return `<span class='search-human-query'>…</span>${hits.length ? ` => ${hits.length} ejemplar(es)` : ''}<br>${rows.join('')}`;
  }

  return ({ searchParams: asked }: URL): string => {
    const [page, id, itemId] = ['categ', 'id', 'expl_id'].map((name) => asked.get(name));
    const record = records[Number(id) - 1];
    if (signedOut && (page === 'search' || page === 'isbd'))
      return '<form><input type=hidden name=ret_url></form>';
    if (page === 'search') return search(asked);
    if (page === 'isbd')
      return `<div class='row notice-perio'><h3 class='section-record-title'>${heading(record)}</h3>${description(record)}
        ${record.class ? `<br><b>Clasificación</b>&nbsp;: ${link('indexint', `${record.class} (Materia (general))`)}` : ''}</div>`;
    if (page === 'modif')
      return `<form id="notice"><input id="f_tit1" value="${record.title}"><input name="f_aut0" value="${record.author}">
        <input id="f_indexint" value="${record.class} - Materia"></form>`;
    const action = page === 'edit_expl' ? `sub=update&org_cb=&expl_id=${itemId}` : 'sub=create';
    return `<div class='row'><b><a href="./catalog.php?categ=modif&id=${id}">${heading(record)}</a> </b><br />${description(record)}</div>
      <form name='expl' id='expl-form' action='./catalog.php?categ=expl_update&${action}'>
        <label for='f_ex_cote'>Signatura</label>
        <input type='text' id="f_ex_cote" name='f_ex_cote' value='${items[Number(itemId) - 1]?.callNumber ?? offered(record)}' />
      </form><script>window.saved = () => f_ex_cote.value</script>`;
  };
}
