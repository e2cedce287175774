import type { Style } from '../../notation/style';
import type { Settings } from '../../house/settings';

/** What each section of the options page reads and changes. */
export interface Editor {
  /** In force, presets included. */
  settings: Settings;
  /** The user's own part of them. */
  own: Settings;
  change(part: Partial<Settings>): void;
  /** The catalogue whose style is being edited; empty for all of them. */
  catalogue: string;
  style: Style;
  /** The part of it that a person has set, which outranks the library's books. */
  chosen: Partial<Style>;
  /** An undefined value goes back to what is inherited. */
  changeStyle(part: Partial<Style>): void;
}

export function restyled(own: Settings, catalogue: string, part: Partial<Style>): Partial<Settings> {
  const merged = { ...(catalogue ? own.catalogues[catalogue] : own.style), ...part };
  const style = Object.fromEntries(Object.entries(merged).filter(([, value]) => value !== undefined));
  return catalogue ? { catalogues: { ...own.catalogues, [catalogue]: style } } : { style };
}
