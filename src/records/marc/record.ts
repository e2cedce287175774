import { mendTwiceEncoded } from '../decode';

/** A MARC 21 or UNIMARC record as plain data, so that it can pass between the parts of the extension. */
export interface MarcRecord {
  leader: string;
  fields: MarcField[];
}

export interface MarcField {
  tag: string;
  /** Of a control field. */
  value?: string;
  /** Two characters. */
  indicators?: string;
  subfields?: [code: string, value: string][];
}

export function fieldsOf(record: MarcRecord, ...tags: string[]): MarcField[] {
  return tags.flatMap((tag) => record.fields.filter((field) => field.tag === tag));
}

/** The non-empty values of the subfields whose code is among `codes`, in the record's order. */
export function subfields(field: MarcField | undefined, codes: string): string[] {
  return (field?.subfields ?? [])
    .filter(([code, value]) => code && codes.includes(code) && value.trim())
    .map(([, value]) => mendTwiceEncoded(value).trim());
}

/** The first value of one subfield, in the first of these fields that has it. */
export function firstValue(record: MarcRecord, tags: string[], code: string): string | undefined {
  return fieldsOf(record, ...tags).flatMap((field) => subfields(field, code))[0];
}

/** A record and its place in the file. It is absent where it is damaged. */
export interface ReadRecord {
  record?: MarcRecord;
  from: number;
  to: number;
}

/** Gives the field at that index these subfields; an index of -1 adds the field. */
export interface FieldEdit {
  field: number;
  tag: string;
  /** A number keeps the old subfield at that place, exactly as it is written. */
  subfields: (number | [code: string, value: string])[];
}

export type RecordEdits = [ReadRecord, FieldEdit[]][];

/** A file of records in one of MARC's formats. */
export interface MarcFile {
  records: Iterable<ReadRecord>;
  /** The file with nothing else changed. The records are in the file's order. Throws `Refused`. */
  edited(edits: RecordEdits): Uint8Array<ArrayBuffer>;
}
