/** Which class a fill uses, when the field, the record and its other items may each have one. */
import { type CallNumber, classPart } from '../call-number/call-number';
import { readClass, sameClass, type Scheme } from '../call-number/class-number';
import { plainText } from '../call-number/plain-text';
import { type Hints, readCallNumber } from '../call-number/read';
import { markKey } from '../call-number/symbol';
import {
  type ClassScheme,
  type Description,
  isLcField,
  type RecordClass,
  shapeOf,
  shelvingClass,
} from '../records/description';
import type { ClassDoubt, FormFacts, Notice } from './types';

export interface ClassChoice {
  /** With its prefix. */
  class?: string;
  scheme?: Scheme;
  /** What the field holds. */
  field?: CallNumber;
  recordMark?: string;
  doubts: Notice[];
}

/** The classes that the form and the record have between them. */
interface Sources {
  form: FormFacts;
  record: Description;
  inRecord: RecordClass[];
  /** The record's class in the item's scheme, or else in its own. */
  preferred?: RecordClass;
  field?: CallNumber;
  /** Another item of the record. */
  copy?: CallNumber;
}

type Doubt = [code: ClassDoubt, other: string | undefined, values?: Record<string, string>];

export function chooseClass(
  form: FormFacts,
  record: Description,
  typedClass: string | undefined,
  initial: string,
): ClassChoice {
  const sources = readSources(form, record, initial);
  const { field, inRecord } = sources;
  const withPrefix = (number: string): string =>
    field?.prefix && !readClass(number).prefix ? `${field.prefix} ${number}` : number;

  const chosen = typedClass?.trim() ? classTyped(typedClass, initial) : classFound(sources);
  if (!chosen) return { field, doubts: [] };
  const used = withPrefix(chosen);
  const doubts = typedClass ? [] : [...fieldDoubts(sources), ...recordDoubts(sources, used)];
  const isFirstOffer = ([, other]: Doubt, at: number): boolean =>
    !other || doubts.findIndex(([, earlier]) => earlier && sameClass(earlier, other)) === at;
  const marked = inRecord.filter((found) => found.mark && !isLcField(found));
  return {
    class: used,
    scheme: schemeOf(used, inRecord),
    field,
    recordMark: (marked.find(({ number }) => sameClass(number, used)) ?? marked[0])?.mark,
    doubts: doubts.filter(isFirstOffer).map(([code, other, values]) => ({
      code,
      values: { used, other: other ?? '', ...values },
      otherClass: other && withPrefix(other),
    })),
  };
}

/** `R 869.56` may be LC's, or a prefix and Dewey's. Only the field that the record has it in can say. */
function schemeOf(used: string, inRecord: RecordClass[]): Scheme {
  const isDeweys = inRecord.some((found) => shapeOf(found) === 'dewey' && sameClass(found.number, used));
  return isDeweys ? 'dewey' : readClass(used).scheme;
}

/** The field holds a call number that one of the record's items has. */
function isSaved({ field, copies = [] }: FormFacts): boolean {
  return copies.some(({ callNumber }) => markKey(callNumber) === markKey(field));
}

function readSources(form: FormFacts, record: Description, initial: string): Sources {
  const inRecord = record.classes.map((found) => tidyRecordClass(found, initial));
  const classes = [...inRecord.map(({ number }) => number), ...(form.knownClass ? [form.knownClass] : [])];
  // A saved call number has a mark, whatever its letter.
  const fieldHints = isSaved(form) ? { classes } : { classes, initial };
  return {
    form,
    record,
    inRecord,
    preferred: shelvingClass(inRecord, form.scheme, record.scheme),
    field: readField(form.field, inRecord, fieldHints),
    copy: form.copies
      ?.filter(({ itemId }) => itemId !== form.itemId)
      .map(({ callNumber }) => readCallNumber(callNumber, { classes }))
      .find(({ classNumber }) => classNumber),
  };
}

function classFound({ field, preferred, copy }: Sources): string | undefined {
  if (field?.classNumber) return classPart(field);
  // A further copy stands where the first does, under its prefix and in its spelling.
  const followsCopy = copy && (!preferred || sameClass(copy.classNumber, preferred.number));
  if (!followsCopy) return preferred?.number;
  return field?.prefix ? copy.classNumber : classPart(copy);
}

function fieldDoubts({ form, field, inRecord, preferred }: Sources): Doubt[] {
  if (!field?.classNumber) return [];
  const doubts: Doubt[] = field.otherReading && !isSaved(form) ? [['lone-cutter', field.otherReading]] : [];
  const agrees = inRecord.some(({ number }) => sameClass(number, field.classNumber));
  if (preferred && !agrees)
    doubts.push([isSaved(form) ? 'saved-differs' : 'field-differs', preferred.number]);
  return doubts;
}

function recordDoubts(sources: Sources, used: string): Doubt[] {
  const { copy } = sources;
  const doubts = schemeDoubts(sources, used);
  if (copy && !sameClass(copy.classNumber, used)) doubts.push(['copies-elsewhere', classPart(copy)]);
  return doubts;
}

function schemeDoubts({ form, record, inRecord }: Sources, used: string): Doubt[] {
  const source = inRecord.find(({ number }) => sameClass(number, used));
  if (!source) return [];
  const scheme = shapeOf(source);
  const classIn = (wanted: ClassScheme | undefined): string | undefined =>
    inRecord.find((found) => shapeOf(found) === wanted)?.number;
  if (form.scheme && form.scheme !== scheme && ![form.scheme, scheme].includes('local'))
    return [['scheme-missing', classIn(form.scheme), { formScheme: form.scheme, scheme }]];
  if (record.scheme && record.scheme !== scheme && classIn(record.scheme))
    return [['scheme-differs', classIn(record.scheme), { formScheme: scheme, scheme: record.scheme }]];
  return [];
}

const tidy = (text: string): string => plainText(text).plain.trim();

/** Asked for a class, people also paste a whole call number; but a lone cutter there is the class's own. */
function classTyped(text: string, initial: string): string {
  const typed = readCallNumber(text, { initial });
  return typed.otherReading || !typed.classNumber ? tidy(text) : classPart(typed);
}

/** Some libraries put the whole call number in $a. With a $b beside it, $a is all class. */
function tidyRecordClass(found: RecordClass, initial: string): RecordClass {
  const number = tidy(found.number);
  // The first of two cutters in $b belongs to the class.
  const [, topic, mark] = /^\.?([A-Z]\d+) ?\.?([A-Z]\d.*)$/.exec(found.mark ?? '') ?? [];
  if (topic && shapeOf(found) === 'lc') return { ...found, number: `${number}.${topic}`, mark };
  const whole = readCallNumber(number, { initial });
  if (found.mark || whole.otherReading || !whole.mark) return { ...found, number };
  return { ...found, number: classPart(whole), mark: whole.mark };
}

/** A field with no figure holds a prefix (REF), and one that only repeats the record's $b holds no class. */
function readField(text: string, inRecord: RecordClass[], hints: Hints): CallNumber | undefined {
  const key = markKey(text);
  return key && !inRecord.some(({ mark }) => markKey(mark) === key) ? readCallNumber(text, hints) : undefined;
}
