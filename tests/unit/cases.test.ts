import { describe, expect, test } from 'vitest';
import { mark, sort } from '../../src';
import { offered, readCases } from './support';

describe.each(['marks', 'marks-special'])('%s.jsonl', (file) => {
  test.each(readCases(file).map((line) => [line.case, JSON.stringify(line.request).slice(0, 70), line]))(
    '%s %s',
    (_rule, _request, line) => {
      const { error, warns, alternative, ...fields } = line.expect;
      const result = mark(line.request);
      expect('error' in result).toBe(Boolean(error));
      expect(result).toMatchObject(fields);
      if (warns) expect(result.warnings).not.toEqual([]);
      if (alternative) expect(offered(result)).toContain(alternative);
    },
  );
});

test.each(readCases('sort'))('sort: $case', ({ request, expect: expected }) => {
  expect(sort(request)).toEqual(expected);
});
