/** Descriptors in bulk. */
import { readTexts, TYPE_NAMES } from '../descriptors/files';
import type { Descriptor, DescriptorType } from '../descriptors/types';
import { explainRefusal } from '../locales/notation/explain';
import type { Refusal } from '../notation/types';
import { writeCsv } from '../records/sheet/write';
import { Refused } from '../text/refusal';
import { descriptor, type DescriptorOptions } from './descriptor';

export interface BulkRow {
  text: string;
  /** As the row or the caller gave it, or as guessed. */
  type: DescriptorType;
  answer: Descriptor | Refusal;
}

/** Throws `Refused` if the file cannot be read. */
export function formulateAll(
  bytes: Uint8Array,
  type?: DescriptorType,
  options: DescriptorOptions = {},
): BulkRow[] {
  const types = Object.values(TYPE_NAMES).join(', ');
  const unknownType = (): Refusal =>
    explainRefusal(new Refused('bad-descriptor-type', { types }), options.language ?? 'es');
  return readTexts(bytes, type).map(({ hasUnknownType, ...request }) => {
    const answer = hasUnknownType ? unknownType() : descriptor(request, options);
    const guessed = 'error' in answer ? undefined : answer.guessedType;
    return { text: request.text, type: request.type ?? guessed ?? 'person', answer };
  });
}

export function writeBulk(rows: BulkRow[]): Uint8Array<ArrayBuffer> {
  const cells = rows.map(({ text, type, answer }) => [
    text,
    TYPE_NAMES[type],
    ...('error' in answer
      ? ['', '', answer.error.message]
      : [
          answer.descriptor,
          [...answer.alternatives, ...answer.similar].join(' | '),
          answer.warnings.map((warning) => warning.text).join(' '),
        ]),
  ]);
  return writeCsv([['texto', 'tipo', 'descriptor', 'otras formas', 'avisos'], ...cells]);
}
