import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findBrowser, isBrandedChrome } from '../../scripts/find-browser.js';

function folderWith(...programs) {
  const folder = mkdtempSync(join(tmpdir(), 'malaga-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const program of programs) writeFileSync(join(folder, program), '', { mode: 0o755 });
  return folder;
}

test('Chromium is preferred to branded Chrome, and the setting to both', () => {
  const PATH = folderWith('google-chrome', 'chromium', 'mine');
  expect(findBrowser({ PATH })).toBe(join(PATH, 'chromium'));
  expect(findBrowser({ PATH, MALAGA_BROWSER: 'mine' })).toBe(join(PATH, 'mine'));
  expect(findBrowser({ MALAGA_BROWSER: join(PATH, 'mine') })).toBe(join(PATH, 'mine'));
});

test('a setting that names no program is an error, not a silent fallback', () => {
  const PATH = folderWith('chromium');
  expect(() => findBrowser({ PATH, MALAGA_BROWSER: PATH })).toThrow(/MALAGA_BROWSER/);
});

test.each([
  ['/usr/bin/google-chrome-stable', true],
  ['C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe', true],
  ['/Applications/Google Chrome for Testing.app/Contents/MacOS/Google Chrome for Testing', false],
  ['/usr/bin/chromium', false],
])('%s is branded: %s', (path, branded) => {
  expect(isBrandedChrome(path)).toBe(branded);
});
