/** What the commands that work on a whole collection share. */
import type { Language } from '../locales/language';
import { listTexts } from '../locales/ui/list';
import type { Command } from './command';
import { IMPORT_FLAGS, SETTINGS_FLAGS } from './inputs';

export const COLLECTION_FLAGS: Command['flags'] = {
  ...SETTINGS_FLAGS,
  ...IMPORT_FLAGS,
  follow: { type: 'boolean' },
  json: { type: 'boolean' },
  output: { type: 'string' },
};

export const leftAlone = (unclassed: number, language: Language): string[] =>
  unclassed > 0 ? [listTexts.unclassed[language](unclassed)] : [];
