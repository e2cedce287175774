/** Any form whose fields are labelled in Spanish, Portuguese or English. */
import type { Adapter, SystemForm } from '../adapter';
import { all, TEXT_FIELDS, type TextField, textOf } from '../dom';
import { fieldCell, splitSlot } from '../slots';
import { fieldsByMeaning } from './labels';
import { slotOfUnknown, textOfUnknown } from './unknown-field';

/** A catalogue's search form has the same labels as its cataloguing form. */
function isSearch({ form }: TextField): boolean {
  const buttons = form ? all('button, [type=submit]', form).map(textOf).join(' ') : '';
  return (
    Boolean(form?.closest('search, [role=search]')) ||
    (/busca|search|pesquis/i.test(buttons) &&
      !/guard|grab|grav|salv|save|acept|alta|agreg|añad|add/i.test(buttons))
  );
}

/** The form around a field, which need not itself be labelled as a call number. */
export function formAround(field: TextField): SystemForm {
  const fields = (): ReturnType<typeof fieldsByMeaning> => {
    const near = fieldsByMeaning(field.form ?? document);
    return near.title ? near : { ...fieldsByMeaning(document), ...near };
  };
  const { mark, class: [classField] = [] } = fields();
  return {
    anchor: field,
    identity: location.pathname,
    slot:
      classField && mark?.includes(field)
        ? splitSlot(fieldCell(classField), fieldCell(field))
        : slotOfUnknown(field),
    facts() {
      const { author, title, year, class: classes } = fields();
      const first = (list: TextField[] | undefined): string | undefined =>
        textOfUnknown(list?.find((other) => other !== field));
      return {
        book: { author: first(author), title: first(title), year: first(year), class: first(classes) },
      };
    },
  };
}

export const labelledForm: Adapter = {
  name: 'Labelled form',
  selectors: { textField: TEXT_FIELDS },
  find() {
    const { callNumber, mark, class: classes } = fieldsByMeaning(document);
    return (callNumber ?? (classes && mark) ?? []).filter((field) => !isSearch(field)).map(formAround);
  },
};
