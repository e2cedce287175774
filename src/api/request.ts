/** Checks a request that comes from outside. Unknown fields are ignored, and null is absent. */
import { refuse } from '../text/refusal';
import { SCHEMES } from '../call-number/filing';
import { PROFILES } from '../notation/style';
import type { MarkRequest, ShelfItem, SortRequest, WorkKind } from '../notation/types';

type Kind = 'text' | 'text or number' | 'count' | 'flag' | readonly string[];

const LONGEST_CALL_NUMBER = 500;

const WORK_KINDS: readonly WorkKind[] = [
  'work', 'autobiography', 'biography', 'genealogy', 'bibliography', 'criticism', 'partial-criticism',
  'concordance', 'anthology', 'miscellany', 'translation', 'partial-collection', 'complete-works',
]; // prettier-ignore

const BOOK_FIELDS = {
  author: 'text',
  authorType: ['person', 'body', 'meeting'],
  title: 'text or number',
  language: 'text',
  year: 'text or number',
  publisher: 'text',
  edition: 'text or number',
  about: 'text',
  editor: 'text',
  originalTitle: 'text',
  recordId: 'text or number',
  itemId: 'text or number',
} satisfies Record<string, Kind>;

const ITEM_FIELDS: Record<keyof ShelfItem, Kind> = { ...BOOK_FIELDS, callNumber: 'text or number' };

const REQUEST_FIELDS: Record<Exclude<keyof MarkRequest, 'shelf'>, Kind> = {
  ...BOOK_FIELDS,
  profile: PROFILES,
  kind: WORK_KINDS,
  aboutType: BOOK_FIELDS.authorType,
  aboutTitle: 'text or number',
  aboutForenameEntry: 'flag',
  originalLanguage: 'text',
  ownNumber: 'flag',
  literature: 'flag',
  jurisdiction: 'flag',
  series: 'text',
  seriesNumber: 'text or number',
  class: 'text or number',
  nonFiling: 'count',
  forenameEntry: 'flag',
  nameOrder: ['direct', 'surnames-first'],
  volume: 'text or number',
  copy: 'text or number',
  recordMark: 'text',
  shelfPartial: 'flag',
  follow: 'flag',
};

export function checkRequest(input: unknown): MarkRequest {
  const request: MarkRequest = checkFields(input, REQUEST_FIELDS, '');
  if ((request.class?.length ?? 0) > LONGEST_CALL_NUMBER) refuse('too-long', { field: 'class' });
  const { shelf } = input as { shelf?: unknown };
  if (shelf === undefined || shelf === null) return request;
  if (!Array.isArray(shelf)) refuse('not-a-list', { field: 'shelf' });
  request.shelf = shelf.map((item: unknown, index) => {
    const checked: Partial<ShelfItem> = checkFields(item, ITEM_FIELDS, `shelf[${index}]`);
    const { callNumber } = checked;
    if (callNumber === undefined) refuse('not-text', { field: `shelf[${index}].callNumber` });
    if (callNumber.length > LONGEST_CALL_NUMBER) refuse('too-long', { field: `shelf[${index}].callNumber` });
    return checked as ShelfItem;
  });
  return request;
}

export function checkSortRequest(input: unknown): SortRequest {
  const { scheme }: Partial<SortRequest> = checkFields(input, { scheme: SCHEMES }, '');
  const { callNumbers } = input as { callNumbers?: unknown };
  if (!Array.isArray(callNumbers)) refuse('not-a-list', { field: 'callNumbers' });
  callNumbers.forEach((callNumber: unknown, index) => {
    const field = `callNumbers[${index}]`;
    if (typeof callNumber !== 'string') refuse('not-text', { field });
    if (callNumber.length > LONGEST_CALL_NUMBER) refuse('too-long', { field });
  });
  return { callNumbers, scheme };
}

function checkFields(input: unknown, fields: Record<string, Kind>, path: string): Record<string, unknown> {
  if (typeof input !== 'object' || input === null || Array.isArray(input))
    refuse('not-an-object', { field: path || 'request' });
  const checked: Record<string, unknown> = {};
  for (const name in fields) {
    const kind = fields[name] as Kind;
    const value = (input as Record<string, unknown>)[name];
    if (value !== undefined && value !== null)
      checked[name] = checkValue(value, kind, path ? `${path}.${name}` : name);
  }
  return checked;
}

function checkValue(value: unknown, kind: Kind, field: string): unknown {
  if (typeof kind !== 'string') {
    return kind.includes(value as string)
      ? value
      : refuse('not-a-choice', { field, choices: kind.join(', ') });
  }
  if (kind === 'flag') return typeof value === 'boolean' ? value : refuse('not-a-flag', { field });
  if (kind === 'count')
    return Number.isInteger(value) && Number(value) >= 0 ? value : refuse('not-a-count', { field });
  if (typeof value === 'string') return value;
  return kind !== 'text' && Number.isFinite(value) ? String(value) : refuse('not-text', { field });
}
