/** The engine's edge for a library's files. It stands apart so that a look-up does not load the spreadsheet readers. */
import { answering, type Options } from './marks';
import { explainProblem } from '../locales/notation/explain';
import { readOwnTable } from '../notation/table/own-table';
import type { TableSource } from '../notation/table/table';
import type { Refusal } from '../notation/types';
import { decodeText } from '../records/decode';
import { readSheet } from '../records/sheet/sheet';
import { readSettingsFile } from '../house/file';
import type { Settings } from '../house/settings';

export interface LoadedTable {
  table: TableSource;
  /** The lines that were left out or read otherwise. */
  problems: { line: number; code: string; text: string }[];
}

/** Reads a library's own table from a text, CSV or xlsx file. */
export function readTable(bytes: Uint8Array, name: string, options: Options = {}): LoadedTable | Refusal {
  return answering(options, (language) => {
    const { source, problems } = readOwnTable(readSheet(bytes).rows, name);
    return {
      table: source,
      problems: problems.map((problem) => ({
        line: problem.line,
        code: problem.code,
        text: explainProblem(problem, language),
      })),
    };
  });
}

export function readSettings(bytes: Uint8Array, options: Options = {}): Settings | Refusal {
  return answering(options, () => readSettingsFile(decodeText(bytes)));
}
