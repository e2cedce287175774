// Rebuilds data/tables/observed.tsv from the real catalogues: `npm run build:package && npx tsx data/tables/observe.ts`.
import { writeFileSync } from 'node:fs';
import { realCatalogues } from '../../bench/catalogues';
import { learn } from '../../dist/index.js';

const catalogues = realCatalogues();
if (!catalogues) throw new Error('The catalogues were not found. Set MALAGA_SAMPLES to their folder.');

const { table, sentences } = learn(Object.values(catalogues).flat(), {
  without: ['observed'],
  language: 'en',
});
if (table?.id !== 'learnt' || table.alphabet !== 'modern')
  throw new Error(`No table was rebuilt. ${sentences[0]}`);

const lines = table.rows.map(({ entry, number, witnesses, against = 0, only }) =>
  [entry.charAt(0), entry, number, witnesses, against, only ? 'surname' : 'range'].join('\t'),
);
writeFileSync(
  'data/tables/observed.tsv',
  `${['letter\tentry\tnumber\twitnesses\tagainst\tcovers', ...lines].join('\n')}\n`,
);
console.log(`${lines.length} rows. ${sentences[0]}`);
