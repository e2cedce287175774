import { readdirSync, readFileSync } from 'node:fs';

// The packages whose code ends up in the extension or in the library.
const BUNDLED = [
  '@aklinker1/zero-serialize-error',
  '@e965/xlsx',
  '@medv/finder',
  '@webext-core/messaging',
  'fastest-levenshtein',
  'fflate',
  'idb',
  'numfmt',
  'papaparse',
  'preact',
  'saxes',
  'webextension-polyfill',
  'wxt',
  'xmlchars',
];

function noticeOf(name: string): string {
  const folder = `node_modules/${name}`;
  const { version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
}

/** What must travel with a copy of Málaga: its licence, its data's sources, and its libraries' notices. */
export function licences(): string {
  const own = ['LICENSE', 'data/tables/README.md', 'data/decimal/README.md', 'data/names/README.md'];
  return [...own.map((file) => readFileSync(file, 'utf8')), ...BUNDLED.map(noticeOf)].join(
    `\n${'-'.repeat(72)}\n\n`,
  );
}
