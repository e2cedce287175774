import type { ListedSymbol } from '../notation/house';
import type { Style } from '../notation/style';
import type { Correction } from '../notation/table/corrections';
import type { TableSource } from '../notation/table/table';

/** CSS selectors of the fields that the user pointed at. */
export interface PickedFields {
  callNumber: string;
  author?: string;
  title?: string;
  class?: string;
}

export interface Site {
  fields?: PickedFields;
}

/** All that a library has set. A style holds only its departures from the profile's rules. */
export interface Settings {
  style: Partial<Style>;
  /** Further departures for one catalogue, by its origin (`https://koha.example.edu`). */
  catalogues: Record<string, Partial<Style>>;
  tables: TableSource[];
  corrections: Correction[];
  symbols: ListedSymbol[];
  /** By class, in the form that `classKey` gives: whether it already stands for an author. */
  ownNumbers: Record<string, boolean>;
  surnameMarks: Record<string, string>;
  /** By origin, the sites beyond Koha and Alma where Málaga is turned on. */
  sites: Record<string, Site>;
}

export const NO_SETTINGS: Settings = {
  style: {},
  catalogues: {},
  tables: [],
  corrections: [],
  symbols: [],
  ownNumbers: {},
  surnameMarks: {},
  sites: {},
};

/** In the extension, which follows unless it is told not to. The package follows only when asked. */
export const followsLibrary = (style?: Partial<Style>): boolean => style?.follow ?? true;

/** The user's settings over an administrator's presets. */
export function overlay(presets: Settings, own: Settings): Settings {
  const origins = Object.keys({ ...presets.catalogues, ...own.catalogues });
  return {
    style: { ...presets.style, ...own.style },
    catalogues: Object.fromEntries(
      origins.map((origin) => [origin, { ...presets.catalogues[origin], ...own.catalogues[origin] }]),
    ),
    tables: [
      ...presets.tables.filter(({ id }) => !own.tables.some((table) => table.id === id)),
      ...own.tables,
    ],
    corrections: [...presets.corrections, ...own.corrections],
    sites: { ...presets.sites, ...own.sites },
    surnameMarks: { ...presets.surnameMarks, ...own.surnameMarks },
    symbols: [...own.symbols, ...presets.symbols],
    ownNumbers: { ...presets.ownNumbers, ...own.ownNumbers },
  };
}

/** The settings with this table added, or replaced, and in use. */
export function withTable(settings: Settings, table: TableSource): Settings {
  return {
    ...settings,
    tables: [...settings.tables.filter(({ id }) => id !== table.id), table],
    style: { ...settings.style, table: table.id },
  };
}
