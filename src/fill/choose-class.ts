/** Which class a fill uses, when the field, the record and its other items may each have one. */
import type { Tail } from '../notation/shelf/call-number';
import { sameClass, splitPrefix, tidyCallNumber } from '../call-number/class-number';
import { type SplitCallNumber, splitCallNumber } from '../notation/shelf/split-call-number';
import type { ClassScheme, Description, RecordClass } from '../records/description';
import type { FormFacts } from './types';

export type ClassDoubt =
  'field-differs' | 'lone-cutter' | 'scheme-missing' | 'scheme-differs' | 'copies-elsewhere';

export interface ClassChoice {
  /** With its prefix. */
  class?: string;
  /** What followed the class in the field. */
  fieldTail?: Tail;
  recordMark?: string;
  doubts: { code: ClassDoubt; values: Record<string, string>; otherClass?: string }[];
}

export function chooseClass(
  form: FormFacts,
  record: Description,
  typedClass: string | undefined,
  initial: string,
): ClassChoice {
  const inRecord = record.classes.map((found) => tidyRecordClass(found, initial));
  const hints = {
    classes: [...inRecord.map(({ number }) => number), ...(form.knownClass ? [form.knownClass] : [])],
    initial,
  };
  const field = readField(form.field, inRecord, hints);
  const copy = form.copies
    ?.map(({ callNumber }) => splitCallNumber(callNumber, hints))
    .find(({ scheme }) => scheme !== 'other');
  const preferred =
    byScheme(inRecord, form.scheme ?? record.scheme) ?? byScheme(inRecord, record.scheme) ?? inRecord[0];

  const withPrefix = (number: string): string =>
    field?.prefix && !splitPrefix(number).prefix ? `${field.prefix} ${number}` : number;
  const choice: ClassChoice = { fieldTail: field?.tail, doubts: [] };
  const doubt = (code: ClassDoubt, other: string | undefined, values: Record<string, string> = {}): void => {
    if (other && choice.doubts.some(({ otherClass }) => otherClass && sameClass(otherClass, other))) return;
    choice.doubts.push({
      code,
      values: { used: choice.class ?? '', other: other ?? '', ...values },
      otherClass: other && withPrefix(other),
    });
  };

  if (typedClass?.trim()) choice.class = withPrefix(splitTyped(typedClass, initial));
  else if (field?.number) {
    choice.class = withPrefix(field.number);
    const agrees = inRecord.some(({ number }) => sameClass(number, field.number));
    if (field.otherReading) doubt('lone-cutter', field.otherReading);
    if (preferred && !agrees) doubt('field-differs', preferred.number);
  } else if (preferred)
    choice.class = withPrefix(
      copy && sameClass(copy.number, preferred.number) ? copy.number : preferred.number,
    );
  else if (copy) choice.class = withPrefix(headOf(copy));

  const used = choice.class;
  if (!used) return choice;
  const source = inRecord.find(({ number }) => sameClass(number, used));
  if (!typedClass) {
    const shelvedBy = inRecord.find((found) => shapeOf(found) === record.scheme);
    const [formScheme = '', recordScheme = ''] = [form.scheme, source && shapeOf(source)];
    const itemSchemeClass = inRecord.find((found) => shapeOf(found) === form.scheme);
    if (
      source &&
      form.scheme &&
      form.scheme !== 'local' &&
      recordScheme !== form.scheme &&
      recordScheme !== 'local'
    ) {
      doubt('scheme-missing', itemSchemeClass?.number, { formScheme, scheme: recordScheme });
    } else if (source && shelvedBy && shapeOf(source) !== record.scheme) {
      doubt('scheme-differs', shelvedBy.number, { formScheme: recordScheme, scheme: record.scheme ?? '' });
    }
    if (copy && !sameClass(copy.number, used)) doubt('copies-elsewhere', headOf(copy));
  }
  const marked = inRecord.filter((found) => found.mark && !['050', '680'].includes(found.source));
  choice.recordMark = (marked.find((found) => sameClass(found.number, used)) ?? marked[0])?.mark;
  return choice;
}

function headOf({ prefix, number }: SplitCallNumber): string {
  return `${prefix} ${number}`.trim();
}

/** Asked for a class, people also paste a whole call number; but a lone cutter there is the class's own. */
function splitTyped(text: string, initial: string): string {
  const split = splitCallNumber(text, { initial });
  return split.otherReading ? tidyCallNumber(text) : headOf(split);
}

/** Some libraries put the whole call number in $a. With a $b beside it, $a is all class. */
function tidyRecordClass(found: RecordClass, initial: string): RecordClass {
  const whole = tidyCallNumber(found.number);
  const split = splitCallNumber(whole, { initial });
  // The first of two cutters in $b belongs to the class.
  const [, topic, mark] = /^\.?([A-Z]\d+) ?\.?([A-Z]\d.*)$/.exec(found.mark ?? '') ?? [];
  if (topic && found.scheme === 'lc') return { ...found, number: `${whole}.${topic}`, mark };
  if (found.mark || split.otherReading || split.tail.symbols.length === 0) return { ...found, number: whole };
  return { ...found, number: headOf(split), mark: split.tail.symbols.join(' ') };
}

/** A field with no figure holds a prefix (REF), and one that only repeats the record's $b holds no class. */
function readField(
  text: string,
  inRecord: RecordClass[],
  hints: { classes: string[]; initial: string },
): SplitCallNumber | undefined {
  const tidy = tidyCallNumber(text);
  if (!/[\p{L}\d]/u.test(tidy) || inRecord.some(({ mark }) => mark && tidyCallNumber(mark) === tidy))
    return undefined;
  const worded = inRecord.find(
    ({ number }) => !/\d/.test(number) && `${tidy} `.toLowerCase().startsWith(`${number} `.toLowerCase()),
  );
  if (worded) return { prefix: '', number: worded.number, scheme: 'other', tail: { symbols: [] } };
  const split = splitCallNumber(tidy, hints);
  return split.scheme === 'other' ? { ...split, prefix: split.number, number: '' } : split;
}

/** A local field says nothing of its scheme, but its number does. */
function shapeOf({ scheme, number }: RecordClass): ClassScheme {
  const shape = splitPrefix(number).scheme;
  return scheme === 'local' && shape !== 'other' ? shape : scheme;
}

function byScheme(classes: RecordClass[], scheme: ClassScheme | undefined): RecordClass | undefined {
  return (
    classes.find((found) => found.scheme === scheme) ?? classes.find((found) => shapeOf(found) === scheme)
  );
}
