import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

function withoutNotes(table: string): string {
  const rows = table.split('\n').map((line) => line.split('\t'));
  const notesAt = rows[0]?.indexOf('note') ?? -1;
  if (notesAt < 0) return table;
  return rows
    .map((cells) => (cells.includes('doubtful') ? cells : cells.slice(0, notesAt)).join('\t'))
    .join('\n');
}

/** Only a doubtful row's note is read at run time, and the others would be a third of each bundle. */
export const withoutTableNotes = (): Plugin => ({
  name: 'without-table-notes',
  enforce: 'pre',
  load(id) {
    if (!/\/data\/tables\/.*\.tsv\?raw$/.test(id)) return undefined;
    return `export default ${JSON.stringify(withoutNotes(readFileSync(id.replace('?raw', ''), 'utf8')))}`;
  },
});
