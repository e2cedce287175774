// The keys are those that Koha 24.05 saved, or that its own routines gave.
import { expect, test } from 'vitest';
import { kohaSortKey } from '../../src/fill/koha-order';
import { sampleEndings } from '../../src/systems/koha/sample';
import { isWithin } from '../../src/systems/koha/class-range';

test.each([
  ['869.56 V28A', 'dewey', '869_560000000000000_V28A'],
  ['985 Ñ17', 'dewey', '985_000000000000000_Ñ17'],
  ['HB 159 R74M', 'dewey', 'HB_159_000000000000000_R74M'],
  ['HB 159 R74M', 'lc', 'HB0159 R74 M'],
  ['HB 159 Ch31', 'lc', 'HB0159 C H31'],
  ['QA76.9.D3.E43F ej. 5', 'lc', 'QA00769 D3 E43 F  EJ.00005'],
  ['QA76.73.A8.CH525L', 'lc', ''],
  ['HD30.4.Ñ44', 'lc', ''],
  ['869.56 V28C', 'lc', ''],
  ['QA76.9.D3.E43F ej. 5', 'local', 'QA769D3E43F_EJ_5'],
] as const)('Koha sorts %s under %s as "%s"', (callNumber, scheme, key) => {
  expect(kohaSortKey(callNumber, scheme)).toBe(key);
});

test.each([301, 1779, 15_341, 102_030])('the sample of %i items is a few hundred, from all over', (total) => {
  const endings = sampleEndings(total);
  const ids = Array.from({ length: total }, (_none, at) => at + 1).filter((id) =>
    endings.some((ending) => String(id).endsWith(ending)),
  );
  expect(ids.length).toBeGreaterThan(220);
  expect(ids.length).toBeLessThan(330);
  expect(ids.filter((id) => id > total / 2).length / ids.length).toBeCloseTo(0.5, 1);
});

test.each([
  ['869.56 / V28 E:1', '860', '869', true],
  ['REF 869 A11', '869', '869', true],
  ['870 A11', '860', '869', false],
  ['859.9 A11', '860', '', false],
  ['QA76.73.J38.M268', 'QA', 'QA', true],
  ['QA76.73.J38.M268', 'QA76', 'QA76', true],
  ['QA300.E88', 'QA1', 'QA76', false],
])('%s in the range from %s to %s: %s', (callNumber, from, to, expected) => {
  expect(isWithin(callNumber, from, to)).toBe(expected);
});
