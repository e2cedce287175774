/** Reads the cells of a workbook's sheet. Synchronous, so it starts no worker. */
import { unzipSync } from 'fflate';
import { refuse, Refused } from '../../text/refusal';
import { type XmlHandlers, xmlParser } from '../xml';
import { addRow } from './delimited';
import type { Sheet, SheetRow } from './sheet';

const MEGABYTE = 2 ** 20;
const LARGEST_PART = 800 * MEGABYTE;
const MOST_COLUMNS = 16_384;

/** The first visible sheet that is wanted, or else the first that has cells. */
export function readXlsx(
  bytes: Uint8Array,
  isWanted?: (rows: SheetRow[]) => boolean,
): Pick<Sheet, 'rows' | 'path' | 'hasMore'> {
  try {
    const strings = sharedStrings(bytes);
    let first, wanted;
    for (const path of sheetPaths(bytes)) {
      const rows = sheetRows(bytes, path, strings);
      if (rows.length === 0) continue;
      first ??= { rows, path };
      if (!isWanted) break;
      if (!isWanted(rows)) continue;
      if (wanted) return { ...wanted, hasMore: true };
      wanted = { rows, path };
    }
    return wanted ?? first ?? { rows: [] };
  } catch (error) {
    if (error instanceof Refused) throw error;
    return refuse('damaged-xlsx', { cause: (error as Error).message });
  }
}

function readPart(bytes: Uint8Array, path: string, handlers: XmlHandlers): boolean {
  const [part] = Object.values(
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (name.toLowerCase() !== path.toLowerCase()) return false;
        return (
          originalSize <= LARGEST_PART || refuse('too-large', { limit: `${LARGEST_PART / MEGABYTE} MB` })
        );
      },
    }),
  );
  if (!part) return false;
  const [parser, decoder] = [xmlParser(handlers), new TextDecoder()];
  for (let at = 0; at < part.length; at += MEGABYTE)
    parser.write(decoder.decode(part.subarray(at, at + MEGABYTE), { stream: true }));
  parser.close();
  return true;
}

function sheetPaths(bytes: Uint8Array): string[] {
  const ids: string[] = [];
  const isWorkbook = readPart(bytes, 'xl/workbook.xml', {
    open(name, attributes) {
      const id = Object.entries(attributes).find(([attribute]) => attribute.endsWith(':id'))?.[1];
      if (name === 'sheet' && id && (attributes.state ?? 'visible') === 'visible') ids.push(id);
    },
  });
  if (!isWorkbook) refuse('other-format', { format: 'ZIP / ODS / DOCX' });
  const targets = new Map<string | undefined, string>();
  readPart(bytes, 'xl/_rels/workbook.xml.rels', {
    open: (_name, { Id, Target = '' }) => targets.set(Id, Target),
  });
  return ids
    .map((id) => targets.get(id) ?? '')
    .map((target) => (target.startsWith('/') ? target.slice(1) : `xl/${target}`));
}

/** Excel writes a control character as `_x000D_`. */
function unescape(text: string): string {
  return text.includes('_x')
    ? text.replace(/_x([\da-f]{4})_/gi, (_escape, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
}

/** Gathers the text of `t` and `v` elements, less phonetic guides. */
function textGatherer(): Required<XmlHandlers> & { take(): string } {
  let [value, inside, phonetic] = ['', false, false];
  return {
    open(name) {
      phonetic ||= name === 'rPh';
      inside = !phonetic && (name === 't' || name === 'v');
    },
    text: (text) => void (inside && (value += text)),
    close(name) {
      inside = false;
      if (name === 'rPh') phonetic = false;
    },
    take() {
      const taken = unescape(value);
      value = '';
      return taken;
    },
  };
}

function sharedStrings(bytes: Uint8Array): string[] {
  const [strings, gatherer] = [[] as string[], textGatherer()];
  readPart(bytes, 'xl/sharedStrings.xml', {
    ...gatherer,
    close: (name) => (name === 'si' ? strings.push(gatherer.take()) : gatherer.close(name)),
  });
  return strings;
}

export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return Math.min(column, MOST_COLUMNS) - 1;
}

function sheetRows(bytes: Uint8Array, path: string, strings: string[]): SheetRow[] {
  const [rows, gatherer] = [[] as SheetRow[], textGatherer()];
  let [line, column, type, cells] = [0, 0, '', [] as string[]];
  readPart(bytes, path, {
    text: gatherer.text,
    open(name, attributes) {
      if (name === 'row') [line, column, cells] = [Number(attributes.r) || line + 1, -1, []];
      else if (name === 'c')
        [column, type] = [attributes.r ? columnOf(attributes.r) : column + 1, attributes.t ?? 'n'];
      else gatherer.open(name, attributes);
    },
    close(name) {
      if (name === 'row') return addRow(rows, { line, row: line, cells });
      if (name !== 'c') return gatherer.close(name);
      const value = gatherer.take();
      if (value === '') return;
      while (cells.length < column) cells.push('');
      // 869.56 is stored as 869.55999999999995.
      cells[column] =
        type === 's'
          ? (strings[Number(value)] ?? '')
          : type === 'n'
            ? String(Number(Number(value).toPrecision(15)))
            : value;
    },
  });
  return rows;
}
