/** FOLIO's holdings and item forms, and quickMARC. Its shelf is on another host, with a sign-in of its own. */
import type { BookOnScreen } from '../../fill/types';
import type { MarcRecord } from '../../records/marc/record';
import type { Adapter, SystemForm } from '../adapter';
import { all, fieldAt, textAt, type TextField, textOf } from '../dom';
import type { PageSettings } from '../page-settings';
import { fieldInUse, recordSlot, type RecordTarget, recordTargets } from '../record-fields';
import { fieldCell, subfieldSlot, wholeSlot } from '../slots';
import { readField } from '../subfield-text';

const selectors = {
  callNumber: 'textarea#additem_callnumber',
  marcTag: '#quick-marc-editor-rows [name^="records["][name$="].tag"]',
  instanceTitle: '#input_instance_title',
  contributor: '[name^="contributors["][name$="].name"]',
  classification: '[name^="classifications["][name$="].classificationNumber"]',
};
const HOLDINGS: RecordTarget = { tag: '852', codes: ['h', 'i'] };
const SYNTAX = { delimiter: '$', spaced: true };

/** Every path names the instance first. A record that is being derived is another book. */
const instanceId = (): string | undefined =>
  /\/(?:edit|copy|create|(?:edit|create)-(?:holdings|bibliographic))\/([\w-]+)/.exec(location.pathname)?.[1];

/** Another input of the row that a tag's input belongs to. */
const inRow = (tag: TextField, part: string): string => `[name="${tag.name.replace(/tag$/, part)}"]`;

function quickMarcRecord(): MarcRecord | undefined {
  const fields = all<TextField>(selectors.marcTag).map((tag) => {
    const indicators = [0, 1].map((index) => textAt(inRow(tag, `indicators[${index}]`)) || ' ').join('');
    return readField(
      tag.value,
      indicators,
      textAt(inRow(tag, 'content')) ?? textAt(inRow(tag, 'subfieldGroups.controlled')) ?? '',
      SYNTAX,
    );
  });
  return fields.some(({ tag }) => tag === '245') ? { leader: '', fields } : undefined;
}

function quickMarcForm(settings: PageSettings): SystemForm[] {
  const isBib = location.pathname.includes('-bibliographic');
  const tags = all<TextField>(selectors.marcTag);
  const fields = (isBib ? recordTargets(settings) : [HOLDINGS]).flatMap((target) => {
    const tag = tags.find(({ value }) => value === target.tag);
    const anchor = tag && fieldAt(inRow(tag, 'content'));
    return anchor ? { ...target, anchor, slot: subfieldSlot(fieldCell(anchor), SYNTAX, target.codes) } : [];
  });
  const field = fieldInUse(fields, settings);
  if (!field) return [];
  return [
    {
      anchor: field.anchor,
      identity: location.pathname,
      slot: isBib ? recordSlot(fields, settings) : field.slot,
      facts: () => ({ ofRecord: isBib, record: quickMarcRecord(), recordId: instanceId() }),
    },
  ];
}

function instanceBook(): BookOnScreen['book'] {
  const contributors = all<TextField>(selectors.contributor);
  const isPrimary = ({ name }: TextField): boolean =>
    document.querySelector(
      `[name="${name.replace(/name$/, 'primary')}"]:is(:checked, [value=true], [aria-pressed=true])`,
    ) !== null;
  const title = textAt(selectors.instanceTitle);
  return title
    ? {
        title,
        author: textOf(contributors.find(isPrimary) ?? contributors[0]) ?? '',
        class: textAt(selectors.classification),
      }
    : undefined;
}

export const folio: Adapter = {
  name: 'FOLIO',
  selectors,
  find(settings) {
    const field = fieldAt(selectors.callNumber);
    if (!field) return quickMarcForm(settings);
    return [
      {
        anchor: field,
        identity: location.pathname,
        slot: wholeSlot(fieldCell(field)),
        facts: () => ({ recordId: instanceId() }),
      },
    ];
  },
  viewed() {
    const [id, record, book] = [instanceId(), quickMarcRecord(), instanceBook()];
    return id && (record || book) ? { id, record, book } : undefined;
  },
};
