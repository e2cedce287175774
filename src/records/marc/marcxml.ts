import { Refused } from '../../text/refusal';
import { escapeXml, xmlParser } from '../xml';
import type { MarcField, MarcRecord, ReadRecord, SubfieldEdit } from './record';

/** Each record is parsed apart, so that one fault costs only its record. Wrappers such as OAI's are passed over. */
export function* readMarcXml(text: string): Generator<ReadRecord> {
  let from: number | undefined;
  const holdsMarc = (start: number, end: number): boolean =>
    /<(?:\w+:)?(?:leader|controlfield|datafield)\b/.test(text.slice(start, end));
  for (const { 0: tag, 1: closing, index } of text.matchAll(/<(\/?)(?:\w+:)?record\b[^<>]*>/g)) {
    const to = closing ? index + tag.length : index;
    if (from !== undefined && holdsMarc(from, to))
      yield { from, to, record: closing ? parseRecord(text.slice(from, to)) : undefined };
    from = closing ? undefined : index;
  }
  if (from !== undefined) yield { from, to: text.length };
}

function parseRecord(xml: string): MarcRecord | undefined {
  const record: MarcRecord = { leader: '', fields: [] };
  let [value, code] = ['', ''];
  let field: MarcField | undefined;
  const parser = xmlParser({
    open(name, { tag = '', ind1, ind2, code: subfieldCode = '' }) {
      [value, code] = ['', subfieldCode];
      if (name === 'controlfield') record.fields.push((field = { tag }));
      if (name === 'datafield')
        record.fields.push((field = { tag, indicators: (ind1 || ' ') + (ind2 || ' '), subfields: [] }));
    },
    text: (text) => (value += text),
    close(name) {
      if (name === 'leader') record.leader = value;
      if (name === 'controlfield' && field) field.value = value;
      if (name === 'subfield') field?.subfields?.push([code, value]);
    },
  });
  try {
    parser.write(xml).close();
    return record;
  } catch (error) {
    if (error instanceof Refused) throw error;
    return undefined;
  }
}

/** Changes only the subfields named, in the record's own text. */
export function editMarcXml(xml: string, edits: SubfieldEdit[]): string {
  const prefix = /^<(\w+:)?/.exec(xml)?.[1] ?? '';
  const subfield = ({ code, value }: SubfieldEdit): string =>
    `<${prefix}subfield code="${code}">${escapeXml(value)}</${prefix}subfield>`;
  const element = (name: string, attributes = ''): string =>
    `<${prefix}${name}\\b${attributes}[^>]*?(?:/>|>.*?</${prefix}${name}>)`;
  let index = -1;
  const edited = xml.replace(
    new RegExp(`${element('controlfield')}|${element('datafield')}`, 'gs'),
    (field) => {
      index++;
      return edits
        .filter((edit) => edit.field === index)
        .reduce((text, edit) => {
          const old = new RegExp(element('subfield', `[^>]*code=["']${edit.code}["']`), 's');
          const opened = text.replace(/^([^>]*)\/>$/, `$1></${prefix}datafield>`);
          return old.test(opened)
            ? opened.replace(old, () => subfield(edit))
            : opened.replace(/<[^<]*$/, (end) => subfield(edit) + end);
        }, field);
    },
  );
  const added = edits.filter(({ field }) => field < 0);
  const field =
    added[0] &&
    `<${prefix}datafield tag="${added[0].tag}" ind1=" " ind2=" ">${added.map(subfield).join('')}</${prefix}datafield>`;
  return field ? edited.replace(/<[^<]*$/, (end) => field + end) : edited;
}
