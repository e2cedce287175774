import { defineConfig } from 'vite';
import { licences } from './scripts/licences.ts';
import { withoutTableNotes } from './scripts/table-notes.ts';

// The library and the command line, with the tables and every dependency inlined.
export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  plugins: [
    withoutTableNotes(),
    {
      name: 'licences',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'LICENSES.txt', source: licences() });
      },
    },
  ],
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node20',
    rolldownOptions: {
      input: { index: 'src/index.ts', cli: 'src/cli/main.ts' },
      // V8 folds a constant into hot loops only while it stays a `const`.
      output: { topLevelVar: false },
    },
  },
});
