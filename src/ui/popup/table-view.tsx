import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { printedTable, type Settings } from '../../api/marks';
import { popupTexts } from '../../locales/ui/popup';
import type { TableExcerpt } from '../../notation/types';
import { TableRows } from '../answer/table-rows';
import { useText } from '../text';

/** The whole table, a letter at a time. It opens at the row of the answer on screen, if there is one. */
export function TableView({ excerpt, settings }: { excerpt?: TableExcerpt; settings: Settings }): VNode {
  const text = useText(popupTexts);
  const table = useMemo(() => printedTable(settings, excerpt?.tableId), [settings, excerpt?.tableId]);
  const [letter, setLetter] = useState(excerpt?.letter ?? table.letters[0]?.letter);
  const rows = table.letters.find((page) => page.letter === letter)?.rows ?? [];
  const used = excerpt?.rows[excerpt.chosen];

  return (
    <div class="stack">
      <div class="kinds letters" role="radiogroup" aria-label={text.letters}>
        {table.letters.map((page) => (
          <label>
            <input
              type="radio"
              name="letter"
              checked={page.letter === letter}
              onChange={() => setLetter(page.letter)}
            />
            {page.letter}
          </label>
        ))}
      </div>
      <section class="section table-page">
        <div class="spread">
          <h2>{letter}</h2>
          <p class="muted">
            {table.name} · {text.rowCount(rows.length)}
          </p>
        </div>
        <TableRows
          rows={rows}
          chosen={rows.findIndex((row) => row.mark === used?.mark && row.entry === used.entry)}
        />
        {rows.some((row) => row.doubtful) && <p class="muted">{text.doubtfulLegend}</p>}
      </section>
    </div>
  );
}
