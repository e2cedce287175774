import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { printedTable, type PrintedRow } from '../../api/marks';
import { optionsTexts } from '../../locales/ui/options';
import { checkCorrection, type Correction, type CorrectionProblem } from '../../notation/table/corrections';
import { houseOf, tableSource } from '../../house/house';
import { SelectField, TextField } from '../fields';
import { Alert, Card } from '../page';
import { useLanguage, useText } from '../text';
import type { Editor } from './editor';
import { RemovableList } from './lists';
import { listedName, tableOptions } from './tables';

const LOST_ROW = -1;

/** Confirms or corrects one row against the library's printed copy. */
export function RowCheck({ editor: { settings, own, change, catalogue } }: { editor: Editor }): VNode {
  const [text, language] = [useText(optionsTexts), useLanguage()];
  const tables = tableOptions(settings, language);
  const [place, setPlace] = useState({ table: '', letter: 'A', row: 0 });
  const [typed, setTyped] = useState<{ entry?: string; number?: string }>({});
  const [problem, setProblem] = useState<CorrectionProblem>();

  const inUse = houseOf(settings, catalogue).style.table;
  const id = [place.table, inUse].find((wanted) => tables.some(([known]) => known === wanted));
  const table = printedTable(settings, id);
  const rows = (table.letters.find(({ letter }) => letter === place.letter) ?? table.letters[0])?.rows ?? [];
  const row: PrintedRow | undefined = rows[place.row];
  const { entry = row?.entry ?? '', number = row?.number ?? '' } = typed;
  const move = (to: Partial<typeof place>): void => {
    setPlace({ ...place, ...to });
    setTyped({});
    setProblem(undefined);
  };

  function save(event: Event): void {
    event.preventDefault();
    const was = row?.confirmed ? row.confirmed.was : row && { entry: row.entry, number: row.number };
    const replaced = (other: Correction): boolean =>
      other.table === table.id && other.entry === row?.entry && other.number === row.number;
    const others = own.corrections.filter((other) => !replaced(other));
    const correction = { table: table.id, ...(was && { was }), entry: entry.trim(), number: number.trim() };
    const found = checkCorrection(tableSource(settings, table.id), others, correction);
    setProblem(found);
    if (!found) change({ corrections: [...others, correction] });
  }

  const describe = ({ table: tableId, was, entry: now, number: nowNumber }: Correction): string => {
    const [before, after] = [was && `${was.entry} ${was.number}`, `${now} ${nowNumber}`];
    const what =
      before === after ? text.confirmed(after) : before ? `${before} → ${after}` : text.added(after);
    return `${tables.find(([known]) => known === tableId)?.[1] ?? listedName(tableId, tableId, language)}: ${what}`;
  };
  const rowName = ({ entry: name, mark, doubtful, confirmed }: PrintedRow): string =>
    `${name} ${mark}${confirmed ? ' ✓' : doubtful ? ` (${text.doubtful})` : ''}`;

  return (
    <Card title={text.rowCheck}>
      <p class="muted">{text.rowCheckHelp}</p>
      <div class="row">
        <SelectField
          label={text.tableToCheck}
          value={table.id}
          options={tables}
          onChange={(chosen) => move({ table: chosen, letter: 'A', row: 0 })}
        />
        <SelectField
          label={text.letter}
          value={place.letter}
          options={table.letters.map(({ letter }) => [letter, letter] as const)}
          onChange={(letter) => move({ letter, row: 0 })}
        />
        <SelectField
          label={text.row}
          value={place.row}
          options={[...rows.map((one, index) => [index, rowName(one)] as const), [LOST_ROW, text.lostRow]]}
          onChange={(index) => move({ row: index })}
        />
      </div>
      <form class="row" onSubmit={save}>
        <TextField
          label={text.printedEntry}
          value={entry}
          onChange={(value) => setTyped({ ...typed, entry: value })}
        />
        <TextField
          label={text.printedNumber}
          value={number}
          onChange={(value) => setTyped({ ...typed, number: value })}
        />
        <button>{entry === row?.entry && number === row.number ? text.confirmRow : text.correctRow}</button>
      </form>
      <Alert message={problem && text[problem]} />
      <RemovableList
        items={own.corrections}
        describe={describe}
        onChange={(corrections) => change({ corrections })}
      />
    </Card>
  );
}
