import { refuse } from '../../text/refusal';
import { decodeText } from '../decode';
import { looksLikeIso2709 } from '../marc/iso2709';
import { type Catalogue, type ImportOptions, LIMITS } from './catalogue';
import { namesBooks } from './columns';
import { marcCatalogue } from './from-marc';
import { sheetCatalogue } from './from-sheet';

export function checkSize(bytes: number): void {
  if (bytes > LIMITS.megabytes * 2 ** 20) refuse('too-large', { limit: `${LIMITS.megabytes} MB` });
}

/** Reads a file by what it holds, not by its name. Its columns may still be wrong: see `checkUsable`. */
export function openCatalogue(bytes: Uint8Array, options: ImportOptions = {}): Catalogue {
  checkSize(bytes.length);
  const isXml = /^\s*<[?!a-z]/i.test(decodeText(bytes.subarray(0, 256)));
  const catalogue = isXml
    ? marcCatalogue(bytes, 'marcxml')
    : looksLikeIso2709(bytes)
      ? marcCatalogue(bytes, 'iso2709')
      : sheetCatalogue(bytes, options);
  const { holdings, problems } = catalogue;
  if (holdings.length > LIMITS.holdings) refuse('too-large', { limit: String(LIMITS.holdings) });
  for (const holding of holdings) {
    const { row, author, title, callNumber } = holding;
    if (author?.includes('\ufffd') || title?.includes('\ufffd') || callNumber.includes('\ufffd'))
      problems.push({ code: 'lost-characters', row });
    if (Math.max(callNumber.length, holding.class?.length ?? 0) <= LIMITS.callNumber) continue;
    problems.push({ code: 'long-call-number', row });
    Object.assign(holding, { callNumber: '', class: undefined });
  }
  problems.sort((a, b) => a.row - b.row);
  return catalogue;
}

export function checkUsable(catalogue: Catalogue): Catalogue {
  const { columns } = catalogue.options;
  if (columns && !namesBooks(columns)) refuse('no-columns', {});
  if (catalogue.holdings.length === 0) refuse(columns ? 'no-rows' : 'no-records', {});
  return catalogue;
}
