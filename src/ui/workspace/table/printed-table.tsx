import type { VNode } from 'preact';
import { isThin, type TablePage } from '../../../collection/learnt-table';
import { learntTableTexts } from '../../../locales/ui/learnt-table';
import { rowMark } from '../../../notation/table/table';
import { useLanguage, useText } from '../../text';

interface Props {
  title: string;
  description: string;
  pages: TablePage[];
}

/** Seen only on paper, where it takes the place of the page. */
export function PrintedTable({ title, description, pages }: Props): VNode {
  const [text, language] = [useText(learntTableTexts), useLanguage()];
  return (
    <article class="printed-table">
      <h1>{title}</h1>
      <p>
        {description} {new Date().toLocaleDateString(language, { dateStyle: 'long' })}.
      </p>
      <p>{text.legend}</p>
      <p>{text.signs}</p>
      <div class="printed-columns">
        {pages.map(({ letter, rows }) => (
          <>
            <h2>{letter}</h2>
            {rows.map((row) => (
              <div class="printed-row">
                <span>
                  {row.entry}
                  {row.only && '*'}
                  {row.confirmed ? ' ✓' : (isThin(row) || row.doubt) && ' ?'}
                </span>
                <span class="notation">{rowMark(row)}</span>
              </div>
            ))}
          </>
        ))}
      </div>
    </article>
  );
}
