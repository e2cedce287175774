/** FOLIO's holdings and item forms, and quickMARC. */
import type { BookOnScreen } from '../../../fill/types';
import type { MarcRecord } from '../../../records/marc/record';
import type { Adapter, SystemForm } from '../../adapter';
import { all, fieldAt, textAt, type TextField, textOf } from '../../dom';
import type { PageSettings } from '../../page-settings';
import { fieldInUse, recordSlot, type RecordTarget, recordTargets } from '../../record-fields';
import { fieldCell, subfieldSlot, wholeSlot } from '../../slots';
import { readField } from '../../subfield-text';
import { folioCatalogue } from './catalogue';
import { watchForGateway } from './gateway';
import { titleProper } from './instance';

const selectors = {
  callNumber: 'textarea#additem_callnumber',
  marcTag: '#quick-marc-editor-rows [name^="records["][name$="].tag"]',
  instanceTitle: '#input_instance_title',
  contributor: '[name^="contributors["][name$="].name"]',
  primaryButton: '[data-testid=primaryToggleButton], [data-test-primary-toggle-button]',
  volume: 'form [name=volume]',
  classification: '[name^="classifications["][name$="].classificationNumber"]',
};
const HOLDINGS: RecordTarget = { tag: '852', codes: ['h', 'i'] };
const SYNTAX = { delimiter: '$', spaced: true };

/** Every path names the instance first, then the holdings and the item. A record that is being derived is another book. */
const IDS_IN_PATH = /\/(edit|copy|create)(?:-holdings|-bibliographic)?\/(.+)/;

function idsInPath(): { isSaved: boolean; instance?: string; holdings?: string; item?: string } {
  const [, action, rest = ''] = IDS_IN_PATH.exec(location.pathname) ?? [];
  const [instance, holdings, item] = rest.split('/').filter((id) => /^[\w-]+$/.test(id) && id !== 'instance');
  return { isSaved: action === 'edit', instance, holdings, item };
}

/** How a form reaches the catalogue, and which of its rows is the one being edited. */
function inCatalogue(facts: SystemForm['facts']): Omit<SystemForm, 'anchor' | 'slot'> {
  const { isSaved, instance, holdings, item } = idsInPath();
  const editedHoldings = isSaved && !item ? holdings : undefined;
  // Holdings with no item yet stand on the shelf by themselves, and their first item is no further copy.
  const itemId = item && (isSaved ? item : holdings);
  return {
    ...folioCatalogue(editedHoldings),
    identity: location.pathname,
    facts: () => ({ ...facts(), recordId: instance, itemId: itemId ?? editedHoldings }),
  };
}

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
      slot: isBib ? recordSlot(fields, settings) : field.slot,
      ...inCatalogue(() => ({ ofRecord: isBib, record: quickMarcRecord() })),
    },
  ];
}

/** Each contributor's row has a nameless button, and only its style or its wording shows the primary one. */
const isPressed = (button: Element): boolean =>
  button.matches('[class*=primary---]') || /^prim[aá]r(?:y|io)$/i.test(textOf(button) ?? '');

function instanceBook(): BookOnScreen['book'] {
  const contributors = all<TextField>(selectors.contributor);
  const pressed = all(selectors.primaryButton).find(isPressed);
  const primary = fieldAt(selectors.contributor, pressed?.closest(`:has(${selectors.contributor})`) ?? null);
  const title = textAt(selectors.instanceTitle);
  return title
    ? {
        title: titleProper(title),
        author: textOf(primary ?? contributors[0]) ?? '',
        class: textAt(selectors.classification),
      }
    : undefined;
}

export const folio: Adapter = {
  name: 'FOLIO',
  selectors,
  find(settings) {
    watchForGateway();
    const field = fieldAt(selectors.callNumber);
    if (!field) return quickMarcForm(settings);
    return [
      {
        anchor: field,
        slot: wholeSlot(fieldCell(field)),
        ...inCatalogue(() => ({ volume: textAt(selectors.volume) })),
      },
    ];
  },
  viewed() {
    const [id, record, book] = [idsInPath().instance, quickMarcRecord(), instanceBook()];
    return id && (record || book) ? { id, record, book } : undefined;
  },
};
