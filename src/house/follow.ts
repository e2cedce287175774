/** What a person has set outranks what was learnt, which outranks the printed code. */
import type { Learnt } from '../notation/follow/learnt';
import type { House } from '../notation/house';
import { DEFAULT_STYLE } from '../notation/style';
import { LEARNT_TABLE, PRINTED_TABLES } from '../notation/table/names';
import { applyCorrections } from '../notation/table/corrections';
import { buildTable, type Table } from '../notation/table/table';
import { remembered } from '../text/collections';
import { houseOf } from './house';
import type { Settings } from './settings';

const WELL = 0.75;

const followed = remembered((learnt: Learnt) =>
  remembered((settings: Settings) => remembered((house: House) => withLearnt(house, learnt, settings))),
);

/** The house of a library that is followed. */
export function followedHouse(
  learnt: Learnt,
  settings: Settings,
  catalogue?: string,
  profile?: House['style']['profile'],
): House {
  const { chosen } = houseOf(settings, catalogue);
  return followed(learnt)(settings)(
    houseOf(settings, catalogue, profile ?? chosen.profile ?? learnt.habits.profile),
  );
}

function withLearnt(house: House, learnt: Learnt, settings: Settings): House {
  const { chosen } = house;
  const { layout, nameOrder, verdict, habits, table: source } = learnt;
  const { profile } = house.style;
  // Her own table is mended where her books steadily differ; a printed one that she has picked stays as printed.
  const isHers = !chosen.table || (chosen.table === verdict.table?.id && verdict.kind !== 'other');
  if (!isHers || (PRINTED_TABLES.includes(chosen.table ?? '') && verdict.share < WELL))
    return { ...house, library: { layout, nameOrder } };

  const isOtherCodes =
    source?.id !== LEARNT_TABLE.id &&
    verdict.table?.id === verdict.printed.id &&
    verdict.printed.id !== house.table().id;
  const staysAsItIs = !source || isOtherCodes || PRINTED_TABLES.includes(chosen.table ?? '');
  let table: Table | undefined;
  return {
    ...house,
    style: {
      ...DEFAULT_STYLE[profile],
      ...(staysAsItIs ? house.style : modernStyle(source.alphabet)),
      ...habits,
      ...chosen,
      profile,
    },
    table: staysAsItIs
      ? house.table
      : () => (table ??= buildTable(applyCorrections(source, settings.corrections))),
    literatureTable: staysAsItIs ? house.literatureTable : undefined,
    library: { layout, nameOrder, verdict },
  };
}

/** The libraries that file Ch inside C still write it, unless their books show otherwise. */
const modernStyle = (alphabet: Table['alphabet']): Partial<House['style']> =>
  alphabet === 'modern' ? { digraphs: 'CH' } : {};
