/** From settings to what the rules use. */
import type { House } from '../notation/house';
import { refuse } from '../text/refusal';
import { classKey } from '../call-number/class-number';
import { DEFAULT_STYLE, type Profile, type Style } from '../notation/style';
import { BUILT_IN_TABLES, type BuiltInTableId } from '../notation/table/built-in';
import { OBSERVED_TABLE } from '../notation/table/names';
import { applyCorrections } from '../notation/table/corrections';
import { buildTable, type Table, type TableSource } from '../notation/table/table';
import { NO_SETTINGS, type Settings } from './settings';

export const PROFILE_TABLE: Record<Profile, BuiltInTableId> = {
  'pucp-2002': 'pucp-1964',
  'malaga-1947': 'malaga-1947-general',
};

// Settings are never changed in place, so a table is built once for each set of them.
const built = new WeakMap<object, WeakMap<object, Map<string, Table>>>();

export function tableSource({ tables }: Settings, id: string): TableSource {
  if (Object.hasOwn(BUILT_IN_TABLES, id)) return BUILT_IN_TABLES[id as BuiltInTableId]();
  return tables.find((table) => table.id === id) ?? refuse('unknown-table', { table: id });
}

export function tableOf(settings: Settings, id: string): Table {
  const byCorrections = built.get(settings.tables) ?? new WeakMap<object, Map<string, Table>>();
  const byId = byCorrections.get(settings.corrections) ?? new Map<string, Table>();
  const table = byId.get(id) ?? buildTable(applyCorrections(tableSource(settings, id), settings.corrections));
  built.set(settings.tables, byCorrections.set(settings.corrections, byId.set(id, table)));
  return table;
}

/** As it was printed or loaded. */
export function uncorrectedTable(settings: Settings, id: string): Table {
  const tables = Object.hasOwn(BUILT_IN_TABLES, id) ? NO_SETTINGS.tables : settings.tables;
  return tableOf({ ...NO_SETTINGS, tables }, id);
}

export const chosenIn = (settings: Settings, catalogue?: string): Partial<Style> => ({
  ...settings.style,
  ...(catalogue ? settings.catalogues[catalogue] : undefined),
});

export function styleOf(settings: Settings, catalogue?: string, profile?: Profile): Style {
  const chosen = chosenIn(settings, catalogue);
  const base = DEFAULT_STYLE[profile ?? chosen.profile ?? 'pucp-2002'];
  const isModern = settings.tables.some(({ id, alphabet }) => id === chosen.table && alphabet === 'modern');
  // As the libraries that it was rebuilt from write their marks.
  const observed = chosen.table === OBSERVED_TABLE.id && ({ keyDigit: false, digraphs: 'CH' } as const);
  return { ...base, ...observed, ...(isModern && { digraphs: 'C' }), ...chosen, profile: base.profile };
}

const houses = new WeakMap<Settings, Map<string, House>>();

export function houseOf(settings: Settings, catalogue?: string, profile?: Profile): House {
  const known = houses.get(settings) ?? new Map<string, House>();
  const key = `${catalogue} ${profile}`;
  const house = known.get(key) ?? buildHouse(settings, catalogue, profile);
  houses.set(settings, known.set(key, house));
  return house;
}

function buildHouse(settings: Settings, catalogue?: string, profile?: Profile): House {
  const style = styleOf(settings, catalogue, profile);
  const id = style.table || PROFILE_TABLE[style.profile];
  return {
    style,
    chosen: chosenIn(settings, catalogue),
    table: () => tableOf(settings, id),
    printedTable: () => tableOf(settings, PROFILE_TABLE[style.profile]),
    literatureTable:
      id === 'malaga-1947-general' && style.profile === 'malaga-1947'
        ? () => tableOf(settings, 'malaga-1947-literature')
        : undefined,
    symbols: settings.symbols,
    surnameMarks: Object.assign(Object.create(null), settings.surnameMarks),
    standsForAuthor: (classNumber) => settings.ownNumbers[classKey(classNumber)],
  };
}
