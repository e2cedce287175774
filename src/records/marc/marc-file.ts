/** Which of MARC's formats a file is in. */
import type { MarcFormat } from '../catalogue/catalogue';
import { type Encoding, isUtf16 } from '../decode';
import { isMarkup, workbookFormat } from '../sheet/workbook-loader';
import { isisFile, looksLikeIsis } from './isis';
import { iso2709File, looksLikeIso2709 } from './iso2709';
import { marcXmlFile } from './marcxml';
import { looksLikeMrk, mrkFile } from './mrk';
import type { MarcFile } from './record';

export function marcFormat(bytes: Uint8Array): MarcFormat | undefined {
  if (workbookFormat(bytes)) return undefined;
  if (isMarkup(bytes)) return 'marcxml';
  if (looksLikeMrk(bytes)) return 'mrk';
  if (looksLikeIsis(bytes)) return 'isis';
  return looksLikeIso2709(bytes) ? 'iso2709' : undefined;
}

export function openMarcFile(bytes: Uint8Array, format: MarcFormat, encoding?: Encoding): MarcFile {
  if (format === 'marcxml') return marcXmlFile(bytes, encoding);
  if (format === 'mrk') return mrkFile(bytes, encoding);
  // These count their text in single bytes.
  const charset = encoding && isUtf16(encoding) ? undefined : encoding;
  return format === 'isis' ? isisFile(bytes, charset) : iso2709File(bytes, charset);
}
