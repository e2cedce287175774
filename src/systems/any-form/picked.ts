/** A form whose fields the user has pointed at. */
import type { Adapter } from '../adapter';
import { fieldAt, TEXT_FIELDS } from '../dom';
import { slotOfUnknown, textOfUnknown } from './unknown-field';

/** A selector from an imported file may be malformed. */
function found(selector: string): boolean {
  try {
    return document.querySelector(selector) !== null;
  } catch {
    return false;
  }
}

export const pickedForm: Adapter = {
  name: 'Picked fields',
  selectors: {},
  find({ site }) {
    const fields = site?.fields;
    // All of them, so that another page with one field of the same name gets no button.
    const field = fields && Object.values(fields).every(found) ? fieldAt(fields.callNumber) : undefined;
    if (!fields || !field?.matches(TEXT_FIELDS)) return [];
    const read = (selector: string | undefined): string | undefined =>
      selector && textOfUnknown(fieldAt(selector));
    return [
      {
        anchor: field,
        identity: location.pathname + JSON.stringify(fields),
        slot: slotOfUnknown(field),
        facts: () => ({
          book: { author: read(fields.author), title: read(fields.title), class: read(fields.class) },
        }),
      },
    ];
  },
};
