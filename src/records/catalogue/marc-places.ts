/** Where a record keeps its call numbers, and how a new one is written there. */
import { inFigures, isOfClass, printElements } from '../../call-number/call-number';
import { readClass, sameClass } from '../../call-number/class-number';
import { readCallNumber } from '../../call-number/read';
import { isUnimarc } from '../describe';
import { isLcField, type RecordClass } from '../description';
import { type FieldEdit, type MarcField, type MarcRecord, subfields } from '../marc/record';
import type { Change } from './catalogue';
import { opensWithClass } from './contents';

/** The subfields of a call number. With no `mark`, `main` has it whole. */
interface Codes {
  main: string;
  mark?: string;
  prefix?: string;
  suffix?: string;
}

export interface Place {
  /** In the record; -1 for a field that is yet to be added. */
  index: number;
  field: MarcField;
  codes: Codes;
}

interface ItemField {
  tag: string;
  barcode: string;
  codesOf(field: MarcField): Codes;
  /** Other systems use the same local tags for other things. */
  isItem(field: MarcField): boolean;
}

const has = (field: MarcField, codes: string): boolean => subfields(field, codes).length > 0;

/** 852 comes last, since beside another item field it is the holdings of those same items. */
const ITEM_FIELDS: ItemField[] = [
  { tag: '952', barcode: 'p', codesOf: () => ({ main: 'o' }), isItem: (field) => has(field, 'opy9') },
  { tag: '995', barcode: 'f', codesOf: () => ({ main: 'k' }), isItem: (field) => has(field, 'kf9') },
  {
    tag: '999',
    barcode: 'i',
    codesOf: () => ({ main: 'a' }),
    isItem: (field) => has(field, 'w') || subfields(field, 'a').some(opensWithClass),
  },
  {
    tag: '852',
    barcode: 'p',
    codesOf: (field) => ({
      ...(has(field, 'j') && !has(field, 'hi') ? { main: 'j' } : { main: 'h', mark: 'i' }),
      prefix: 'k',
      suffix: 'm',
    }),
    isItem: () => true,
  },
];

export type ItemPlace = Place & { barcode?: string };

/** For each tag that the record has items in, those items. */
export function itemPlaces({ fields }: MarcRecord): ItemPlace[][] {
  return ITEM_FIELDS.map(({ tag, barcode, codesOf, isItem }) =>
    fields.flatMap((field, index) =>
      field.tag === tag && isItem(field)
        ? { index, field, codes: codesOf(field), barcode: subfields(field, barcode)[0] }
        : [],
    ),
  ).filter(({ length }) => length > 0);
}

const RECORD_CODES: Record<string, Codes> = {
  '099': { main: 'a' },
  '942': { main: 'h', mark: 'i', prefix: 'k', suffix: 'm' },
};
// UNIMARC gives Dewey and UDC no subfield for a mark.
const WITHOUT_MARK = ['675', '676'];

/** The field that the class was read from; or a new local one, where that has no room for this library's mark. */
export function recordPlace(record: MarcRecord, shelved: RecordClass | undefined): Place {
  const index =
    shelved && !isLcField(shelved) && !WITHOUT_MARK.includes(shelved.source) ? (shelved.field ?? -1) : -1;
  const field = record.fields[index] ?? { tag: isUnimarc(record) ? '686' : '090', subfields: [] };
  return { index, field, codes: RECORD_CODES[field.tag] ?? { main: 'a', mark: 'b' } };
}

/** Without its prefix and suffix. */
export const coreAt = ({ field, codes }: Place): string =>
  [...subfields(field, codes.main), ...subfields(field, codes.mark ?? '')].join(' ');

export function withAffixes({ field, codes }: Place, core: string): string {
  const [prefix, suffix] = [codes.prefix, codes.suffix].map((code = '') => subfields(field, code).join(' '));
  return [prefix, core, suffix].filter(Boolean).join(' ');
}

export function editAt(place: Place, change: Change): FieldEdit {
  const { index, field, codes } = place;
  const { callNumber, classPart, itemPart } = withoutAffixes(place, change);
  const old = field.subfields ?? [];
  let parts: FieldEdit['subfields'] = old.map((_subfield, at) => at);
  const codeOf = (part: FieldEdit['subfields'][number]): string | undefined =>
    typeof part === 'number' ? old[part]?.[0] : part[0];
  /** `replacesAll` where the repeats of the subfield were read as one text. */
  const set = (code: string, value: string, replacesAll: boolean, after?: string): void => {
    const at = parts.findIndex((part) => codeOf(part) === code);
    if (at >= 0) parts[at] = [code, value];
    else
      parts.splice(parts.findIndex((part) => codeOf(part) === after) + 1 || parts.length, 0, [code, value]);
    if (replacesAll) parts = parts.filter((part) => typeof part !== 'number' || codeOf(part) !== code);
  };

  const main = readCallNumber(subfields(field, codes.main)[0] ?? '');
  const keepsItWhole = !codes.mark || (Boolean(main.mark) && !main.otherReading && !has(field, codes.mark));
  if (keepsItWhole) set(codes.main, callNumber, !codes.mark);
  else {
    // An unchanged class stays as the record has it, with Dewey's segmentation marks or UDC's auxiliaries.
    const written = subfields(field, field.tag === '080' ? 'ax' : codes.main).join('');
    const isAllClass = main.elements.every((element) => isOfClass(element) || element.kind === 'class-note');
    const isSame = sameClass(written, classPart) || (isAllClass && sameClass(main.classNumber, classPart));
    if (!written || !isSame || readClass(classPart).prefix !== main.prefix)
      set(codes.main, classPart, false, codes.prefix);
    set(codes.mark ?? '', itemPart, true, codes.main);
  }
  return { field: index, tag: field.tag, subfields: parts };
}

/** What the field keeps in subfields of their own must not be written again. */
function withoutAffixes({ field, codes }: Place, change: Change): Change {
  const [prefix, suffix] = [codes.prefix, codes.suffix].map((code = '') => subfields(field, code).join(' '));
  if (!prefix && !suffix) return change;
  const said = (value: string): string => inFigures(value).toLowerCase();
  // A volume may come back in other wording, so the two are compared by what they say.
  const tail = (text = ''): ReturnType<typeof readCallNumber>['elements'] =>
    readCallNumber(`100 A1 ${text}`).elements.slice(2);
  const inSuffix = tail(suffix);
  const itemPart = printElements(
    readCallNumber(`100 ${change.itemPart}`)
      .elements.slice(1)
      .filter(
        ({ kind, value }) =>
          !inSuffix.some((other) => other.kind === kind && said(other.value) === said(value)),
      ),
  );
  const opensWithPrefix = prefix && change.classPart.startsWith(prefix);
  const classPart = opensWithPrefix
    ? change.classPart.slice(prefix.length).replace(/^[\s/-]+/, '')
    : change.classPart;
  const joint = /^[\s/.-]+/.exec(change.callNumber.slice(change.classPart.length))?.[0] ?? ' ';
  return { classPart, itemPart, callNumber: classPart + joint + itemPart };
}
