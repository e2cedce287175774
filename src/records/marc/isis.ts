/** The ISO 2709 of WinISIS and ABCD: `#` ends fields, `^` opens subfields, and each record is cut into lines. */
import { checkCount, occurrences } from '../limits';
import { decodeField, type MarcCharset } from './charsets';
import {
  ascii,
  charsetReader,
  directoryOf,
  editedRecord,
  joinBytes,
  LEADER,
  type RawField,
  withRecords,
} from './iso2709';
import type { MarcField, MarcFile, ReadRecord } from './record';

const [LINE_FEED, RETURN, HASH, CARET, END_OF_FILE] = [0x0a, 0x0d, 0x23, 0x5e, 0x1a];
const LINE = 80;

const unwrapped = (bytes: Uint8Array): Uint8Array =>
  bytes.filter((byte) => byte !== LINE_FEED && byte !== RETURN);
const baseOf = (raw: Uint8Array): number => Number(ascii(raw, 12, 5));

export function looksLikeIsis(bytes: Uint8Array): boolean {
  if (!/^\d{5}.{7}\d{5}.{3}45..\d{12}/.test(ascii(bytes, 0, LEADER + 12))) return false;
  const raw = unwrapped(bytes.subarray(0, baseOf(bytes) * 2));
  return raw[baseOf(raw) - 1] === HASH;
}

export function isisFile(bytes: Uint8Array, chosen?: MarcCharset): MarcFile {
  checkCount(Math.max(occurrences(bytes, '##\r'), occurrences(bytes, '##\n')), 'records');
  const charsetOf = charsetReader(bytes, chosen);
  const breaksAt =
    bytes.subarray(0, 2 * LINE).includes(LINE_FEED) || !bytes.includes(RETURN) ? LINE_FEED : RETURN;
  const lineEnd = bytes[bytes.indexOf(LINE_FEED) - 1] === RETURN ? [RETURN, LINE_FEED] : [breaksAt];
  const signs = { subfield: CARET, fieldEnd: HASH, recordEnd: HASH };
  return {
    records: readRecords(bytes, breaksAt, charsetOf),
    edited: (edits) =>
      withRecords(bytes, edits, (lines, own) => {
        const raw = unwrapped(lines);
        const fields = splitFields(raw) ?? [];
        for (const { field } of own)
          if (fields[field]) fields[field].data = withFirstSubfield(fields[field].data);
        const record = editedRecord(ascii(raw, 0, LEADER), fields, own, charsetOf(raw), signs);
        const starts = Array.from({ length: Math.ceil(record.length / LINE) }, (_, line) => line * LINE);
        return joinBytes(starts.flatMap((start) => [record.subarray(start, start + LINE), lineEnd]));
      }),
  };
}

function* readRecords(
  bytes: Uint8Array,
  breaksAt: number,
  charsetOf: (raw: Uint8Array) => MarcCharset,
): Generator<ReadRecord> {
  for (let from = 0; from < bytes.length;) {
    const to = recordEnd(bytes, from, breaksAt);
    const raw = unwrapped(bytes.subarray(from, to));
    if (raw.some((byte) => byte > 0x20 && byte !== END_OF_FILE)) {
      const charset = charsetOf(raw);
      const fields = splitFields(raw)?.map((field) => decode(field, charset));
      yield { from, to, record: fields && { leader: ascii(raw, 0, LEADER), fields } };
    }
    from = to;
  }
}

/** At its stated length, or sooner at a short line, so that one bad record costs only itself. */
function recordEnd(bytes: Uint8Array, from: number, breaksAt: number): number {
  let left = Number(ascii(bytes, from, 5)) || Infinity;
  for (let at = from; ;) {
    const next = bytes.indexOf(breaksAt, at) + 1 || bytes.length;
    const line = unwrapped(bytes.subarray(at, next));
    left -= line.length;
    if (
      next === bytes.length ||
      line.length < LINE ||
      (left <= 0 && line.at(-1) === HASH && (line.at(-2) ?? HASH) === HASH)
    )
      return next;
    at = next;
  }
}

/** By the directory, since `#` is also a blank indicator and a letter of "C#". */
function splitFields(raw: Uint8Array): RawField[] | undefined {
  const base = baseOf(raw);
  const fields = directoryOf(raw, base)?.map((entry) => {
    const start = base + Number(entry.slice(7));
    const end = start + Number(entry.slice(3, 7)) - 1;
    return raw[end] === HASH ? { tag: entry.slice(0, 3), data: raw.subarray(start, end) } : undefined;
  });
  return fields?.every((field) => field !== undefined) ? fields : splitAtSigns(raw, base);
}

/** A change of encoding leaves the directory's lengths wrong. */
function splitAtSigns(raw: Uint8Array, base: number): RawField[] | undefined {
  const entries = directoryOf(raw, base);
  const ends = [...raw.keys()].filter((at) => at >= base - 1 && raw[at] === HASH);
  // The directory and the record have an end too.
  if (ends.length - 2 !== entries?.length) return undefined;
  return entries.map((entry, at) => ({
    tag: entry.slice(0, 3),
    data: raw.subarray((ends[at] ?? 0) + 1, ends[at + 1]),
  }));
}

/** ISIS lets a field open with its text, which MARC has in $a. */
function withFirstSubfield(data: Uint8Array): Uint8Array {
  const first = data.indexOf(CARET);
  return first >= 0 && first <= 2 ? data : joinBytes([[CARET, 0x61], data]);
}

function decode({ tag, data }: RawField, charset: MarcCharset): MarcField {
  if (tag < '010') return { tag, value: decodeField(data, charset) };
  const [indicators = '', ...parts] = decodeField(withFirstSubfield(data), charset).split('^');
  return {
    tag,
    indicators: indicators.replaceAll('#', ' ').padEnd(2),
    // Angle brackets set apart what does not file: "<La> ciudad".
    subfields: parts.map((part) => [
      part.charAt(0).toLowerCase(),
      part.slice(1).replace(/<([^<>]*)>/g, '$1'),
    ]),
  };
}
