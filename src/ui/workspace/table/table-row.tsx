import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { isThin, withCorrection, withoutCorrection } from '../../../collection/learnt-table';
import { changeSettings } from '../../../extension/settings-store';
import { learntTableTexts } from '../../../locales/ui/learnt-table';
import { optionsTexts } from '../../../locales/ui/options';
import type { CorrectionProblem } from '../../../notation/table/corrections';
import { type Row, rowMark, type TableSource } from '../../../notation/table/table';
import type { ShelfItem } from '../../../shelf/book';
import { BookName } from '../../answer';
import { TextField } from '../../fields';
import { Alert } from '../../page';
import { useText } from '../../text';
import type { Desk } from '../desk';

interface Props {
  desk: Desk;
  source: TableSource;
  row: Row;
}

export function TableRow({ desk, source, row }: Props): VNode {
  const text = useText(learntTableTexts);
  const [isEditing, setEditing] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const name = `${row.entry} ${rowMark(row)}`;
  const rival = row.evidence?.rival;

  function close(): void {
    setEditing(false);
    opener.current?.focus();
  }
  function undo(): void {
    close();
    desk.run(() =>
      changeSettings((own) => ({ ...own, corrections: withoutCorrection(own.corrections, source, row) })),
    );
  }
  return (
    <>
      <tr class={isThin(row) ? 'thin' : undefined}>
        <th scope="row">
          {row.entry} {row.only && <small class="muted">{text.only}</small>}
        </th>
        <td class="notation">{rowMark(row)}</td>
        <td>
          <Support row={row} />
        </td>
        <td class="row-books">
          {row.evidence?.books.map((book) => (
            <Book book={book} />
          ))}
          {rival && <Book book={rival.book} lead={text.against} />}
        </td>
        <td class="row-actions">
          <button
            ref={opener}
            type="button"
            class="quiet"
            aria-label={`${text.correct}: ${name}`}
            aria-expanded={isEditing}
            onClick={() => setEditing(!isEditing)}
          >
            {text.correct}
          </button>
          {row.confirmed && (
            <button type="button" class="quiet" aria-label={`${text.undo}: ${name}`} onClick={undo}>
              {text.undo}
            </button>
          )}
        </td>
      </tr>
      {isEditing && (
        <tr class="row-editor">
          <td colSpan={5}>
            <RowEditor desk={desk} source={source} row={row} onClose={close} />
          </td>
        </tr>
      )}
    </>
  );
}

function Support({ row }: { row: Row }): VNode {
  const text = useText(learntTableTexts);
  const { evidence, witnesses = evidence?.authors ?? 0, inherited, mends, confirmed } = row;
  const markOf = (number: string): string => rowMark({ ...row, number });
  const was = confirmed?.was;
  if (was && (was.entry !== row.entry || was.number !== row.number))
    return <span class="done">{text.corrected(`${was.entry} ${markOf(was.number)}`)}</span>;
  const details = [
    inherited && text.inherited(inherited),
    evidence?.rival && text.rival(evidence.rival.authors, markOf(evidence.rival.number)),
    mends && text.mends(markOf(mends)),
  ].filter(Boolean);
  return (
    <>
      {text.authors(witnesses)} {isThin(row) && <b class="thin-tag">{text.thin}</b>}
      {confirmed && <small class="done">{text.confirmed}</small>}
      {details.length > 0 && <small class="muted">{details.join('; ')}</small>}
    </>
  );
}

function Book({ book, lead }: { book: ShelfItem; lead?: string }): VNode {
  return (
    <div class={lead && 'muted'}>
      {lead} <span class="notation">{book.callNumber}</span> <BookName book={book} />
    </div>
  );
}

function RowEditor({ desk, source, row, onClose }: Props & { onClose: () => void }): VNode {
  const [text, problems] = [useText(learntTableTexts), useText(optionsTexts)];
  const [typed, setTyped] = useState({ entry: row.entry, number: row.number });
  const [problem, setProblem] = useState<CorrectionProblem>();
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    const number = form.current?.querySelectorAll('input')[1];
    number?.focus();
    number?.select();
  }, []);

  function save(event: Event): void {
    event.preventDefault();
    const checked = withCorrection(desk.settings.corrections, source, row, typed);
    if (typeof checked === 'string') return setProblem(checked);
    onClose();
    desk.run(() =>
      changeSettings((own) => ({
        ...own,
        corrections: [...withoutCorrection(own.corrections, source, row), ...checked.slice(-1)],
      })),
    );
  }
  return (
    <form ref={form} class="row" onSubmit={save} onKeyDown={({ key }) => key === 'Escape' && onClose()}>
      <TextField label={text.entry} value={typed.entry} onChange={(entry) => setTyped({ ...typed, entry })} />
      <TextField
        label={text.number}
        value={typed.number}
        onChange={(number) => setTyped({ ...typed, number })}
      />
      <button class="primary">{text.save}</button>
      <button type="button" onClick={onClose}>
        {text.cancel}
      </button>
      <Alert message={problem && problems[problem]} />
    </form>
  );
}
