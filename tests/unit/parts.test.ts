// A rule that cannot resolve an import passes in silence, so each is shown a breach.
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const linter = new ESLint();

test.each([
  ['a later part', 'src/text/spelling.ts', "export { mark } from '../api/marks';", 'no-restricted-paths'],
  [
    'its types',
    'src/decimal/words.ts',
    "export type { Language } from '../locales/language';",
    'no-restricted-paths',
  ],
  ['a later view', 'src/extension/sites.ts', "export { Card } from '../ui/page';", 'no-restricted-paths'],
  ['a circle', 'src/decimal/words.ts', "export { search } from './search';", 'no-cycle'],
])('the linter forbids %s', { timeout: 60_000 }, async (_what, filePath, code, rule) => {
  const [{ messages }] = await linter.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toContain(`import-x/${rule}`);
});
