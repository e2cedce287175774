/** What was learnt, written down as settings. What a person has set stays. */
import { layoutOf } from '../../notation/follow/habits';
import type { Learnt } from '../../notation/follow/learnt';
import { DEFAULT_STYLE, type Style } from '../../notation/style';
import { LEARNT_TABLE } from '../../notation/table/names';
import type { TableSource } from '../../notation/table/table';
import { followedHouse } from '../follow';
import { houseOf } from '../house';
import { type Settings, withTable } from '../settings';

/** With the count of each row's witnesses, but none of their books. */
function asLoaded({ alphabet, rows }: TableSource): TableSource {
  const kept = rows.map(({ entry, number, only, witnesses, inherited, against }) => ({
    entry,
    number,
    only,
    witnesses,
    inherited,
    against,
  }));
  return { ...LEARNT_TABLE, alphabet, rows: JSON.parse(JSON.stringify(kept)) as TableSource['rows'] };
}

export function settingsFrom(learnt: Learnt, settings: Settings): Settings {
  const { verdict, table, habits, layout } = learnt;
  const house = followedHouse(learnt, settings);
  const { library, style: followed } = house;
  const shown: Partial<Style> = {
    digraphs: followed.digraphs,
    ...(library?.verdict && habits),
    ...layoutOf(layout),
  };
  const printed = DEFAULT_STYLE[followed.profile];
  // A loaded table in the modern alphabet has another default for Ch, so that is always stated with one.
  const isTold = (name: string, value: unknown): boolean =>
    name === 'profile' ||
    (name === 'digraphs' && table?.alphabet === 'modern') ||
    printed[name as keyof Style] !== value;
  const style = Object.fromEntries(Object.entries(shown).filter(([name, value]) => isTold(name, value)));
  const styled = { ...settings, style: { ...style, ...settings.style } };
  if (!table || house.table() === houseOf(settings).table()) return styled;
  if (table.id === LEARNT_TABLE.id || verdict.mended > 0) return withTable(styled, asLoaded(table));
  return table.id === verdict.printed.id
    ? styled
    : { ...styled, style: { ...styled.style, table: table.id } };
}
