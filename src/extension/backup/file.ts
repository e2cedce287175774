/** The backup as a file: JSON, with a checksum so that damage anywhere in it is noticed. */
import { decodeText } from '../../records/decode';
import type { ListInfo } from '../list-store';

const FORMAT = 'malaga-backup';
const VERSION = 1;

export interface Backup {
  /** The version of Málaga that made it. */
  madeBy: string;
  /** When, as an ISO date and time. */
  date: string;
  /** By their keys in storage.local. */
  values: Record<string, unknown>;
  /** Without its index, which is made again from the file. */
  list?: { info: ListInfo; bytes: Uint8Array };
}

type Contents = Omit<Backup, 'list'> & { list?: { info: ListInfo; file: string } };

export type Problem = 'empty' | 'foreign' | 'settingsFile' | 'cutShort' | 'altered' | 'tooNew' | 'badValue';

/** `detail` is the version that is too new, or the key whose value is bad. */
export class BadBackup extends Error {
  constructor(
    readonly problem: Problem,
    readonly detail = '',
  ) {
    super(`${problem} ${detail}`.trim());
  }
}

const isObject = (found: unknown): found is Record<string, unknown> =>
  typeof found === 'object' && found !== null && !Array.isArray(found);

/** Equal for equal values, in whatever order their keys stand. */
export function canonical(value: unknown): string {
  const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);
  return JSON.stringify(value, (_key, part: unknown) =>
    isObject(part) ? Object.fromEntries(Object.entries(part).sort(byKey)) : part,
  );
}

function toBase64(bytes: Uint8Array): string {
  const CHUNK = 0x2000;
  let binary = '';
  for (let from = 0; from < bytes.length; from += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(from, from + CHUNK));
  return btoa(binary);
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_zero, at) => binary.charCodeAt(at));
}

async function through(transform: GenericTransformStream, bytes: Uint8Array): Promise<Uint8Array> {
  const stream = new Blob([bytes as BlobPart]).stream().pipeThrough(transform);
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

async function checksumOf(contents: unknown): Promise<string> {
  const bytes = new TextEncoder().encode(canonical(contents));
  return toBase64(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)));
}

export async function writeBackup({ list, ...rest }: Backup): Promise<string> {
  const contents: Contents = {
    ...rest,
    list: list && {
      info: list.info,
      file: toBase64(await through(new CompressionStream('gzip'), list.bytes)),
    },
  };
  return `${JSON.stringify({ format: FORMAT, version: VERSION, sha256: await checksumOf(contents), contents })}\n`;
}

function parse(text: string): Record<string, unknown> {
  if (!text.trim()) throw new BadBackup('empty');
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    throw new BadBackup(text.slice(0, 200).includes(`"${FORMAT}"`) ? 'cutShort' : 'foreign');
  }
}

/** A stored format changes only with the first or second number of the version. */
function isLater(version: string, than: string): boolean {
  const series = (whole: string): string => whole.split('.', 2).join('.');
  return series(version).localeCompare(series(than), 'en', { numeric: true }) > 0;
}

async function unpack({ info, file }: NonNullable<Contents['list']>): Promise<Backup['list']> {
  try {
    if (isObject(info))
      return { info, bytes: await through(new DecompressionStream('gzip'), fromBase64(file)) };
  } catch {
    // Said below, as for a list without its description.
  }
  throw new BadBackup('badValue', 'list');
}

/** Throws `BadBackup`. `running` is the version of Málaga that is to use it. */
export async function readBackup(bytes: Uint8Array, running: string): Promise<Backup> {
  const { format, version, sha256, contents } = parse(decodeText(bytes));
  if (format !== FORMAT) throw new BadBackup(format === 'malaga-settings' ? 'settingsFile' : 'foreign');
  const { madeBy, date, values, list } = Object(contents) as Contents;
  if (Number(version) > VERSION) throw new BadBackup('tooNew', typeof madeBy === 'string' ? madeBy : '?');
  const isComplete =
    version === VERSION && typeof madeBy === 'string' && !Number.isNaN(Date.parse(date)) && isObject(values);
  if (!isComplete || sha256 !== (await checksumOf(contents))) throw new BadBackup('altered');
  if (isLater(madeBy, running)) throw new BadBackup('tooNew', madeBy);
  return { madeBy, date, values, list: list && (await unpack(list)) };
}
