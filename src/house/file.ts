/** The settings as one versioned file, which is also how they are stored and how an administrator presets them. */
import { refuse } from '../text/refusal';
import { classKey } from '../call-number/class-number';
import { SEPARATOR_SHAPE } from '../call-number/habits';
import { OPTIONAL_CHOICES, SEPARATORS, type Style, STYLE_CHOICES, STYLE_TEXTS } from '../notation/style';
import { BUILT_IN_TABLES } from '../notation/table/built-in';
import type { Correction } from '../notation/table/corrections';
import type { RowSource, TableSource } from '../notation/table/table';
import type { PickedFields, Settings, Site } from './settings';

const FORMAT = 'malaga-settings';
export const SETTINGS_VERSION = 1;

type Fields = Record<string, unknown>;

export function writeSettingsFile(settings: Settings): string {
  const text = JSON.stringify({ format: FORMAT, version: SETTINGS_VERSION, ...settings }, undefined, 2);
  // A table's rows, one to a line, so that the file can be read and compared.
  return `${text.replace(/\{\n\s+"entry": ".*",(?:\n\s+"\w+": [^{\n]+)+\n\s+\}/g, (row) => row.replace(/\n\s+/g, ' '))}\n`;
}

/** Throws `Refused`, naming the first setting that is wrong. */
export function readSettingsFile(text: string): Settings {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch (error) {
    refuse('settings-not-json', { cause: (error as Error).message });
  }
  const { format, version } = object(file, 'settings');
  if (format !== FORMAT || typeof version !== 'number') refuse('not-settings', {});
  if (version > SETTINGS_VERSION) refuse('settings-too-new', { version: String(version) });
  const settings = checkSettings(file);
  const known = [...Object.keys(BUILT_IN_TABLES), ...settings.tables.map(({ id }) => id)];
  for (const { table } of [settings.style, ...Object.values(settings.catalogues)]) {
    if (table && !known.includes(table)) refuse('unknown-table', { table });
  }
  return settings;
}

export function checkSettings(input: unknown): Settings {
  const {
    style = {},
    catalogues = {},
    tables = [],
    corrections = [],
    symbols = [],
    ownNumbers = {},
    surnameMarks = {},
    sites = {},
  } = object(input, 'settings');
  return {
    style: checkStyle(style, 'style'),
    catalogues: mapValues(catalogues, 'catalogues', checkStyle),
    sites: mapValues(sites, 'sites', checkSite),
    surnameMarks: mapValues(surnameMarks, 'surnameMarks', (value, field) =>
      /^[A-ZÑ][A-Za-z]?[1-9]+$/.test(String(value))
        ? String(value)
        : refuse('bad-value', { field, value: String(value) }),
    ),
    tables: list(tables, 'tables', checkTable),
    corrections: list(corrections, 'corrections', checkCorrection),
    symbols: list(symbols, 'symbols', (entry, path) => ({
      heading: text(entry, 'heading', path, /\p{L}/u),
      symbol: text(entry, 'symbol', path, SYMBOL),
    })),
    ownNumbers: Object.fromEntries(
      Object.entries(
        mapValues(ownNumbers, 'ownNumbers', (value, field) =>
          typeof value === 'boolean' ? value : refuse('not-a-flag', { field }),
        ),
      ).map(([classNumber, value]) => [classKey(classNumber), value]),
    ),
  };
}

export const SYMBOL = /^[A-ZÑ][A-Za-zÑñ1-9]{0,9}$/;

function checkStyle(input: unknown, path: string): Partial<Style> {
  const style = object(input, path);
  for (const [name, value] of Object.entries(style)) {
    const field = `${path}.${name}`;
    const shape = shapeOf(name);
    const choices = choicesOf(name);
    if (shape) text(style, name, path, shape);
    else if (!choices) refuse('unknown-setting', { field });
    else if (!choices.includes(value))
      refuse('not-a-choice', { field, choices: choices.map((choice) => JSON.stringify(choice)).join(', ') });
  }
  return style;
}

function shapeOf(name: string): RegExp | undefined {
  if (name === 'table') return /^/;
  if (name === 'almaInstitution') return /^\w*$/;
  if (SEPARATORS.some((one) => one === name)) return SEPARATOR_SHAPE;
  return STYLE_TEXTS.some((one) => one === name) ? /^\D{0,20}$/ : undefined;
}

function choicesOf(name: string): readonly unknown[] | undefined {
  const all: Record<string, readonly unknown[]> = { ...STYLE_CHOICES, ...OPTIONAL_CHOICES };
  return Object.hasOwn(all, name) ? all[name] : undefined;
}

function checkSite(input: unknown, path: string): Site {
  if (!/^sites\.https?:\/\/[^/*\s]+$/.test(path)) refuse('unknown-setting', { field: path });
  const { fields } = object(input, path);
  if (fields === undefined) return {};
  const given = object(fields, `${path}.fields`);
  const names = ['callNumber', 'author', 'title', 'class'].filter(
    (name) => name === 'callNumber' || name in given,
  );
  return {
    fields: Object.fromEntries(
      names.map((name) => [name, text(given, name, `${path}.fields`, /./)]),
    ) as unknown as PickedFields,
  };
}

function checkRow(row: Fields, path: string): { entry: string; number: string } {
  return {
    entry: text(row, 'entry', path, /^\p{Script=Latin}/u),
    number: text(row, 'number', path, /^[1-9]{1,4}$/),
  };
}

function checkTableRow(row: Fields, path: string): RowSource {
  const checked: RowSource = checkRow(row, path);
  if (row.only !== undefined)
    checked.only = typeof row.only === 'boolean' ? row.only : refuse('not-a-flag', { field: `${path}.only` });
  for (const name of ['witnesses', 'inherited', 'against'] as const) {
    const count = row[name];
    if (count === undefined) continue;
    checked[name] =
      Number.isInteger(count) && Number(count) >= 0
        ? Number(count)
        : refuse('not-a-count', { field: `${path}.${name}` });
  }
  return checked;
}

function checkTable(table: Fields, path: string): TableSource {
  return {
    id: text(table, 'id', path, /./),
    name: text(table, 'name', path, /./),
    alphabet: text(table, 'alphabet', path, /^(?:traditional|modern)$/) as TableSource['alphabet'],
    rows: list(table.rows, `${path}.rows`, checkTableRow),
  };
}

function checkCorrection(correction: Fields, path: string): Correction {
  const was =
    correction.was === undefined
      ? {}
      : { was: checkRow(object(correction.was, `${path}.was`), `${path}.was`) };
  return { table: text(correction, 'table', path, /./), ...was, ...checkRow(correction, path) };
}

function object(value: unknown, field: string): Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
    ? (value as Fields)
    : refuse('not-an-object', { field });
}

function list<Item>(value: unknown, field: string, check: (item: Fields, path: string) => Item): Item[] {
  if (!Array.isArray(value)) refuse('not-a-list', { field });
  return value.map((item: unknown, index) => check(object(item, `${field}[${index}]`), `${field}[${index}]`));
}

function mapValues<Value>(
  value: unknown,
  field: string,
  check: (item: unknown, path: string) => Value,
): Record<string, Value> {
  return Object.fromEntries(
    Object.entries(object(value, field)).map(([key, item]) => [key, check(item, `${field}.${key}`)]),
  );
}

function text(fields: Fields, name: string, path: string, pattern: RegExp): string {
  const [value, field] = [fields[name], `${path}.${name}`];
  if (typeof value !== 'string') refuse('not-text', { field });
  return pattern.test(value) ? value : refuse('bad-value', { field, value });
}
