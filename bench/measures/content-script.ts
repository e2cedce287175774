// What every page of Koha, and of Alma, has to load.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { extensionFolder } from '../../tests/browser/launch';
import type { Measure } from '../measure';

const SYSTEMS = ['Koha', 'Alma'];

const built = (file: string): string => readFileSync(join(extensionFolder, file), 'utf8');

/** Entries such as "Chuñ" and "Chávez, A", which minified code would not spell by chance. */
function tellTaleEntries(): string[] {
  const table = readFileSync(new URL('../../data/tables/pucp-1964.tsv', import.meta.url), 'utf8');
  const entries = table.split('\n').map((line) => line.split('\t')[1] ?? '');
  return entries.filter((entry) => entry.length > 3 && /ñ|, /.test(entry));
}

export default (async () => {
  const manifest = JSON.parse(built('manifest.json'));
  const scripts: { js: string[]; matches: string[] }[] = manifest.content_scripts;
  const codeOn = (system: string): string =>
    scripts
      .filter(({ matches }) => matches.some((match) => match.includes(system.toLowerCase())))
      .flatMap(({ js }) => js.map(built))
      .join('\n');
  const code = SYSTEMS.map(codeOn).join('\n');
  const entries = tellTaleEntries();
  if (
    entries.length === 0 ||
    !entries.every((entry) => built(manifest.background.service_worker).includes(entry))
  ) {
    throw new Error('The search for the table cannot even find it in the background script.');
  }
  return [
    ...SYSTEMS.map((system) => ({
      name: `Content scripts on ${system}, gzipped`,
      value: gzipSync(codeOn(system)).length / 1000,
      unit: 'kB',
      target: 35,
    })),
    {
      name: `Content script, table entries found (of ${entries.length} sought)`,
      value: entries.filter((entry) => code.includes(entry)).length,
      target: 0,
    },
  ];
}) satisfies Measure;
