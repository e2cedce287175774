/** The files that commands are given. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { NO_SETTINGS, type Options, readSettings, readTable, type Refusal, withTable } from '..';
import { cliTexts } from '../locales/cli';
import type { Language } from '../locales/language';
import { type Command, CommandError, type Invocation } from './command';

export const SETTINGS_FLAGS: Command['flags'] = {
  settings: { type: 'string' },
  table: { type: 'string' },
  origin: { type: 'string' },
};

export function readBytes(path: string, language: Language): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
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
  return { language, settings, catalogue: origin };
}
