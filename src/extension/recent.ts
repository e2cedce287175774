import type { Query } from '../ui/lookup/query';
import { stored } from './stored';

export const MAX_RECENT = 12;

function isQuery(found: unknown): found is Query {
  if (typeof found !== 'object' || found === null) return false;
  const { text, kind, title = '', class: classNumber = '' } = found as Record<string, unknown>;
  return (
    [text, title, classNumber].every((field) => typeof field === 'string') &&
    (kind === undefined || kind === 'person' || kind === 'body' || kind === 'title')
  );
}

/** Newest first. Only the questions are kept, so their marks always follow the rules in force. */
export const storedRecent = stored<Query[]>({
  key: 'recent',
  version: 1,
  parse: (found) => (Array.isArray(found) ? found.filter(isQuery).slice(0, MAX_RECENT) : []),
});
