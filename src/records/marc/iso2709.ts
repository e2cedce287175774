import { decodeField, encodeField, guessCharset, type MarcCharset } from './charsets';
import type { MarcField, ReadRecord, SubfieldEdit } from './record';

const [RECORD_END, FIELD_END, SUBFIELD] = [0x1d, 0x1e, 0x1f];
const LEADER = 24;
const ENTRY = 12;

interface RawField {
  tag: string;
  data: Uint8Array;
}

const ascii = (bytes: Uint8Array, from: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(from, from + length));

export function looksLikeIso2709(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, 100_000);
  return (
    (head.includes(FIELD_END) && head.includes(SUBFIELD) && !head.includes(0)) ||
    /^\d{5}[a-z]{2}.{3}22\d{5}/.test(ascii(bytes, 0, LEADER))
  );
}

/** Records are cut at their terminators and not by their stated lengths, so one bad record costs only itself. */
export function* readIso2709(bytes: Uint8Array): Generator<ReadRecord> {
  const fileCharset = guessCharset(bytes.subarray(0, 1 << 21));
  for (let from = 0; from < bytes.length;) {
    const to = bytes.indexOf(RECORD_END, from) + 1 || bytes.length;
    // Editors add a byte-order mark, and line breaks between records.
    while (from < to && ((bytes[from] ?? 0) <= 0x20 || (bytes[from] ?? 0) > 0x7e)) from++;
    if (from < to) {
      const raw = bytes.subarray(from, to);
      const fields = splitFields(raw);
      const charset = charsetOf(raw, fileCharset);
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
function charsetOf(raw: Uint8Array, fileCharset: MarcCharset): MarcCharset {
  if (!raw.some((byte) => byte > 0x7f)) return fileCharset;
  const own = guessCharset(raw);
  return own === 'utf-8' || fileCharset === 'utf-8' ? own : fileCharset;
}

/** Fields are cut at their terminators too, because a change of character set leaves the directory's lengths wrong. */
function splitFields(raw: Uint8Array): RawField[] | undefined {
  const base = raw.indexOf(FIELD_END) + 1;
  const count = (base - 1 - LEADER) / ENTRY;
  if (!Number.isInteger(count) || count < 1) return undefined;
  const entries = Array.from({ length: count }, (_, index) => ascii(raw, LEADER + index * ENTRY, ENTRY));
  if (!entries.every((entry) => /^\w{3}\d{9}$/.test(entry))) return undefined;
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

/** Changes only the bytes of the subfields named. Undefined if the record would outgrow the format. */
export function editIso2709(
  file: Uint8Array,
  { from, to }: ReadRecord,
  edits: SubfieldEdit[],
  fileCharset: MarcCharset,
): Uint8Array | undefined {
  const raw = file.subarray(from, to);
  const [fields = [], charset] = [splitFields(raw), charsetOf(raw, fileCharset)];
  const added = new Map<string, RawField>();
  for (const { field: index, tag, code, value } of edits) {
    const field = fields[index] ?? added.get(tag) ?? { tag, data: Uint8Array.of(0x20, 0x20) };
    if (!fields[index]) added.set(tag, field);
    const { data } = field;
    const found = data.findIndex((byte, at) => byte === SUBFIELD && data[at + 1] === code.charCodeAt(0));
    const start = found < 0 ? data.length : found;
    const next = data.indexOf(SUBFIELD, start + 1);
    field.data = joinBytes([
      data.subarray(0, start),
      encodeField(`\x1f${code}${value}`, charset),
      next < 0 ? [] : data.subarray(next),
    ]);
  }
  for (const field of added.values())
    fields.splice(fields.findLastIndex(({ tag }) => tag <= field.tag) + 1, 0, field);
  return assemble(ascii(raw, 0, LEADER), fields);
}

function assemble(leader: string, fields: RawField[]): Uint8Array | undefined {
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
    [FIELD_END],
    ...fields.flatMap(({ data }) => [data, [FIELD_END]]),
    [RECORD_END],
  ]);
}
