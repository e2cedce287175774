/** The library's own file, with new call numbers and nothing else changed. */
import { classPart, itemPart } from '../../call-number/call-number';
import { hintsOf, readCallNumber } from '../../call-number/read';
import { type Catalogue, type Changes, EXTENSIONS, type FileFormat, type ImportOptions } from './catalogue';

export interface Rewritten {
  bytes: Uint8Array<ArrayBuffer>;
  format: FileFormat;
  extension: string;
  /** False for xls, ods and HTML, which come back as xlsx with every cell's text and no formatting. */
  isSameFormat: boolean;
  /** They open the new file as the old one was opened. */
  options: ImportOptions;
}

/** Each is by its holding's index: whole, or also in its parts where they are known. Throws `Refused`. */
export function rewrite(catalogue: Catalogue, callNumbers: ReadonlyMap<number, string> | Changes): Rewritten {
  const { format, convertedFrom, holdings, options } = catalogue;
  const changes: Changes = new Map();
  for (const [index, given] of callNumbers) {
    const holding = holdings[index];
    if (!holding) continue;
    if (typeof given !== 'string') changes.set(index, given);
    else {
      const read = readCallNumber(given, {
        ...hintsOf(holding),
        classes: holding.class ? [holding.class] : [],
      });
      changes.set(index, { callNumber: given, classPart: classPart(read), itemPart: itemPart(read) });
    }
  }
  const written = catalogue.edit?.(changes) ?? { bytes: catalogue.write(format, changes), options };
  return { ...written, format, extension: EXTENSIONS[format], isSameFormat: !convertedFrom };
}
