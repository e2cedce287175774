/** EspaBiblio and OpenBiblio 0.7 and 0.8, with the class and the mark in two boxes, and OpenBiblio 1.0, with one. */
import type { MarcRecord } from '../../records/marc/record';
import type { Adapter, SystemForm } from '../adapter';
import { fieldAt, textAt } from '../dom';
import { fieldCell, splitSlot, wholeSlot } from '../slots';

const selectors = {
  class: 'input[name=callNmbr1]',
  mark: 'input[name=callNmbr2]',
  callNumber: 'input[id="099a"]',
};
// What the database keeps, whatever the box allows.
const LONGEST_BOX = 20;
const SUBFIELDS = {
  '050': 'ab',
  '080': 'a',
  '082': 'a',
  '100': 'ad',
  '110': 'ab',
  '111': 'a',
  '245': 'ab',
  '260': 'bc',
};

/** Each input is named for its tag and subfield. */
function readRecord(): MarcRecord {
  const fields = Object.entries(SUBFIELDS).map(([tag, codes]) => ({
    tag,
    subfields: [...codes].map((code): [string, string] => [
      code,
      textAt(`[name="values[${tag}${code}]"], [id="${tag}${code}"]`) ?? '',
    ]),
  }));
  return { leader: '', fields };
}

export const openBiblio: Adapter = {
  name: 'EspaBiblio, OpenBiblio',
  selectors,
  find() {
    const [classField, markField, whole] = Object.values(selectors).map((selector) => fieldAt(selector));
    const facts = (): ReturnType<SystemForm['facts']> => ({ ofRecord: true, record: readRecord() });
    if (!classField || !markField)
      return whole ? [{ anchor: whole, slot: wholeSlot(fieldCell(whole)), facts }] : [];
    const slot = splitSlot(
      fieldCell(classField, { longest: LONGEST_BOX }),
      fieldCell(markField, { longest: LONGEST_BOX }),
    );
    return [{ anchor: markField, slot, facts, place: (host) => markField.parentElement?.append(host) }];
  },
};
