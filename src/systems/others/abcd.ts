/** ABCD's data entry form for a MARC database, where a field reads `10^aTitle^bSubtitle`. */
import type { MarcField, MarcRecord } from '../../records/marc/record';
import type { Adapter, SystemForm } from '../adapter';
import { all, fieldAt, type TextField } from '../dom';
import { type Cell, fieldCell, splitSlot, subfieldSlot } from '../slots';
import { readField } from '../subfield-text';

const selectors = {
  field: 'form#forma1 [name^=tag]',
  local: 'form#forma1 #tag90',
  dewey: 'form#forma1 #tag82',
};
const SYNTAX = { delimiter: '^', spaced: false };
const BLANK_INDICATORS = '##';

/** A repeatable field has one occurrence on each line, and each begins with its two indicators. */
function firstOccurrence(value: string): { before: string; indicators: string; text: string; after: string } {
  const [, before = '', indicators = '', text = '', after = ''] =
    /^(\s*\n)?([\d# ]{2}(?=\^))?(.*)([^]*)/.exec(value) ?? [];
  return { before, indicators, text, after };
}

function occurrenceCell(field: TextField): Cell {
  const whole = fieldCell(field);
  function withText(wanted: string): string {
    const { before, indicators, text, after } = firstOccurrence(field.value);
    const opening = text ? indicators : BLANK_INDICATORS;
    return before + (wanted && opening + wanted) + after;
  }
  return {
    get: () => firstOccurrence(field.value).text,
    refuses: (text) => whole.refuses(withText(text)),
    set: (text) => whole.set(withText(text)),
  };
}

function readRecord(): MarcRecord {
  const fields = new Map<string, MarcField>();
  for (const { name, value } of all<TextField>(selectors.field)) {
    // A field drawn as a table has one input for each row and subfield.
    const [, number, row, code] = /^tag(\d+)(?:_(\d+)_(.))?$/.exec(name) ?? [];
    if (!number || !value?.trim()) continue;
    const [tag, key] = [number.padStart(3, '0'), `${number} ${row}`];
    const { indicators, text } = firstOccurrence(value);
    fields.set(
      key,
      code
        ? { tag, subfields: [...(fields.get(key)?.subfields ?? []), [code, value]] }
        : readField(tag, indicators || '  ', text, SYNTAX),
    );
  }
  return { leader: '', fields: [...fields.values()] };
}

export const abcd: Adapter = {
  name: 'ABCD',
  selectors,
  find: () =>
    [90, 82]
      .flatMap((number): SystemForm[] => {
        const facts = (): ReturnType<SystemForm['facts']> => ({ ofRecord: true, record: readRecord() });
        const [whole, classField, markField] = [
          `#tag${number}`,
          ...['a', 'b'].map((code) => `[name^=tag${number}_][name$=_${code}]`),
        ].map((selector) => fieldAt(`form#forma1 ${selector}:not([type=hidden])`));
        if (classField && markField)
          return [{ anchor: markField, slot: splitSlot(fieldCell(classField), fieldCell(markField)), facts }];
        return whole
          ? [{ anchor: whole, slot: subfieldSlot(occurrenceCell(whole), SYNTAX, ['a', 'b']), facts }]
          : [];
      })
      .slice(0, 1),
};
