import general1947 from '../../../data/tables/malaga-1947-general.tsv?raw';
import literature1947 from '../../../data/tables/malaga-1947-literature.tsv?raw';
import observed from '../../../data/tables/observed.tsv?raw';
import pucp1964 from '../../../data/tables/pucp-1964.tsv?raw';
import { OBSERVED_TABLE } from './names';
import type { RowSource, TableSource } from './table';

// The rows that data/tables/README.md says to read otherwise than the files have them.
const PUCP_READINGS: Record<string, string> = { Gard: 'Garc', Jac: 'Jad', Sf: 'Sey' };
const MISPRINTS_1947: Record<string, string> = { Jon67: 'Joh' };

function parseRows(tsv: string): RowSource[] {
  const [, ...lines] = tsv.trimEnd().split('\n');
  return lines.map((line) => {
    // By index, since destructuring is slow in code that runs once.
    const cells = line.split('\t');
    const entry = cells[1] ?? '';
    const number = cells[2] ?? '';
    const status = cells[3];
    const note = cells[4] ?? '';
    if (status === 'borrowed') return { entry, number, doubt: 'borrowed' };
    if (status !== 'doubtful') return { entry, number };
    if (!note.includes('number not fixed')) return { entry, number, doubt: 'reading' };
    const otherNumbers = /so it is ([\d, or]+)/
      .exec(note)?.[1]
      ?.match(/\d+/g)
      ?.filter((other) => other !== number);
    return { entry, number, doubt: 'number', otherNumbers };
  });
}

function parseObserved(tsv: string): RowSource[] {
  const [, ...lines] = tsv.trimEnd().split('\n');
  return lines.map((line) => {
    const cells = line.split('\t');
    const row = {
      entry: cells[1] ?? '',
      number: cells[2] ?? '',
      witnesses: Number(cells[3]),
      against: Number(cells[4]),
    };
    return cells[5] === 'surname' ? { ...row, only: true } : row;
  });
}

export const BUILT_IN_TABLES = {
  'pucp-1964': (): TableSource => ({
    id: 'pucp-1964',
    name: 'Málaga 1964',
    alphabet: 'traditional',
    rows: parseRows(pucp1964).map((row) =>
      row.entry in PUCP_READINGS ? { ...row, variant: PUCP_READINGS[row.entry] } : row,
    ),
  }),
  'malaga-1947-general': (): TableSource => ({
    id: 'malaga-1947-general',
    name: 'Málaga 1947 (general)',
    alphabet: 'traditional',
    rows: parseRows(general1947).map((row) => ({
      ...row,
      entry: MISPRINTS_1947[row.entry + row.number] ?? row.entry,
    })),
  }),
  'malaga-1947-literature': (): TableSource => ({
    id: 'malaga-1947-literature',
    name: 'Málaga 1947 (biografía y literatura)',
    alphabet: 'traditional',
    hasGaps: true,
    rows: parseRows(literature1947),
  }),
  observed: (): TableSource => ({ ...OBSERVED_TABLE, alphabet: 'modern', rows: parseObserved(observed) }),
};

export type BuiltInTableId = keyof typeof BUILT_IN_TABLES;
