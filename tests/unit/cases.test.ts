import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { mark, sort } from '../../src';
import { offered, readCases, styled } from './support';

describe.each(['marks', 'marks-special', 'marks-faults', 'follow'])('%s.jsonl', (file) => {
  test.each(readCases(file).map((line) => [line.case, JSON.stringify(line.request).slice(0, 70), line]))(
    '%s %s',
    (_rule, _request, line) => {
      const { error, warns, alternative, matches, startsWith, ...fields } = line.expect;
      const result = mark(line.request);
      expect('error' in result).toBe(Boolean(error));
      expect(result).toMatchObject(fields);
      if (warns) expect(result.warnings).not.toEqual([]);
      if (startsWith) expect(result.mark.slice(0, startsWith.length)).toBe(startsWith);
      if (matches) expect(result.callNumber).toMatch(new RegExp(`^${matches}$`));
      if (alternative) expect(offered(result)).toContain(alternative);
    },
  );
});

test.each(readCases('sort'))('sort: $case', ({ request, expect: expected }) => {
  expect(sort(request)).toEqual(expected);
});

test('sort files work letters, running numbers and parts of volumes', () => {
  const inOrder = readFileSync('tests/faults/sort-right-order.txt', 'utf8').trim().split('\n');
  expect(sort({ callNumbers: inOrder.toReversed() })).toEqual({ callNumbers: inOrder });
});

test('sort files a series by its numbers', () => {
  const callNumbers = ['025 M 4', '025 M 9', '025 M 12'];
  expect(sort({ callNumbers: callNumbers.toReversed() }, styled({ bySeries: true }))).toEqual({
    callNumbers,
  });
});
