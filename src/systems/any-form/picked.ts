/** A form whose fields the user has pointed at. */
import type { Adapter } from '../adapter';
import { fieldAt, TEXT_FIELDS, textAt } from '../dom';
import { fieldCell, wholeSlot } from '../slots';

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
    const read = (selector: string | undefined): string | undefined => selector && textAt(selector);
    return [
      {
        anchor: field,
        identity: location.pathname + JSON.stringify(fields),
        slot: wholeSlot(fieldCell(field)),
        facts: () => ({
          book: { author: read(fields.author), title: read(fields.title), class: read(fields.class) },
        }),
      },
    ];
  },
};
