import { defineConfig } from 'vitest/config';
import { withoutTableNotes } from './scripts/table-notes.ts';

export default defineConfig({
  // The tables as they are built, so that the tests miss whatever the build would lose.
  plugins: [withoutTableNotes()],
  test: {
    include: ['tests/unit/**/*.test.ts'],
    globalSetup: 'tests/unit/scratch-folder.ts',
    testTimeout: 60_000,
  },
});
