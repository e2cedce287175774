import { refuse } from '../../text/refusal';
import { checkCount, checkSize, LIMITS } from '../limits';
import { marcFormat } from '../marc/marc-file';
import type { Catalogue, ImportOptions, ImportProblem } from './catalogue';
import { namesBooks } from './columns';
import { marcCatalogue } from './from-marc';
import { sheetCatalogue } from './from-sheet';

/** Reads a file by what it holds, not by its name. Its columns may still be wrong: see `checkUsable`. */
export function openCatalogue(bytes: Uint8Array, options: ImportOptions = {}): Catalogue {
  checkSize(bytes.length);
  const format = marcFormat(bytes);
  const catalogue = format ? marcCatalogue(bytes, format, options.encoding) : sheetCatalogue(bytes, options);
  const { holdings, problems, sheets = [] } = catalogue;
  checkCount(holdings.length, format ? 'records' : 'rows');
  for (const holding of holdings) {
    const { row, author, title, callNumber } = holding;
    const place = sheets.length > 0 ? { row, sheet: holding.sheet } : { row };
    if (author?.includes('\ufffd') || title?.includes('\ufffd') || callNumber.includes('\ufffd'))
      problems.push({ code: 'lost-characters', ...place });
    if (Math.max(callNumber.length, holding.class?.length ?? 0) <= LIMITS.callNumber) continue;
    problems.push({ code: 'long-call-number', ...place });
    Object.assign(holding, { callNumber: '', class: undefined });
  }
  // What bears on a whole sheet comes first.
  const order = new Map<string | undefined, number>(sheets.map(({ name }, index) => [name, index]));
  const rank = ({ row, sheet }: ImportProblem): number => (row === 0 ? -1 : (order.get(sheet) ?? 0));
  problems.sort((a, b) => rank(a) - rank(b) || a.row - b.row);
  return catalogue;
}

export function checkUsable(catalogue: Catalogue): Catalogue {
  const { columns, sheets = [] } = catalogue.options;
  if ([{ columns }, ...sheets].some((layout) => layout.columns && !namesBooks(layout.columns)))
    refuse('no-columns', {});
  if (catalogue.holdings.length === 0) refuse(columns ? 'no-rows' : 'no-records', {});
  return catalogue;
}
