/** The files that commands are given. */
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { answering, NO_SETTINGS, type Options, type Refusal, withTable } from '../api/marks';
import { readSettings, readTable } from '../api/files';
import { cliTexts } from '../locales/cli';
import type { Language } from '../locales/language';
import { COLUMN_ROLES, type ImportOptions } from '../records/catalogue/catalogue';
import { ENCODINGS } from '../records/decode';
import { SEPARATORS } from '../records/sheet/delimited';
import { openCallNumbers } from '../records/catalogue/call-number-file';
import { checkSize } from '../records/limits';
import { loadWorkbookReader, readyFor, TELLING_BYTES } from '../records/sheet/workbook-loader';
import { type Catalogue, problemsOf, readCatalogue } from '../api/catalogue';
import { EXIT, type Command, CommandError, type Invocation } from './command';

export const SETTINGS_FLAGS: Command['flags'] = {
  settings: { type: 'string' },
  table: { type: 'string' },
  origin: { type: 'string' },
};

const FILE_FLAGS = ['table', 'catalogue', 'file', 'vocabulary'];

/** Loads the workbook reader if the command is given a workbook, so that the others start quickly. */
export async function readyForFiles({ words, flags }: Invocation): Promise<void> {
  const paths = [words[0], ...FILE_FLAGS.map((flag) => flags[flag])].filter(
    (path) => typeof path === 'string',
  );
  for (const path of paths) {
    const opening = openingOf(path);
    await (opening ? readyFor(opening) : loadWorkbookReader());
  }
}

/** Nothing for a pipe, which can be read only once. */
function openingOf(path: string): Uint8Array | undefined {
  try {
    const stats = statSync(path);
    if (!stats.isFile() && !stats.isDirectory()) return undefined;
    const [file, opening] = [openSync(path, 'r'), new Uint8Array(TELLING_BYTES)];
    const length = readSync(file, opening);
    closeSync(file);
    return opening.subarray(0, length);
  } catch {
    // It is a name and no file, or `readBytes` will say what is wrong with it.
    return new Uint8Array();
  }
}

export function readBytes(path: string, language: Language): Uint8Array {
  try {
    accepted(
      answering({ language }, () => ({ fits: checkSize(statSync(path).size) })),
      path,
    );
    return readFileSync(path);
  } catch (error) {
    if (error instanceof CommandError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw new CommandError(
      `${path}: ${code === 'ENOENT' ? cliTexts.noFile[language] : code === 'EISDIR' ? cliTexts.isFolder[language] : message}`,
    );
  }
}

export function accepted<Result extends object>(result: Result | Refusal, path?: string): Result {
  if ('error' in result)
    throw new CommandError(path ? `${path}: ${result.error.message}` : result.error.message);
  return result;
}

/** A table's faulty lines go to standard error, so that the answers stay clean. */
export function optionsOf({ flags, language }: Invocation): Options {
  const { settings: settingsPath, table: tablePath, origin } = flags as Record<string, string | undefined>;
  let settings = settingsPath
    ? accepted(readSettings(readBytes(settingsPath, language), { language }), settingsPath)
    : NO_SETTINGS;
  if (origin && !settings.catalogues[origin])
    throw new CommandError(cliTexts.unknownOrigin[language](origin));
  if (tablePath) {
    const { table, problems } = accepted(
      readTable(readBytes(tablePath, language), basename(tablePath), { language }),
      tablePath,
    );
    for (const { line, text } of problems) console.error(`${tablePath}:${line}: ${text}`);
    settings = withTable(settings, table);
    if (origin) settings.catalogues = { [origin]: { ...settings.catalogues[origin], table: table.id } };
  }
  return { language, settings, catalogue: origin, follow: flags.follow ? true : undefined };
}

export const IMPORT_FLAGS: Command['flags'] = {
  encoding: { type: 'string' },
  separator: { type: 'string' },
  'header-row': { type: 'string' },
  columns: { type: 'string' },
};

function importOptions({ flags, language }: Invocation): ImportOptions {
  const wrong = (flag: string, choices: readonly string[]): never => {
    throw new CommandError(
      cliTexts.badValue[language](`--${flag}`, choices.join(' ').replace('\t', 'tab')),
      EXIT.usage,
    );
  };
  const among = <Choice extends string>(
    flag: string,
    choices: readonly Choice[],
    value = flags[flag],
  ): Choice | undefined =>
    value === undefined
      ? undefined
      : (choices.find((choice) => choice === (value === 'tab' ? '\t' : value)) ?? wrong(flag, choices));
  const count = (flag: string, value: unknown): number =>
    /^\d+$/.test(String(value)) ? Number(value) : wrong(flag, ['1', '2', '3…']);
  const pairs = flags.columns
    ?.toString()
    .split(',')
    .map((pair) => pair.split('='));
  return {
    encoding: among('encoding', ENCODINGS),
    separator: among('separator', SEPARATORS),
    headerRow: flags['header-row'] === undefined ? undefined : count('header-row', flags['header-row']),
    columns:
      pairs &&
      Object.fromEntries(
        pairs.map(([role, column]) => [among('columns', COLUMN_ROLES, role), count('columns', column) - 1]),
      ),
  };
}

/** The one file that a command is given. */
export function onlyFile({ words: [path, another], language }: Invocation, help: Command['help']): string {
  if (!path || another) throw new CommandError(help[language], EXIT.usage);
  return path;
}

/** Its doubts and damaged rows go to standard error, before any answer. */
function reported(catalogue: Catalogue, path: string, language: Language): Catalogue {
  for (const { text } of problemsOf(catalogue, { language })) console.error(`${path}: ${text}`);
  if (catalogue.problems.some(({ code }) => code.endsWith('-column')))
    console.error(cliTexts.chooseColumns[language]);
  return catalogue;
}

export function catalogueAt(path: string, invocation: Invocation): Catalogue {
  const { language } = invocation;
  const read = readCatalogue(readBytes(path, language), { ...importOptions(invocation), language });
  return reported(accepted(read, path), path, language);
}

export function callNumbersAt(path: string, invocation: Invocation): Catalogue | string[] {
  const { language } = invocation;
  const [bytes, options] = [readBytes(path, language), importOptions(invocation)];
  const read = accepted(
    answering({ language }, () => openCallNumbers(bytes, options)),
    path,
  );
  return Array.isArray(read) ? read : reported(read, path, language);
}
