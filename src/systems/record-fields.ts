/** Which field of a MARC record takes a call number. It goes by the class: 082 is Dewey's alone, and 050 is LC's. */
import type { PageSettings } from './page-settings';
import type { Slot } from './slots';

export interface RecordTarget {
  tag: string;
  /** Of the class and of the mark. */
  codes: [string, string];
  /** The one kind of class that it may hold, if there is only one. */
  only?: 'lc' | 'decimal';
  /** What Koha's columns for them hold, where it is less than a MARC field does. */
  longest?: [number, number];
}

export interface RecordField extends RecordTarget {
  slot: Slot;
}

/** Koha's code for the scheme that the record is shelved by, as it stands on the screen. */
type ReadScheme = () => string | undefined;

const TARGETS: RecordTarget[] = [
  { tag: '082', codes: ['a', 'b'], only: 'decimal' },
  { tag: '050', codes: ['a', 'b'], only: 'lc' },
  { tag: '090', codes: ['a', 'b'] },
  { tag: '942', codes: ['h', 'i'], longest: [30, 10] },
];

/** The field that the library chose, then the others, for a framework that lacks it. */
export function recordTargets({ recordField }: PageSettings): RecordTarget[] {
  return TARGETS.toSorted((a, b) => Number(b.tag === recordField) - Number(a.tag === recordField));
}

/** The library's choice, unless that field is for one scheme only. */
function chosenField<Field extends RecordField>(
  fields: Field[],
  { recordField }: PageSettings,
): Field | undefined {
  return fields.find(({ tag, only }) => tag === recordField && !only);
}

/** A record that has a 090 keeps the library's own LC number there, and LC's in 050. */
function fieldFor<Field extends RecordField>(fields: Field[], scheme: 'lc' | 'decimal'): Field | undefined {
  const local = fields.find(
    ({ tag, slot }) => tag === '090' && scheme === 'lc' && /^[A-Z]{1,3} ?\d/.test(slot.read()),
  );
  return local ?? fields.find(({ only = scheme }) => only === scheme);
}

/** The field that a fill starts from: the one that has a class, in the record's own scheme if several do. */
export function fieldInUse<Field extends RecordField>(
  fields: Field[],
  settings: PageSettings,
  readScheme?: ReadScheme,
): Field | undefined {
  const schemes =
    readScheme?.()?.trim() === 'lcc' ? (['lc', 'decimal'] as const) : (['decimal', 'lc'] as const);
  const likely = schemes.flatMap((scheme) => fieldFor(fields, scheme) ?? []);
  return chosenField(fields, settings) ?? likely.find(({ slot }) => slot.read()) ?? likely[0];
}

export function recordSlot(fields: RecordField[], settings: PageSettings, readScheme?: ReadScheme): Slot {
  let written: { field: RecordField; restore: ReturnType<Slot['remember']> } | undefined;
  const current = (): Slot | undefined => (written?.field ?? fieldInUse(fields, settings, readScheme))?.slot;
  async function takeBack(): ReturnType<Slot['write']> {
    const problem = await written?.restore();
    written = undefined;
    return problem;
  }
  return {
    read: () => current()?.read() ?? '',
    knownClass: () => current()?.knownClass?.(),
    writtenTag: () => written?.field.tag,
    async write(placement, scheme) {
      const field = chosenField(fields, settings) ?? fieldFor(fields, scheme === 'lc' ? 'lc' : 'decimal');
      if (!field) return 'no-field';
      // The cataloguer has changed to a class of the other scheme.
      if (written && written.field !== field) await takeBack();
      written ??= { field, restore: field.slot.remember() };
      return field.slot.write(placement, scheme);
    },
    remember() {
      written = undefined;
      return takeBack;
    },
  };
}
