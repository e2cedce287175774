/** Each refusal's code, and the names of its values. */
export interface ErrorValues {
  'no-entry': never;
  'no-letters': 'text';
  'not-latin': 'text';
  'bad-class': 'text';
  'letter-not-in-table': 'letter' | 'table';
  'not-json': 'cause';
  'not-utf8': never;
  'not-an-object': 'field';
  'not-a-list': 'field';
  'not-text': 'field';
  'not-a-flag': 'field';
  'not-a-count': 'field';
  'not-a-choice': 'field' | 'choices';
  'too-long': 'field';

  'no-subject': never;
  'no-title': never;
  'no-table': 'name' | 'lines' | 'rows';
  'unknown-table': 'table';
  'settings-not-json': 'cause';
  'not-settings': never;
  'settings-too-new': 'version';
  'unknown-setting': 'field';
  'bad-value': 'value' | 'field';
  'empty-file': never;
  'other-format': 'format';
  'not-text-file': never;
  'damaged-xlsx': 'cause';
  'too-large': 'limit';
  'too-many-rows': 'limit';
  'too-many-records': 'limit';
  'too-many-columns': 'limit';
  'workbook-too-large': 'limit';
  'damaged-workbook': 'cause';
  'locked-workbook': never;
  'too-deep': 'limit';

  'storage-failed': 'cause';

  'no-class': never;
  'unreadable-row': never;
  'no-columns': never;
  'no-rows': never;
  'no-records': never;
  'not-marc': never;
  'isis-not-marc': never;
  'not-written-as': 'format' | 'instead';
  'not-in-encoding': 'text' | 'encoding';
  'record-too-long': 'callNumber';

  'storage-full': never;
  'job-failed': 'cause';

  'mistyped-mark': never;
  'list-damaged': never;
  'list-too-new': never;
  'barcode-for-class': never;

  'no-query': never;
  'malformed-notation': 'part';
  'unknown-class': 'part';
  'unknown-subdivision': 'part';
  'genre-outside-literature': 'part';

  'no-descriptor-text': never;
  'bad-descriptor-type': 'types';
  'bad-descriptor-field': 'field' | 'limit';
  'no-vocabulary-header': never;
  'bad-vocabulary-row': 'row';
}

/** Thrown inside the engine, and turned into an answer at its edge. */
export class Refused extends Error {
  constructor(
    readonly code: keyof ErrorValues,
    readonly values: Record<string, string>,
  ) {
    super(code);
  }
}

export function refuse<Code extends keyof ErrorValues>(
  code: Code,
  values: Record<ErrorValues[Code], string>,
): never {
  throw new Refused(code, values);
}

export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Refused) return undefined;
    throw error;
  }
}
