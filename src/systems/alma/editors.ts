/** Alma's Metadata Editor and its physical item editor. The selectors come from other people's tools, not from Alma. */
import type { MarcField, MarcRecord } from '../../records/marc/record';
import type { Adapter } from '../adapter';
import { all, fieldAt, textAt, type TextField } from '../dom';
import { fieldCell, subfieldSlot, wholeSlot } from '../slots';
import { readField } from '../subfield-text';
import { sruShelf } from './sru';

const ROW = 'MarcEditorPresenter.textArea.';
const SYNTAX = { delimiter: '$$', spaced: true };
const selectors = {
  record: 'table.editorTable',
  field: `div[id^="${ROW}"] textarea`,
  location: `div[id^="${ROW}852"] textarea`,
  title: `div[id^="${ROW}245"] textarea`,
};
const SCHEMES = { '0': 'lc', '1': 'dewey' } as const;

function readRow(field: TextField): MarcField {
  const tag = field.closest(`div[id^="${ROW}"]`)?.id.slice(ROW.length, ROW.length + 3) ?? '';
  const indicator = (number: number): string =>
    textAt(`[id^="FieldIndicatorBox.tag."][id$="${number}"]`, field.closest('tr')) || ' ';
  return tag === 'LDR'
    ? { tag, value: field.value }
    : readField(tag, indicator(1) + indicator(2), field.value, SYNTAX);
}

function readRecord(table: Element): MarcRecord {
  const fields = all<TextField>(selectors.field, table).map(readRow);
  return { leader: fields.find(({ tag }) => tag === 'LDR')?.value ?? '', fields };
}

const controlValue = (record: MarcRecord | undefined, tag: string): string | undefined =>
  record?.fields.find((field) => field.tag === tag)?.value?.trim() || undefined;

/** With two bibliographic records open, neither is known to be the one meant. */
function openBib(): MarcRecord | undefined {
  const [table, another] = all(selectors.record).filter(
    (candidate) => candidate.querySelector(selectors.title) && candidate.checkVisibility(),
  );
  return table && !another ? readRecord(table) : undefined;
}

export const almaMetadataEditor: Adapter = {
  name: 'Alma Metadata Editor',
  selectors,
  find: (settings) =>
    all(selectors.record).flatMap((table) => {
      const field = table.querySelector(selectors.title) ? undefined : fieldAt(selectors.location, table);
      if (!field) return [];
      return {
        anchor: field,
        slot: subfieldSlot(fieldCell(field, { clicked: true }), SYNTAX, ['h', 'i']),
        // Outside the table, since a click inside it would start editing a row.
        place: (host) => table.after(host),
        readShelf: sruShelf(settings),
        facts() {
          const [holdings, bib] = [readRecord(table), openBib()];
          const [wanted, open] = [controlValue(holdings, '004'), controlValue(bib, '001')];
          const record = wanted && open && wanted !== open ? undefined : bib;
          const scheme = SCHEMES[readRow(field).indicators?.charAt(0) as keyof typeof SCHEMES];
          return {
            record,
            recordId: wanted ?? (record && open),
            itemId: controlValue(holdings, '001'),
            scheme,
          };
        },
      };
    }),
  viewed() {
    const record = openBib();
    const id = controlValue(record, '001');
    return id ? { id, record } : undefined;
  },
};

const itemSelectors = {
  callNumber: 'input#pageBeanitemMddnxphysicalItemTablealternativeCallNumber',
  address: 'input[name="pageBean.currentUrl"]',
};

export const almaItemEditor: Adapter = {
  name: 'Alma physical item editor',
  selectors: itemSelectors,
  find: (settings) =>
    all<TextField>(itemSelectors.callNumber).map((field) => ({
      anchor: field,
      identity: textAt(itemSelectors.address),
      slot: wholeSlot(fieldCell(field)),
      readShelf: sruShelf(settings),
      facts: () => ({ recordId: /mms_?id=(\d+)/i.exec(textAt(itemSelectors.address) ?? '')?.[1] }),
    })),
};
