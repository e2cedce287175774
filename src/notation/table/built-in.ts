import pucp1964 from '../../../data/tables/pucp-1964.tsv?raw';
import { buildTable, type RowSource, type Table } from './table';

// PUCP's copy reads three rows otherwise than every other witness: see data/tables/README.md.
const PUCP_READINGS: Record<string, string> = { Gard: 'Garc', Jac: 'Jad', Sf: 'Sey' };

function parseRows(tsv: string): RowSource[] {
  const [, ...lines] = tsv.trimEnd().split('\n');
  return lines.map((line) => {
    const [, entry = '', number = '', status] = line.split('\t');
    return { entry, number, doubtful: status === 'doubtful' };
  });
}

let table: Table | undefined;

export function table1964(): Table {
  return (table ??= buildTable(
    'Málaga 1964',
    'traditional',
    parseRows(pucp1964).map((row) => ({ ...row, variant: PUCP_READINGS[row.entry] })),
  ));
}
