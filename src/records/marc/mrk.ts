/** MarcEdit's text: a line to a field, as in `=245  10$aTítulo`. */
import { decodeFile, decodeText, editLines, type Encoding } from '../decode';
import { ACCENTS, namedCharacter } from '../entities';
import { checkCount, occurrences } from '../limits';
import type { FieldEdit, MarcField, MarcFile, MarcRecord, ReadRecord } from './record';

const FIELD = /^=(\w{3}) {1,2}(.*)/s;
const RESERVED = new Map(Object.entries({ dollar: '$', bsol: '\\', lcub: '{', rcub: '}' }));

export const looksLikeMrk = (bytes: Uint8Array): boolean =>
  /^\s*=(?:LDR|\d{3}) .*[\r\n]+=\d{3} /.test(decodeText(bytes.subarray(0, 2048)));

/** A record's `from` and `to` count lines. */
export function mrkFile(bytes: Uint8Array, chosen?: Encoding): MarcFile {
  checkCount(occurrences(bytes, '=LDR'), 'records');
  const { text, encoding } = decodeFile(bytes, chosen);
  return {
    records: readRecords(text.split(/\r\n?|\n/)),
    edited: (edits) =>
      editLines(bytes, encoding, (lines, encoded) => {
        for (const [span, own] of edits) editRecord(lines, span, own, encoded);
      }),
  };
}

const isLeader = (line = ''): boolean => /^=(?:LDR|000)/.test(line);

function* readRecords(lines: string[]): Generator<ReadRecord> {
  for (let from = 0; from < lines.length; from++) {
    if (!lines[from]?.trim()) continue;
    let to = from + 1;
    while (lines[to]?.trim() && !isLeader(lines[to])) to++;
    yield { from, to, record: parseRecord(lines.slice(from, to)) };
    from = to - 1;
  }
}

function parseRecord(lines: string[]): MarcRecord | undefined {
  const record: MarcRecord = { leader: '', fields: [] };
  for (const line of lines) {
    const [, tag, text = ''] = FIELD.exec(line) ?? [];
    if (!tag) return undefined;
    if (isLeader(line)) record.leader = text.replaceAll('\\', ' ');
    else record.fields.push(parseField(tag, text));
  }
  return record;
}

function parseField(tag: string, text: string): MarcField {
  if (tag < '010') return { tag, value: text.replaceAll('\\', ' ') };
  const [indicators = '', ...parts] = text.split('$');
  return {
    tag,
    indicators: indicators.replaceAll('\\', ' ').padStart(2),
    subfields: parts.map((part) => [part.charAt(0), spelt(part.slice(1))]),
  };
}

/** `{ntilde}`, or `{tilde}n` with the accent first as in MARC-8. An unknown name counts as a lost character. */
function spelt(text: string): string {
  if (!text.includes('{')) return text;
  const character = (name: string): string =>
    /^(?:U\+)?[\dA-F]{4}$/.test(name)
      ? String.fromCharCode(parseInt(name.slice(-4), 16))
      : (RESERVED.get(name) ?? namedCharacter(name) ?? '\ufffd');
  return text
    .replace(/\{(\w+)\}(\p{L})/gu, (whole, name: string, letter: string) =>
      Object.hasOwn(ACCENTS, name) ? letter + ACCENTS[name] : whole,
    )
    .replace(/\{([\w+]+)\}/g, (_whole, name: string) => character(name))
    .normalize();
}

function editRecord(
  lines: string[],
  { from, to }: ReadRecord,
  edits: FieldEdit[],
  encoded: (text: string) => string,
): void {
  const first = isLeader(lines[from]) ? from + 1 : from;
  const edited = (line: string, { subfields }: FieldEdit): string => {
    const text = line.replace(/[\r\n]+$/, '');
    const [opening, ...old] = text.split('$');
    const parts = subfields.map((part) =>
      typeof part === 'number' ? old[part] : encoded(part.join('').replaceAll('$', '{dollar}')),
    );
    return [opening, ...parts].join('$') + line.slice(text.length);
  };
  for (const edit of edits.filter(({ field }) => field >= 0))
    lines[first + edit.field] = edited(lines[first + edit.field] ?? '', edit);
  // An added field joins the line before it, so that the lines of later records keep their numbers.
  for (const edit of edits.filter(({ field }) => field < 0)) {
    const before =
      from +
      Math.max(
        0,
        lines.slice(from, to).findLastIndex((line) => line.slice(1, 4) <= edit.tag),
      );
    const lineEnd = /[\r\n]+$/.exec(lines[0] ?? '')?.[0] ?? '\n';
    const added = lineEnd + edited(`=${edit.tag}  \\\\`, edit);
    lines[before] = (lines[before] ?? '').replace(/[\r\n]*$/, (end) => added + end);
  }
}
