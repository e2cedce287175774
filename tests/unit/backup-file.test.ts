import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readBackup, writeBackup } from '../../src/extension/backup/file';

const backup = {
  madeBy: '1.2.3',
  date: '2026-03-04T15:00:00.000Z',
  values: { vocabulary: { version: 1, value: ['Ñuñez'] } },
  list: { info: { name: 'libros.mrc' }, bytes: Uint8Array.from({ length: 256 }, (_, byte) => byte) },
};
const text = await writeBackup(backup);
const read = (content, running = '1.2.3') => readBackup(Buffer.from(content), running);

test.each([
  ['as it was saved', text],
  ['with a byte-order mark', `\ufeff${text}`],
  ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['laid out by an editor', JSON.stringify(JSON.parse(text), undefined, 2).replaceAll('\n', '\r\n')],
])('a backup opens whole %s', async (_how, content) => {
  expect(await read(content)).toEqual(backup);
});

test.each([
  ['', 'empty'],
  ['null', 'foreign'],
  ['PK\x03\x04\0\0', 'foreign'],
  [readFileSync('tests/stored/version-1/malaga-ajustes.json', 'utf8'), 'settingsFile'],
  [text.slice(0, text.length / 2), 'cutShort'],
  [text.replace('Ñuñez', 'Nuñez'), 'altered'],
  ['{"format":"malaga-backup","version":1}', 'altered'],
  ['{"format":"malaga-backup","version":2}', 'tooNew'],
])('%#: a bad file is refused with its cause', async (content, problem) => {
  await expect(read(content)).rejects.toMatchObject({ problem });
});

test('a backup opens in its own series and later ones, and not in earlier ones', async () => {
  for (const running of ['1.2.0', '1.10.0', '2.0.0']) expect(await read(text, running)).toEqual(backup);
  await expect(read(text, '1.1.9')).rejects.toMatchObject({ problem: 'tooNew', detail: '1.2.3' });
});

test('no changed byte gives other data', async () => {
  const bytes = Buffer.from(text);
  await fc.assert(
    fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), async (at, byte) => {
      const outcome = await read(Uint8Array.from(bytes).with(at, byte)).catch((error) => error);
      if (!outcome.problem) expect(outcome).toEqual(backup);
    }),
    { seed: 1, numRuns: 300 },
  );
});
