import { readCallNumber } from '../../call-number/read';
import { appendTo } from '../../text/collections';
import { refuse } from '../../text/refusal';
import { type Encoding, mendTwiceEncoded } from '../decode';
import { describeRecord, subjectsOf } from '../describe';
import { isLcField, type RecordClass, shelvingClass } from '../description';
import { openMarcFile } from '../marc/marc-file';
import {
  type FieldEdit,
  fieldsOf,
  firstValue,
  type MarcRecord,
  type ReadRecord,
  type RecordEdits,
  subfields,
} from '../marc/record';
import { readWork } from '../read-work';
import type { Catalogue, Changes, Holding, ImportProblem, MarcFormat } from './catalogue';
import {
  coreAt,
  editAt,
  type ItemPlace,
  itemPlaces,
  type Place,
  recordPlace,
  withAffixes,
} from './marc-places';
import { writeHoldings } from './write-holdings';

export function marcCatalogue(bytes: Uint8Array, format: MarcFormat, encoding?: Encoding): Catalogue {
  const { records, edited } = openMarcFile(bytes, format, encoding);
  const [holdings, places, problems] = [[] as Holding[], [] as [ReadRecord, Place][], [] as ImportProblem[]];
  let [row, wasMended] = [0, false];
  for (const { record, from, to } of records) {
    row++;
    if (!record) {
      problems.push({ code: 'damaged-record', row });
      continue;
    }
    wasMended ||= isTwiceEncoded(record);
    const span = { from, to };
    for (const [holding, place] of holdingsOf(record, row)) {
      holdings.push(holding);
      places.push([span, place]);
    }
  }
  if (wasMended) problems.push({ code: 'twice-encoded', row: 0 });
  // ISIS holds any format, such as CEPAL's, in the same kind of file.
  if (format === 'isis' && holdings.filter(({ title }) => title).length < holdings.length / 2)
    refuse('isis-not-marc', {});
  return {
    format,
    holdings,
    problems,
    options: encoding ? { encoding } : {},
    write(wanted, changes) {
      if (wanted !== 'csv' && wanted !== 'xlsx') return edited(editsByRecord(places, changes));
      return writeHoldings(
        holdings.map((holding, index) => ({ ...holding, ...changes.get(index) })),
        wanted,
      );
    },
  };
}

const isTwiceEncoded = (record: MarcRecord): boolean =>
  fieldsOf(record, '100', '110', '200', '245', '700').some((field) =>
    field.subfields?.some(([, value]) => mendTwiceEncoded(value) !== value),
  );

const wholeOf = (found: RecordClass): string =>
  found.mark && !isLcField(found) ? `${found.number} ${found.mark}` : found.number;

function holdingsOf(record: MarcRecord, row: number): [Holding, Place][] {
  const description = describeRecord(record);
  const { book, classes, scheme, evidence } = description;
  const preferred = shelvingClass(classes, scheme);
  // With no field of the library's own, a mark shows which class it uses.
  const shelved = preferred?.isOwn
    ? preferred
    : (classes.find((found) => found.mark && !isLcField(found)) ?? preferred);
  const common = {
    ...book,
    row,
    recordId: String(row),
    serial: fieldsOf(record, '001')[0]?.value?.trim(),
    subjects: subjectsOf(record).join('; ') || undefined,
    class: shelved && classOf(shelved),
  };
  const holdingAt = (callNumber: string): Holding => {
    // Only a book about someone depends on its class.
    const classNumber = evidence?.subjects.length ? classAt(callNumber, common.class) : undefined;
    return { ...common, ...readWork(description, classNumber), callNumber };
  };

  const [items, ...others] = itemPlaces(record);
  if (!items) {
    const place = recordPlace(record, shelved);
    return [[holdingAt(withAffixes(place, shelved ? wholeOf(shelved) : '')), place]];
  }
  // An item with no call number stands under that of its holdings, or else the library's own for the record.
  const held = others.flat().find(coreAt);
  const inherited = held
    ? withAffixes(held, coreAt(held))
    : shelved?.isOwn
      ? wholeOf(shelved)
      : shelved?.number;
  return items.map((item) => [
    {
      ...holdingAt(withAffixes(item, coreAt(item) || (inherited ?? ''))),
      barcode: item.barcode,
      kohaItem: kohaItem(record, item),
    },
    item,
  ]);
}

/** Some libraries put the whole call number where the class goes. With a mark beside it, it is all class. */
function classOf({ number, mark, source }: RecordClass): string | undefined {
  const read = mark || source === '050' ? undefined : readCallNumber(number);
  return read?.mark && !read.otherReading ? undefined : number;
}

const classAt = (callNumber: string, known: string | undefined): string =>
  readCallNumber(callNumber, { classes: known ? [known] : [] }).classNumber;

function kohaItem(record: MarcRecord, { field }: ItemPlace): Holding['kohaItem'] {
  const [biblionumber, itemnumber] = [firstValue(record, ['999'], 'c'), subfields(field, '9')[0]];
  return field.tag === '952' && biblionumber && itemnumber ? { biblionumber, itemnumber } : undefined;
}

function editsByRecord(places: [ReadRecord, Place][], changes: Changes): RecordEdits {
  const edits = new Map<ReadRecord, FieldEdit[]>();
  for (const [index, change] of changes) {
    const [span, place] = places[index] ?? [];
    if (span && place) appendTo(edits, span, editAt(place, change));
  }
  return [...edits].sort(([a], [b]) => a.from - b.from);
}
