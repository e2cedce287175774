import { randomInt } from 'node:crypto';
import { exerciseText } from '../home';
import { markup, type Markup } from '../html';
import type { Reply } from '../http';
import { nonce, pageReply } from '../layout';
import type { Book, Item, ItemValues } from '../library';
import { itemSubfields, itemTag, type ItemSubfield } from './item-subfields';
import type { Koha } from './koha';
import { texts } from './texts';

export interface ItemForm {
  book: Book;
  bookId: number;
  values: ItemValues;
  itemId?: number;
  editing?: boolean;
  barcodeTaken?: boolean;
}

const strictPolicy = `default-src 'self'; img-src data:; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; style-src-attr 'unsafe-inline'`;

// Koha's own fields ignore Enter, and a decoy button swallows it when adding. When editing, it saves.
const ignoreEnter = markup`<script nonce="${nonce}">
document.querySelector('[name=phony_submit]')?.addEventListener('click', (event) => event.preventDefault());
document.querySelector('#add_multiple_copies')?.addEventListener('click', ({ target }) => (target.nextElementSibling.hidden = false));
for (const input of document.querySelectorAll('input.input_marceditor')) {
  input.addEventListener('keydown', (event) => event.key === 'Enter' && event.preventDefault());
}
</script>`;

const hidden = (name: string, value: string | number | undefined): Markup =>
  markup`<input type="hidden" name="${name}" value="${value}">`;

const csrfInput = (koha: Koha): Markup | false => koha.features.csrf && hidden('csrf_token', koha.csrfToken);

function control(koha: Koha, { key, column, choices }: ItemSubfield, id: string, value: string): Markup {
  const name = koha.features.oldMarkup ? 'field_value' : `items.${column}`;
  const common = markup`id="${id}" name="${name}" class="input_marceditor"`;
  if (choices) {
    const options = Object.entries(choices).map(
      ([choice, label]) =>
        markup`<option value="${choice}"${choice === value && ' selected'}>${label}</option>`,
    );
    return markup`<select ${common}>${options}</select>`;
  }
  const kind = key === 'callNumber' ? koha.options.callNumberControl : 'text';
  if (kind === 'textarea') return markup`<textarea ${common}>${value}</textarea>`;
  const length = key === 'callNumber' ? koha.options.callNumberLength : 255;
  return markup`<input type="text" ${common} maxlength="${length}" value="${value}"${kind === 'readonly' && ' readonly'}>`;
}

function subfieldLine(koha: Koha, subfield: ItemSubfield, values: ItemValues): Markup {
  const { key, code, column } = subfield;
  const tag = itemTag[koha.options.flavour];
  const id = `tag_${tag}_subfield_${code}_${randomInt(1_000_000)}`;
  return markup`<li><div class="subfield_line" id="subfield${tag}${code}">
<label for="${id}">${code} - ${texts[koha.options.language][key]}</label>
${control(koha, subfield, id, values[key])}
${hidden('tag', tag)}${!koha.features.oldMarkup && hidden('kohafield', `items.${column}`)}
${hidden('subfield', code)}${hidden('mandatory', 0)}${hidden('important', 0)}
<span class="hint" id="hint${tag}${code}"></span>
</div></li>`;
}

/** Each row's delete form repeats the names `op`, `biblionumber` and `itemnumber`, ahead of the editor's. */
function actions(koha: Koha, { id, bookId }: Item): Markup {
  const text = texts[koha.options.language];
  const remove = koha.features.csrf
    ? markup`<form id="${id}-delete-item-form" method="post" action="${koha.scriptPath('cataloguing/additem.pl')}">
${csrfInput(koha)}${hidden('op', 'cud-delitem')}${hidden('biblionumber', bookId)}${hidden('itemnumber', id)}
<button class="delete">${text.remove}</button></form>`
    : markup`<a class="delete" href="${koha.editorPath(bookId)}&op=delitem&itemnumber=${id}">${text.remove}</a>`;
  return markup`<a href="${koha.editorPath(bookId, 'edititem', id)}">${text.edit}</a> ·
<a href="${koha.editorPath(bookId, 'dupeitem', id)}">${text.duplicate}</a> · ${remove}`;
}

function itemTable(koha: Koha, { bookId, itemId }: ItemForm): Markup | false {
  const items = koha.library.itemsOf(bookId);
  const shown = itemSubfields(koha.options.flavour).filter(({ key }) => items.some((item) => item[key]));
  const headings = shown.map(
    ({ key, column }) => markup`<th data-colname="${column}">${texts[koha.options.language][key]}</th>`,
  );
  const rows = items.map((item) => {
    const cells = shown.map(({ key, choices }) => markup`<td>${choices?.[item[key]] ?? item[key]}</td>`);
    return markup`<tr id="row${item.id}" class="${item.id === itemId && 'active'}"><td>${actions(koha, item)}</td>${cells}</tr>`;
  });
  return (
    items.length > 0 &&
    markup`<div class="page-section"><table id="itemst">
<thead><tr><th>&nbsp;</th>${headings}</tr></thead><tbody>${rows}</tbody></table></div>`
  );
}

function editorForm(koha: Koha, { bookId, itemId, editing, values }: ItemForm): Markup {
  const text = texts[koha.options.language];
  const lines = itemSubfields(koha.options.flavour).map((subfield) => subfieldLine(koha, subfield, values));
  const buttons = editing
    ? markup`<input type="submit" value="${text.save}">`
    : markup`<input type="submit" name="phony_submit" hidden>
<input type="submit" name="add_submit" value="${text.addItem}">
<input type="submit" name="add_duplicate_submit" value="${text.addAndDuplicate}">
<input type="button" id="add_multiple_copies" value="${text.addMany}">
<fieldset id="add_multiple_copies_span" hidden>
<label>${text.howMany} <input type="text" name="number_of_copies" size="2" maxlength="3"></label>
<input type="submit" name="add_multiple_copies_submit" value="${text.add}"></fieldset>`;
  const action = koha.features.csrf ? koha.editorPath(bookId) : koha.scriptPath('cataloguing/additem.pl');
  return markup`<form id="f" name="f" class="page-section" method="post" action="${action}">
${csrfInput(koha)}${hidden('op', koha.writeOp(editing ? 'saveitem' : 'additem'))}${hidden('biblionumber', bookId)}
<h2>${editing ? `${text.editItem} ${itemId}` : text.addItem}</h2>
<fieldset class="rows"><ol>${lines}</ol></fieldset>
${hidden('itemnumber', itemId)}
<fieldset class="action">${buttons}</fieldset>
</form>`;
}

function exerciseBox(koha: Koha, bookId: number): Markup | undefined {
  const exercise = koha.exercises.get(bookId);
  const next =
    koha.exercises.has(bookId + 1) && markup` · <a href="${koha.editorPath(bookId + 1)}">Siguiente</a>`;
  return (
    exercise &&
    markup`<aside class="page-section hint-box" lang="es"><h2>Ejercicio: ${exercise.name}</h2>
${exerciseText(exercise)}<a href="/">Todos los ejercicios</a>${next}</aside>`
  );
}

export function itemFormPage(koha: Koha, form: ItemForm): Reply {
  const { language, version } = koha.options;
  const text = texts[language];
  const { title, author } = form.book;
  const content = markup`<h1>${text.itemsFor} «${title}»${author && `, ${text.by} ${author}`}</h1>
${exerciseBox(koha, form.bookId)}
${form.barcodeTaken && markup`<div class="page-section dialog alert">${text.barcodeTaken}</div>`}
${itemTable(koha, form)}${editorForm(koha, form)}${ignoreEnter}`;
  const head = !koha.features.oldMarkup && markup`<meta name="generator" content="Koha ${version}00000">`;
  const page = pageReply({
    title: `${text.itemsFor} ${title}`,
    bodyId: 'cat_additem',
    language,
    head,
    content,
  });
  if (koha.options.strictPolicy) page.headers['content-security-policy'] = strictPolicy;
  return page;
}
