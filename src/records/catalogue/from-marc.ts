import { refuse } from '../../text/refusal';
import { readClass } from '../../call-number/class-number';
import { decodeText } from '../decode';
import { subjectsOf, describeRecord, isUnimarc } from '../describe';
import { guessCharset } from '../marc/charsets';
import { editIso2709, joinBytes, readIso2709 } from '../marc/iso2709';
import { editMarcXml, readMarcXml } from '../marc/marcxml';
import {
  fieldsOf,
  type MarcField,
  type MarcRecord,
  type ReadRecord,
  type SubfieldEdit,
  subfields,
} from '../marc/record';
import { inferKind } from '../work-kind';
import type { Catalogue, Changes, Holding, ImportProblem } from './catalogue';
import { writeHoldings } from './write-holdings';

/** For each item field: the subfields of its call number (class, then mark, where they are apart) and of its barcode. */
const ITEM_FIELDS: Record<string, { codes: string; barcode: string; read?: string }> = {
  '952': { codes: 'o', barcode: 'p' },
  '995': { codes: 'k', barcode: 'f' },
  '852': { codes: 'hi', barcode: 'p', read: 'hijm' },
  '999': { codes: 'a', barcode: 'i' },
};

/** Where a holding's call number is written. */
interface Place {
  span: ReadRecord;
  tag: string;
  field: number;
  codes: string;
  /** What the field keeps in a subfield of its own, and so must not be written again with the class. */
  prefix?: string;
}

export function marcCatalogue(bytes: Uint8Array, format: 'iso2709' | 'marcxml'): Catalogue {
  const text = format === 'marcxml' ? decodeText(bytes) : '';
  const [holdings, places, problems] = [[] as Holding[], [] as Place[], [] as ImportProblem[]];
  let row = 0;
  for (const { record, from, to } of format === 'marcxml' ? readMarcXml(text) : readIso2709(bytes)) {
    row++;
    if (!record) problems.push({ code: 'damaged-record', row });
    const span = { from, to };
    for (const { holding, ...place } of record ? holdingsOf(record, row) : []) {
      holdings.push(holding);
      places.push({ span, ...place });
    }
  }
  return {
    format,
    holdings,
    problems,
    options: {},
    write(wanted, changes) {
      if (wanted === 'csv' || wanted === 'xlsx')
        return writeHoldings(
          holdings.map((holding, index) => ({ ...holding, ...changes.get(index) })),
          wanted,
        );
      const edits = editsByRecord(places, changes);
      return format === 'marcxml' ? writeXml(text, edits) : writeIso(bytes, edits);
    },
  };
}

function holdingsOf(record: MarcRecord, row: number): (Omit<Place, 'span'> & { holding: Holding })[] {
  const { book, classes, scheme, evidence } = describeRecord(record);
  const shelved =
    classes.find((found) => found.scheme === scheme) ??
    classes.find(({ source }) => source === '090') ??
    classes[0];
  const work = evidence?.subjects.length ? inferKind(evidence, book, shelved?.number) : undefined;
  const subjects = subjectsOf(record).join('; ') || undefined;
  const common = {
    ...book,
    kind: work?.kind,
    about: work?.about,
    aboutTitle: work?.aboutTitle,
    editor: work?.editor,
    row,
    recordId: String(row),
    subjects,
  };

  // Koha keeps its record number in 999, and that is no item.
  const isItem = (field: MarcField): boolean => field.tag !== '999' || subfields(field, 'aiw').length > 0;
  const found = Object.entries(ITEM_FIELDS).filter(([tag]) => fieldsOf(record, tag).some(isItem));
  // Where 852 stands beside another item field, it is the holdings of those same items.
  const [tag, layout] = found.find(([other]) => other !== '852') ?? found[0] ?? [];
  if (!tag || !layout) {
    const marked = classes.find(({ mark, source }) => mark && !['050', '680'].includes(source));
    const own = isUnimarc(record) ? '686' : '090';
    const callNumber = marked ? `${marked.number} ${marked.mark}` : (shelved?.number ?? '');
    return [
      {
        tag: own,
        field: record.fields.findIndex((field) => field.tag === own),
        codes: 'ab',
        holding: { ...common, callNumber, class: (marked ?? shelved)?.number },
      },
    ];
  }
  return record.fields.flatMap((field, index) => {
    if (field.tag !== tag || !isItem(field)) return [];
    const prefix = tag === '852' ? subfields(field, 'k').join(' ') : '';
    const own = subfields(field, layout.read ?? layout.codes).join(' ') || shelved?.number;
    const callNumber = [prefix, own].filter(Boolean).join(' ');
    const holding = {
      ...common,
      callNumber,
      class: shelved?.number,
      barcode: subfields(field, layout.barcode)[0],
    };
    return { tag, field: index, codes: layout.codes, prefix, holding };
  });
}

function editsByRecord(places: Place[], changes: Changes): [ReadRecord, SubfieldEdit[]][] {
  const edits = new Map<ReadRecord, SubfieldEdit[]>();
  for (const [index, { callNumber, classPart, itemPart }] of changes) {
    const place = places[index];
    if (!place) continue;
    const { span, tag, field, codes, prefix } = place;
    const values =
      codes.length === 1 ? [callNumber] : [prefix ? readClass(classPart).number : classPart, itemPart];
    edits.set(span, [
      ...(edits.get(span) ?? []),
      ...values.map((value, part) => ({ tag, field, code: codes.charAt(part), value })),
    ]);
  }
  return [...edits].sort(([a], [b]) => a.from - b.from);
}

function writeIso(bytes: Uint8Array, edits: [ReadRecord, SubfieldEdit[]][]): Uint8Array<ArrayBuffer> {
  const charset = guessCharset(bytes.subarray(0, 1 << 21));
  let at = 0;
  const parts = edits.flatMap(([span, changes]) => {
    const before = bytes.subarray(at, span.from);
    at = span.to;
    return [
      before,
      editIso2709(bytes, span, changes, charset) ??
        refuse('record-too-long', { callNumber: changes[0]?.value ?? '' }),
    ];
  });
  return joinBytes([...parts, bytes.subarray(at)]);
}

function writeXml(text: string, edits: [ReadRecord, SubfieldEdit[]][]): Uint8Array<ArrayBuffer> {
  let at = 0;
  const parts = edits.map(
    ([{ from, to }, changes]) => text.slice(at, from) + editMarcXml(text.slice(from, (at = to)), changes),
  );
  return new TextEncoder().encode(
    (parts.join('') + text.slice(at)).replace(/^(\s*<\?xml[^>]*encoding=["'])[^"']*/, '$1UTF-8'),
  );
}
