/** A field that no adapter knows may hold a whole MARC field, as Alma's do: `$$b CEN $$h HB159`. */
import { type TextField, textOf } from '../dom';
import { fieldCell, type Slot, subfieldSlot, wholeSlot } from '../slots';
import { readSubfields } from '../subfield-text';

const SYNTAX = { delimiter: '$$', spaced: true };

const hasSubfields = (text: string): boolean => /\$\$[a-z\d]/.test(text);

/** In holdings only $h and $i are written, so that the library and the location stay. */
export function slotOfUnknown(field: TextField): Slot {
  const whole = wholeSlot(fieldCell(field));
  const holdings = subfieldSlot(fieldCell(field, { clicked: true }), SYNTAX, ['h', 'i']);
  const slot = (): Slot => (hasSubfields(field.value) ? holdings : whole);
  return {
    read: () => slot().read(),
    knownClass: () => slot().knownClass?.(),
    write: (placement, scheme) => slot().write(placement, scheme),
    remember: () => slot().remember(),
  };
}

export function textOfUnknown(element: Element | null | undefined): string | undefined {
  const text = textOf(element);
  if (!text || !hasSubfields(text)) return text;
  const main = readSubfields(text, SYNTAX).find(([code]) => code === 'a');
  return main?.[1].replace(/\s*[/:;=,]$/, '');
}
