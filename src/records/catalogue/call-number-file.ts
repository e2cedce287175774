/** A file that is read for its call numbers alone: a catalogue, or plain text with one to a line. */
import { refuse } from '../../text/refusal';
import { decodeAs } from '../decode';
import { LIMITS } from '../limits';
import type { Catalogue, ImportOptions, ImportProblem } from './catalogue';
import { isCallNumberHeading } from './headings';
import { openCatalogue } from './read';

/** A call number may have a comma in it (`869,56 V28`), so commas alone make no columns. */
function hasColumns({ format, options, firstRows = [] }: Catalogue): boolean {
  if (format !== 'csv' || options.headerRow) return true;
  const fewestCells = options.separator === ',' ? 3 : 2;
  const split = firstRows.filter(({ cells }) => cells.filter(Boolean).length >= fewestCells);
  return split.length > firstRows.length / 2;
}

function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim().replace(/^"([^"]*)"$/, '$1'));
  const long = lines.findIndex(({ length }) => length > LIMITS.callNumber);
  if (long >= 0) refuse('too-long', { field: `#${long + 1}` });
  return lines.filter(Boolean);
}

const bearsOnCallNumbers = ({ code, column }: ImportProblem): boolean =>
  column ? ['callNumber', 'class', 'mark'].includes(column.role) : code !== 'no-author-column';

export function openCallNumbers(bytes: Uint8Array, options: ImportOptions = {}): Catalogue | string[] {
  const catalogue = openCatalogue(bytes, options);
  const { columns, headerRow, encoding = 'utf-8' } = catalogue.options;
  if (!options.columns && !options.separator && !hasColumns(catalogue)) {
    const lines = linesOf(decodeAs(bytes, encoding));
    const callNumbers = isCallNumberHeading(lines[0] ?? '') ? lines.slice(1) : lines;
    return callNumbers.length > 0 ? callNumbers : refuse('no-rows', {});
  }
  if (columns && (columns.callNumber ?? columns.class) === undefined) refuse('no-columns', {});
  const [first] = catalogue.holdings;
  if (!first) refuse(columns ? 'no-rows' : 'no-records', {});
  // One heading alone is not taken for a header.
  const isHeading = headerRow === 0 && isCallNumberHeading(first.callNumber);
  const opened = isHeading ? openCatalogue(bytes, { ...catalogue.options, headerRow: first.row }) : catalogue;
  return { ...opened, problems: opened.problems.filter(bearsOnCallNumbers) };
}
