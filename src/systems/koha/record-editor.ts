/** Koha's basic record editor. The record is read from the form, so unsaved edits and hidden tabs count. */
import type { MarcField, MarcRecord } from '../../records/marc/record';
import type { Adapter } from '../adapter';
import { all, fieldAt, textAt, type TextField } from '../dom';
import { fieldCell, splitSlot } from '../slots';
import { kohaCatalogue } from './catalogue';
import { fieldInUse, type RecordField, recordSlot, type RecordTarget, recordTargets } from '../record-fields';

const selectors = {
  field: 'form#f .tag[id^=tag_]',
  value: '[name*=_subfield_]:is(input, select, textarea)',
  line: '.subfield_line',
};

interface EditorField extends RecordField {
  anchor: TextField;
}

/** A control that has been used stays where it is, with its Undo, though its fill went to another field. */
const inUse = new WeakSet<Element>();

export const kohaRecordEditor: Adapter = {
  name: 'Koha record editor',
  selectors,
  find(settings) {
    const fields = recordTargets(settings).flatMap(editorField);
    const anchor = (
      fields.find((field) => inUse.has(field.anchor)) ?? fieldInUse(fields, settings, readScheme)
    )?.anchor;
    if (!anchor) return [];
    const slot = recordSlot(fields, settings, readScheme);
    return [
      {
        ...kohaCatalogue,
        anchor,
        slot: {
          ...slot,
          write(placement, scheme) {
            inUse.add(anchor);
            return slot.write(placement, scheme);
          },
        },
        facts: () => ({
          ofRecord: true,
          record: readRecord(),
          recordId: textAt('form#f input[name=biblionumber]') || undefined,
        }),
      },
    ];
  },
};

const readScheme = (): string | undefined => textAt('form#f [name^=tag_942_subfield_2_]');

/** None if the framework lacks it. */
function editorField(target: RecordTarget): EditorField[] {
  const { tag, codes, longest } = target;
  // Clones share their ids' numbers, so subfields are paired by the element that holds them.
  const pairs = all(`form#f .tag[id^=tag_${tag}_]`)
    .map((field) =>
      codes.map((code) => fieldAt(`[name^=tag_${tag}_subfield_${code}_]:not(select, [type=hidden])`, field)),
    )
    .filter((pair): pair is [TextField, TextField] => pair.every(Boolean));
  const [classField, markField] = pairs.find(([{ value }]) => value.trim()) ?? pairs[0] ?? [];
  if (!classField || !markField) return [];
  const isMarkHidden = markField.closest<HTMLElement>(selectors.line)?.style.display === 'none';
  const slot = splitSlot(
    fieldCell(classField, { longest: longest?.[0], unfocused: true }),
    fieldCell(markField, { longest: longest?.[1], unfocused: true }),
  );
  return [{ ...target, slot, anchor: isMarkHidden ? classField : markField }];
}

function readRecord(): MarcRecord {
  const fields = all(selectors.field).map((element): MarcField => {
    const tag = element.id.slice(4, 7);
    const values = all<TextField>(selectors.value, element);
    if (tag < '010') return { tag, value: values[0]?.value };
    const codeOf = (value: TextField): string =>
      textAt('input[name*=_code_]', value.closest(selectors.line)) ||
      (/_subfield_(.)/.exec(value.name)?.[1] ?? '');
    return {
      tag,
      indicators: [1, 2]
        .map((number) => textAt(`input[name*=_indicator${number}_]`, element) || ' ')
        .join(''),
      subfields: values.filter(({ value }) => value.trim()).map((value) => [codeOf(value), value.value]),
    };
  });
  return {
    leader: fields.find(({ tag }) => tag === '000')?.value ?? '',
    fields: fields.filter(({ value, subfields }) => value || subfields?.length),
  };
}
