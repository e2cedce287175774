/** Alma's Metadata Editor and its physical item editor. The selectors come from other people's tools, not from Alma. */
import type { MarcField, MarcRecord } from '../../records/marc/record';
import type { Adapter } from '../adapter';
import { all, fieldAt, TEXT_FIELDS, textAt, type TextField } from '../dom';
import { fieldCell, subfieldSlot, wholeSlot } from '../slots';
import { readField } from '../subfield-text';
import { sruCatalogue } from './sru';

const ROW = 'MarcEditorPresenter.textArea.';
const SYNTAX = { delimiter: '$$', spaced: true };
const selectors = {
  record: 'table.editorTable',
  field: `div[id^="${ROW}"] textarea`,
  location: `div[id^="${ROW}852"] textarea`,
  title: `div[id^="${ROW}245"] textarea`,
};
const HEADING = '[id$="header.firstRow"]';
const SHORTEST_MMS_ID = 15;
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

/** Migrated holdings keep the old system's number in 004, and that says nothing about the open record. */
function isOfAnotherBib(named: string | undefined, open: string | undefined): boolean {
  if (!named || !open || named === open) return false;
  return named.startsWith('99') && (named.length >= SHORTEST_MMS_ID || named.length === open.length);
}

/** The holdings' id is in their heading, in the frame around the editor. Their 001 may be absent, or another system's. */
function headingId(table: Element): string | undefined {
  const heading = all(HEADING, frameElement?.ownerDocument).find(({ id }) =>
    table.id.startsWith(`editorTable-${id.slice(0, 4)}`),
  );
  return /\((\d+)\)/.exec(textAt('.mmsIdContainer', heading ?? null) ?? '')?.[1];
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
        ...sruCatalogue(settings, 'holdings'),
        facts() {
          const [holdings, bib] = [readRecord(table), openBib()];
          const [wanted, open] = [controlValue(holdings, '004'), controlValue(bib, '001')];
          const record = isOfAnotherBib(wanted, open) ? undefined : bib;
          const scheme = SCHEMES[readRow(field).indicators?.charAt(0) as keyof typeof SCHEMES];
          return {
            record,
            recordId: (record && open) ?? wanted,
            itemId: headingId(table) ?? controlValue(holdings, '001'),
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
      ...sruCatalogue(settings, 'item'),
      facts: () => ({ recordId: /mms_?id=(\d+)/i.exec(textAt(itemSelectors.address) ?? '')?.[1] }),
    })),
};

/** An editor is on screen, and is not built as we expect. */
export function showsUnknownEditor(): boolean {
  const has = (selector: string): boolean => document.querySelector(selector) !== null;
  // With no record open the Metadata Editor has nothing to recognise.
  if (/^\/rep\/(?:yards|MDEditor)\.jsp/.test(location.pathname))
    return has('textarea, [contenteditable=true]') && !has(`${selectors.record} ${selectors.field}`);
  const isItemEditor = `${document.body?.id} ${textAt(itemSelectors.address)}`.includes('item_general.xml');
  return isItemEditor && has(TEXT_FIELDS) && !has(itemSelectors.callNumber);
}
