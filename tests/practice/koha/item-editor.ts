import type { Reply, Request } from '../http';
import { errorPage } from '../layout';
import { blankItem, type Book, type ItemValues } from '../library';
import { itemFormPage, type ItemForm } from './item-form';
import { itemSubfields } from './item-subfields';
import type { Koha } from './koha';
import { marcOf, textAt } from './marc';

type Shown = Omit<ItemForm, 'book' | 'bookId'>;

function postedValues({ options, features }: Koha, params: URLSearchParams): ItemValues {
  const values = { ...blankItem };
  for (const { key, column, code } of itemSubfields(options.flavour)) {
    const posted = features.oldMarkup
      ? params.getAll('field_value')[params.getAll('subfield').indexOf(code)]
      : params.get(`items.${column}`);
    values[key] = posted ?? '';
  }
  return { ...values, callNumber: values.callNumber.slice(0, options.callNumberLength) };
}

function recordCallNumber({ options }: Koha, book: Book, bookId: number): string {
  const record = marcOf(book, bookId, options.flavour);
  const found = options.prefillFrom.split(',').map((place) => textAt(record, place));
  return found.find(Boolean) ?? '';
}

/** All get one call number. Only a copy number that is all figures counts up. */
function addCopies({ library }: Koha, bookId: number, values: ItemValues, count: number): void {
  for (let added = 0; added < count; added++) {
    const copy = /^0*[1-9]\d*$/.test(values.copy) ? String(Number(values.copy) + added) : values.copy;
    library.addItem(bookId, { ...values, copy, barcode: values.barcode && values.barcode + (added || '') });
  }
}

/** Does what `op` asks and says which form comes next. `itemnumber` lingers on the add form, as in Koha. */
function perform(koha: Koha, bookId: number, params: URLSearchParams): Shown {
  const { library } = koha;
  const op = params.get('op');
  const item = library.items.get(Number(params.get('itemnumber')));
  const itemId = item?.id;
  const emptyForm = (): Shown => {
    const callNumber = koha.options.prefillLast ? koha.lastCallNumber : '';
    return { values: { ...blankItem, callNumber }, itemId };
  };

  if (item && op === 'edititem') return { values: item, itemId, editing: true };
  if (item && op === 'dupeitem') return { values: { ...item, barcode: '' }, itemId };
  if (item && op === koha.writeOp('delitem')) library.items.delete(item.id);

  const edited = op === koha.writeOp('saveitem') ? item : undefined;
  const duplicating = params.has('add_duplicate_submit');
  const many = params.has('add_multiple_copies_submit');
  // Any other button submits the add form too, and then what was typed is lost.
  const adding = op === koha.writeOp('additem') && (params.has('add_submit') || duplicating || many);
  if (!edited && !adding) return emptyForm();

  const values = postedValues(koha, params);
  const others = [...library.items.values()].filter((other) => other !== edited);
  if (values.barcode && others.some(({ barcode }) => barcode === values.barcode)) {
    return { values, itemId, editing: Boolean(edited), barcodeTaken: true };
  }
  if (edited) Object.assign(edited, values);
  else if (many) addCopies(koha, bookId, values, Number(params.get('number_of_copies')));
  else koha.lastCallNumber = library.addItem(bookId, values).callNumber;
  return duplicating ? { values: { ...values, barcode: '' }, itemId } : emptyForm();
}

function breaksCsrfRules(koha: Koha, { method, params }: Request): boolean {
  if (!koha.features.csrf) return false;
  if (method === 'POST') return params.get('csrf_token') !== koha.csrfToken;
  return params.get('op')?.startsWith('cud-') ?? false;
}

export function itemEditor(koha: Koha, request: Request): Reply {
  if (breaksCsrfRules(koha, request)) return errorPage(403);
  const { params } = request;
  const bookId = Number(
    params.get('biblionumber') ?? koha.library.items.get(Number(params.get('itemnumber')))?.bookId,
  );
  const book = koha.library.books.get(bookId);
  if (!book) return errorPage(404);
  const shown = perform(koha, bookId, params);
  const callNumber = shown.values.callNumber || recordCallNumber(koha, book, bookId);
  return itemFormPage(koha, { ...shown, book, bookId, values: { ...shown.values, callNumber } });
}
