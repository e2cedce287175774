/**
 * Streams an xlsx: quicker than the workbook library, it can refuse a huge one before parsing it, and it knows the
 * part of the archive that each sheet is written back to. Synchronous, so it starts no worker.
 */
import { unzipSync } from 'fflate';
import { refuse, Refused } from '../../text/refusal';
import { checkCount, checkUnpackedSize, LIMITS, MEGABYTE } from '../limits';
import { type XmlHandlers, xmlParser } from '../xml';
import { addRow } from './delimited';
import { columnOf, mergeOf } from './references';
import type { Merge, Sheet, SheetRow } from './sheet';
import { builtInFormat, shownNumber } from './shown';

/** What a cell's text depends on beyond its own sheet. */
interface Shared {
  strings: string[];
  /** The number format of each style. */
  formats: (string | undefined)[];
  is1904: boolean;
}

// `<row><c><v>1</v></c></row>`
const SHORTEST_ROW = 26;

export function readXlsx(bytes: Uint8Array): Sheet[] {
  try {
    const size = unpackedSize(bytes);
    checkUnpackedSize(size, LIMITS.unpackedXlsxMegabytes);
    const { sheets, is1904 } = readContents(bytes);
    if (size > LIMITS.holdings * SHORTEST_ROW) {
      // Each has a header.
      const counts = sheets.map(({ path }) => countRows(partOf(bytes, path)) - 1);
      checkCount(
        counts.reduce((sum, count) => sum + count, 0),
        'rows',
      );
    }
    const shared = { strings: sharedStrings(bytes), formats: numberFormats(bytes), is1904 };
    return sheets.map((sheet) => ({ ...sheet, ...readCells(bytes, sheet.path, shared), damagedRows: [] }));
  } catch (error) {
    if (error instanceof Refused) throw error;
    return refuse('damaged-xlsx', { cause: (error as Error).message });
  }
}

/** Of an archive's XML, as its directory states it. */
export function unpackedSize(bytes: Uint8Array): number {
  let size = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (/\.xml$/i.test(name)) size += originalSize;
      return false;
    },
  });
  return size;
}

function partOf(bytes: Uint8Array, path: string): Uint8Array | undefined {
  return Object.values(
    unzipSync(bytes, { filter: ({ name }) => name.toLowerCase() === path.toLowerCase() }),
  )[0];
}

const [OPENS, R, O, V, I] = Array.from('<rovi', (character) => character.charCodeAt(0));

/** The rows with a value (`<v>` or `<is>`), without parsing them. */
function countRows(xml: Uint8Array = new Uint8Array()): number {
  let [count, isCounted] = [0, true];
  for (let at = 0; at < xml.length; at++) {
    if (xml[at] !== OPENS) continue;
    const letter = xml[at + 1];
    if (letter === R && xml[at + 2] === O) isCounted = false;
    else if (!isCounted && (letter === V || letter === I)) {
      count++;
      isCounted = true;
    }
  }
  return count;
}

function readPart(bytes: Uint8Array, path: string, handlers: XmlHandlers): boolean {
  const part = partOf(bytes, path);
  if (!part) return false;
  const [parser, decoder] = [xmlParser(handlers), new TextDecoder()];
  for (let at = 0; at < part.length; at += MEGABYTE)
    parser.write(decoder.decode(part.subarray(at, at + MEGABYTE), { stream: true }));
  parser.close();
  return true;
}

/** The visible sheets. */
function readContents(bytes: Uint8Array): { sheets: { name: string; path: string }[]; is1904: boolean } {
  const paths = new Map<string | undefined, string>();
  readPart(bytes, 'xl/_rels/workbook.xml.rels', {
    open: (_name, { Id, Target = '' }) =>
      paths.set(Id, Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`),
  });
  const contents: ReturnType<typeof readContents> = { sheets: [], is1904: false };
  const isWorkbook = readPart(bytes, 'xl/workbook.xml', {
    open(element, { name = '', state = 'visible', date1904, ...others }) {
      const id = Object.entries(others).find(([attribute]) => attribute.endsWith(':id'))?.[1];
      if (element === 'sheet' && id && state === 'visible')
        contents.sheets.push({ name, path: paths.get(id) ?? '' });
      contents.is1904 ||= date1904 === '1' || date1904 === 'true';
    },
  });
  return isWorkbook ? contents : refuse('other-format', { format: 'ZIP / DOCX' });
}

function numberFormats(bytes: Uint8Array): Shared['formats'] {
  const [own, formats] = [new Map<string, string | undefined>(), [] as Shared['formats']];
  let section = '';
  readPart(bytes, 'xl/styles.xml', {
    open(name, { numFmtId = '0', formatCode }) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) section = name;
      if (name === 'numFmt' && section === 'numFmts') own.set(numFmtId, formatCode);
      if (name === 'xf' && section === 'cellXfs')
        formats.push(own.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
    },
  });
  return formats;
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

function readCells(bytes: Uint8Array, path: string, shared: Shared): Pick<Sheet, 'rows' | 'merges'> {
  const [rows, merges, gatherer] = [[] as SheetRow[], [] as Merge[], textGatherer()];
  let [line, column, type, style, cells] = [0, 0, '', 0, [] as string[]];
  readPart(bytes, path, {
    text: gatherer.text,
    open(name, attributes) {
      if (name === 'row') [line, column, cells] = [Number(attributes.r) || line + 1, -1, []];
      else if (name === 'mergeCell') merges.push(mergeOf(attributes.ref ?? ''));
      else if (name !== 'c') gatherer.open(name, attributes);
      else {
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        type = attributes.t ?? 'n';
        style = Number(attributes.s ?? 0);
      }
    },
    close(name) {
      if (name === 'row') return addRow(rows, { line, row: line, cells });
      if (name !== 'c') return gatherer.close(name);
      const value = gatherer.take();
      if (value === '') return;
      while (cells.length < column) cells.push('');
      if (type === 's') cells[column] = shared.strings[Number(value)] ?? '';
      else if (type === 'n') cells[column] = shownNumber(Number(value), shared.formats[style], shared.is1904);
      else cells[column] = value;
    },
  });
  return { rows, merges };
}
