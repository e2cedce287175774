import { copyFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import preact from '@preact/preset-vite';
import { defineConfig } from 'wxt';
import { PAGE_NAMES } from './entrypoints/page/names';
import { licences } from './scripts/licences';
import { withoutTableNotes } from './scripts/table-notes';

export default defineConfig({
  imports: false,
  manifestVersion: 3,
  vite: () => ({
    plugins: [preact(), withoutTableNotes()],
    // As modules, so that the worker fetches the workbook reader only when it needs it.
    worker: { format: 'es', plugins: () => [withoutTableNotes()] },
  }),
  zip: {
    // No version in the name: an unpacked extension's data belongs to its folder, which is named after the zip.
    artifactTemplate: 'malaga-{{browser}}.zip',
    sourcesTemplate: 'malaga-sources.zip',
    excludeSources: ['dist/**', 'test-results/**'],
  },
  hooks: {
    // The schedule is fetched when first used, so that no bundle carries it.
    'build:publicAssets': (_wxt, files) => {
      for (const name of ['schedule.tsv', 'synonyms.tsv'])
        files.push({ absoluteSrc: resolve('data/decimal', name), relativeDest: `decimal/${name}` });
      files.push({ contents: licences(), relativeDest: 'LICENSES.txt' });
    },
    // The full pages share one shell. The popup has its own, which holds its box before any script runs.
    'build:done': ({ config }, output) => {
      const shell = resolve(config.outDir, 'page.html');
      for (const name of PAGE_NAMES) copyFileSync(shell, resolve(config.outDir, `${name}.html`));
      rmSync(shell);
      for (const step of output.steps)
        step.chunks = step.chunks.filter(({ fileName }) => fileName !== 'page.html');
    },
  },
  manifest: ({ browser }) => ({
    name: 'Málaga',
    description: '__MSG_description__',
    default_locale: 'es',
    // Chromium denies navigator.storage.persist() to extensions: only unlimitedStorage keeps the list from eviction.
    permissions: ['storage', 'unlimitedStorage', 'contextMenus', 'activeTab', 'scripting'],
    options_ui: { page: 'options.html', open_in_tab: true },
    optional_host_permissions: ['*://*/*'],
    commands: {
      fill: { suggested_key: { default: 'Alt+Shift+M' }, description: '__MSG_fillCommand__' },
    },
    ...(browser === 'firefox'
      ? {
          browser_specific_settings: {
            gecko: {
              id: 'malaga@notacion-interna',
              strict_min_version: '140.0',
              data_collection_permissions: { required: ['none'] },
            },
          },
        }
      : { minimum_chrome_version: '123', storage: { managed_schema: 'managed-schema.json' } }),
  }),
});
