import { refuse } from '../../text/refusal';
import { checkCount, occurrences } from '../limits';
import { decodeField, encodeField, guessCharset, type MarcCharset } from './charsets';
import type { FieldEdit, MarcField, MarcFile, ReadRecord, RecordEdits } from './record';

const [RECORD_END, FIELD_END, SUBFIELD] = [0x1d, 0x1e, 0x1f];
export const LEADER = 24;
const ENTRY = 12;

export interface RawField {
  tag: string;
  data: Uint8Array;
}

/** The bytes that open a subfield and end a field and a record. ISIS has its own. */
export interface Signs {
  subfield: number;
  fieldEnd: number;
  recordEnd: number;
}

const STANDARD: Signs = { subfield: SUBFIELD, fieldEnd: FIELD_END, recordEnd: RECORD_END };

export const ascii = (bytes: Uint8Array, from: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(from, from + length));

export function looksLikeIso2709(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, 100_000);
  return (
    (head.includes(FIELD_END) && head.includes(SUBFIELD) && !head.includes(0)) ||
    /^\d{5}[a-z]{2}.{3}22\d{5}/.test(ascii(bytes, 0, LEADER))
  );
}

export function iso2709File(bytes: Uint8Array, chosen?: MarcCharset): MarcFile {
  checkCount(occurrences(bytes, String.fromCharCode(RECORD_END)), 'records');
  const charsetOf = charsetReader(bytes, chosen);
  return {
    records: readRecords(bytes, charsetOf),
    edited: (edits) =>
      withRecords(bytes, edits, (raw, own) =>
        editedRecord(ascii(raw, 0, LEADER), splitFields(raw) ?? [], own, charsetOf(raw), STANDARD),
      ),
  };
}

/** Records are cut at their terminators and not by their stated lengths, so one bad record costs only itself. */
function* readRecords(bytes: Uint8Array, charsetOf: (raw: Uint8Array) => MarcCharset): Generator<ReadRecord> {
  for (let from = 0; from < bytes.length;) {
    const to = bytes.indexOf(RECORD_END, from) + 1 || bytes.length;
    // Editors add a byte-order mark, and line breaks between records.
    while (from < to && ((bytes[from] ?? 0) <= 0x20 || (bytes[from] ?? 0) > 0x7e)) from++;
    if (from < to) {
      const raw = bytes.subarray(from, to);
      const fields = splitFields(raw);
      const charset = charsetOf(raw);
      yield {
        from,
        to,
        record: fields && {
          leader: ascii(raw, 0, LEADER),
          fields: fields.map((field) => decode(field, charset)),
        },
      };
    }
    from = to;
  }
}

/** Files are joined from exports in different character sets, but one record says little between the older ones. */
export function charsetReader(file: Uint8Array, chosen?: MarcCharset): (raw: Uint8Array) => MarcCharset {
  if (chosen) return () => chosen;
  const fileCharset = guessCharset(file.subarray(0, 1 << 21));
  return (raw) => {
    if (!raw.some((byte) => byte > 0x7f)) return fileCharset;
    const own = guessCharset(raw);
    return own === 'utf-8' || fileCharset === 'utf-8' ? own : fileCharset;
  };
}

/** The entries of a directory that ends just before `base`. Nothing if it is damaged. */
export function directoryOf(raw: Uint8Array, base: number): string[] | undefined {
  const count = (base - 1 - LEADER) / ENTRY;
  if (!Number.isInteger(count) || count < 1 || base > 99_999) return undefined;
  const entries = Array.from({ length: count }, (_, index) => ascii(raw, LEADER + index * ENTRY, ENTRY));
  return entries.every((entry) => /^\w{3}\d{9}$/.test(entry)) ? entries : undefined;
}

/** Fields are cut at their terminators too, because a change of character set leaves the directory's lengths wrong. */
function splitFields(raw: Uint8Array): RawField[] | undefined {
  const base = raw.indexOf(FIELD_END) + 1;
  const entries = directoryOf(raw, base);
  if (!entries) return undefined;
  const inDataOrder = entries
    .map((entry, index) => ({ index, start: Number(entry.slice(7)) }))
    .sort((a, b) => a.start - b.start);
  const fields: RawField[] = [];
  let at = base;
  for (const { index } of inDataOrder) {
    const end = raw.indexOf(FIELD_END, at);
    if (end < 0) return undefined;
    fields[index] = { tag: entries[index]?.slice(0, 3) ?? '', data: raw.subarray(at, end) };
    at = end + 1;
  }
  // More fields than entries is a record that has run into the next.
  return raw.includes(FIELD_END, at) ? undefined : fields;
}

function decode({ tag, data }: RawField, charset: MarcCharset): MarcField {
  const text = decodeField(data, charset);
  if (tag < '010') return { tag, value: text };
  const [indicators = '', ...parts] = text.split('\x1f');
  return { tag, indicators, subfields: parts.map((part) => [part.charAt(0), part.slice(1)]) };
}

export function joinBytes(parts: ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** The file with the bytes of some records replaced. */
export function withRecords(
  file: Uint8Array,
  edits: RecordEdits,
  edited: (raw: Uint8Array, edits: FieldEdit[]) => Uint8Array,
): Uint8Array<ArrayBuffer> {
  let at = 0;
  const parts = edits.flatMap(([{ from, to }, own]) => {
    const before = file.subarray(at, from);
    at = to;
    return [before, edited(file.subarray(from, to), own)];
  });
  return joinBytes([...parts, file.subarray(at)]);
}

/** Refuses a record that would outgrow the format. */
export function editedRecord(
  leader: string,
  fields: RawField[],
  edits: FieldEdit[],
  charset: MarcCharset,
  signs: Signs,
): Uint8Array {
  const added: RawField[] = [];
  for (const { field: index, tag, subfields } of edits) {
    const field = fields[index] ?? { tag, data: Uint8Array.of(0x20, 0x20) };
    if (!fields[index]) added.push(field);
    const { data } = field;
    const starts = [...data.keys()].filter((at) => data[at] === signs.subfield);
    const parts = subfields.map((part) =>
      typeof part === 'number'
        ? data.subarray(starts[part], starts[part + 1])
        : joinBytes([[signs.subfield], encodeField(part.join(''), charset)]),
    );
    field.data = joinBytes([data.subarray(0, starts[0]), ...parts]);
  }
  for (const field of added) fields.splice(fields.findLastIndex(({ tag }) => tag <= field.tag) + 1, 0, field);
  const written = edits[0]?.subfields.flatMap((part) => (typeof part === 'number' ? [] : part[1]));
  return (
    assemble(leader, fields, signs) ?? refuse('record-too-long', { callNumber: written?.join(' ') ?? '' })
  );
}

function assemble(
  leader: string,
  fields: RawField[],
  { fieldEnd, recordEnd }: Signs,
): Uint8Array | undefined {
  const digits = (number: number, length: number): string => String(number).padStart(length, '0');
  let [directory, size] = ['', 0];
  for (const { tag, data } of fields) {
    directory += tag + digits(data.length + 1, 4) + digits(size, 5);
    size += data.length + 1;
  }
  const base = LEADER + directory.length + 1;
  if (base + size + 1 > 99_999 || directory.length !== fields.length * ENTRY) return undefined;
  const head =
    digits(base + size + 1, 5) + leader.slice(5, 12) + digits(base, 5) + leader.slice(17) + directory;
  return joinBytes([
    Uint8Array.from(head, (character) => character.charCodeAt(0)),
    [fieldEnd],
    ...fields.flatMap(({ data }) => [data, [fieldEnd]]),
    [recordEnd],
  ]);
}
