import { Refused } from '../../text/refusal';
import { decodeFile, type Encoding } from '../decode';
import { checkCount, occurrences } from '../limits';
import { escapeXml, xmlParser } from '../xml';
import type { FieldEdit, MarcField, MarcFile, MarcRecord, ReadRecord } from './record';

/** It is written back in UTF-8. */
export function marcXmlFile(bytes: Uint8Array, chosen?: Encoding): MarcFile {
  checkCount(occurrences(bytes, 'leader>') / 2, 'records');
  const { text } = decodeFile(bytes, chosen);
  return {
    records: readMarcXml(text),
    edited(edits) {
      let at = 0;
      const parts = edits.map(
        ([{ from, to }, own]) => text.slice(at, from) + editRecord(text.slice(from, (at = to)), own),
      );
      return new TextEncoder().encode(
        (parts.join('') + text.slice(at)).replace(/^(\s*<\?xml[^>]*encoding=["'])[^"']*/, '$1UTF-8'),
      );
    },
  };
}

/** Each record is parsed apart, so that one fault costs only its record. Wrappers such as OAI's are passed over. */
function* readMarcXml(text: string): Generator<ReadRecord> {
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
function editRecord(xml: string, edits: FieldEdit[]): string {
  const prefix = /^<(\w+:)?/.exec(xml)?.[1] ?? '';
  const element = (name: string): string => `<${prefix}${name}\\b[^>]*?(?:/>|>.*?</${prefix}${name}>)`;
  const withSubfields = (field: string, { subfields }: FieldEdit): string => {
    const old = field.match(new RegExp(`\\s*${element('subfield')}`, 'gs')) ?? [];
    const indent = /^\s*/.exec(old[0] ?? '')?.[0] ?? '';
    const parts = subfields.map((part) =>
      typeof part === 'number'
        ? old[part]
        : `${indent}<${prefix}subfield code="${part[0]}">${escapeXml(part[1])}</${prefix}subfield>`,
    );
    const opened = field.replace(/^([^>]*)\/>$/, `$1></${prefix}datafield>`);
    return `${/^[^>]*>/.exec(opened)?.[0]}${parts.join('')}${/\s*<[^<]*$/.exec(opened)?.[0]}`;
  };
  let index = -1;
  const edited = xml.replace(
    new RegExp(`${element('controlfield')}|${element('datafield')}`, 'gs'),
    (field) => {
      index++;
      const edit = edits.find((one) => one.field === index);
      return edit ? withSubfields(field, edit) : field;
    },
  );
  const added = edits
    .filter(({ field }) => field < 0)
    .map((edit) => withSubfields(`<${prefix}datafield tag="${edit.tag}" ind1=" " ind2=" "/>`, edit));
  return edited.replace(/<[^<]*$/, (end) => added.join('') + end);
}
