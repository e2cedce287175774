import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { changeSettings } from '../../../extension/settings-store';
import { houseOf } from '../../../house/house';
import { followsLibrary } from '../../../house/settings';
import { tableName } from '../../../locales/notation/table-names';
import { learntTableTexts } from '../../../locales/ui/learnt-table';
import type { Learnt } from '../../../notation/follow/learnt';
import { PRINTED_TABLES } from '../../../notation/table/names';
import { restyled } from '../../options/editor';
import { useLanguage, useText } from '../../text';
import type { Desk } from '../desk';

interface Props {
  desk: Desk;
  learnt: Learnt;
  /** Empty for the imported list, which goes by the general style. */
  catalogue: string;
}

/** Keeps the printed table in spite of the books, and goes back to them. */
export function TableChoice({ desk: { settings, run }, learnt, catalogue }: Props): VNode | null {
  const [text, language] = [useText(learntTableTexts), useLanguage()];
  const [setAside, setSetAside] = useState<string>();
  const { verdict } = learnt;
  const house = houseOf(settings, catalogue);
  const chosen = house.chosen.table;
  if (!followsLibrary(house.style)) return <p class="notice">{text.notFollowed}</p>;

  const choose = (table: string | undefined): void =>
    run(() => changeSettings((own) => ({ ...own, ...restyled(own, catalogue, { table }) })));
  const isOverruling = (id?: string): boolean =>
    Boolean(id && (PRINTED_TABLES.includes(id) || id !== verdict.table?.id));
  const isOverruled = isOverruling(chosen);
  const showsPrinted = verdict.kind !== 'own' && verdict.table?.id === verdict.printed.id;
  const booksKeepToPrinted = showsPrinted && verdict.kind !== 'other' && verdict.mended === 0;
  if (booksKeepToPrinted && !isOverruled) return null;

  // An empty id hides a table that is chosen for all catalogues, or by an administrator.
  const noTable = catalogue && !isOverruling(settings.style.table) ? undefined : '';
  function toggle(): void {
    setSetAside(isOverruled ? undefined : chosen);
    choose(isOverruled ? (setAside ?? noTable) : verdict.printed.id);
  }
  return (
    <div>
      <div role="status">
        {isOverruled && (
          <p class="notice chosen-table">{text.chosenPrevails(tableName(house.table().name, language))}</p>
        )}
      </div>
      <button type="button" onClick={toggle}>
        {isOverruled ? text.followAgain : text.keepPrinted}
      </button>
    </div>
  );
}
