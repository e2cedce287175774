import type { VNode } from 'preact';
import { answerTexts } from '../../locales/ui/answer';
import type { PrintedRow } from '../../notation/types';
import { useText } from '../text';

/** Rows set as in the printed table: entry, leader dots, mark. */
export function TableRows({ rows, chosen }: { rows: PrintedRow[]; chosen?: number }): VNode {
  const text = useText(answerTexts);
  return (
    <ol class="table-rows">
      {rows.map((row, index) => (
        <li aria-current={index === chosen ? 'true' : undefined}>
          <span class="table-entry">
            {row.entry}
            {row.confirmed && (
              <sup role="img" aria-label={text.confirmed} title={text.confirmed}>
                ✓
              </sup>
            )}
            {row.doubtful && (
              <sup role="img" aria-label={text.doubtful} title={text.doubtful}>
                ?
              </sup>
            )}
          </span>{' '}
          <span class="notation">{row.mark}</span>
        </li>
      ))}
    </ol>
  );
}
