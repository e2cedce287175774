import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { RowProblem } from '../../api/catalogue';
import { columnTexts, importTexts } from '../../locales/ui/import';
import {
  COLUMN_ROLES,
  type ColumnRole,
  type Columns,
  type FirstRows,
  type ImportOptions,
  type SheetLayout,
} from '../../records/catalogue/catalogue';
import { type Encoding, ENCODINGS, isUtf16 } from '../../records/decode';
import { CheckField, SelectField } from '../fields';
import { useLanguage, useText } from '../text';
import type { Preview } from './jobs/list';

interface Props {
  preview: Preview & { name: string };
  replaces: boolean;
  onOptions: (options: ImportOptions) => void;
  onImport: () => void;
}

const MOST_PROBLEMS = 200;
const MOST_COLUMNS = 60;

export function ImportPreview({ preview, replaces, onOptions, onImport }: Props): VNode {
  const [text, language] = [useText(importTexts), useLanguage()];
  const { items, copies, problems, sheets, options } = preview;
  const doubts = problems.filter(({ row }) => row === 0);
  const summary = [
    sheets && text.sheetsRead(options.sheets?.length ?? 0, sheets.length),
    copies > items && text.counted(copies.toLocaleString(language)),
    preview.convertedFrom && text.savedAsXlsx,
  ].filter(Boolean);
  return (
    <>
      <h3 aria-live="polite">{text.found(preview.name, items.toLocaleString(language))}</h3>
      {summary.length > 0 && <p class="muted">{summary.join(' ')}</p>}
      {doubts.length > 0 && (
        <div class="notice" role="status">
          {doubts.map((doubt) => (
            <p>{doubt.text}</p>
          ))}
        </div>
      )}
      {preview.firstRows ? (
        <SheetPreview preview={preview} onOptions={onOptions} />
      ) : (
        <RecordPreview preview={preview} onOptions={onOptions} />
      )}
      <RowProblems problems={problems.filter(({ row }) => row > 0)} />
      <div>
        <button type="button" class="primary" onClick={onImport}>
          {replaces ? text.replace : text.import}
        </button>
      </div>
    </>
  );
}

type PartProps = Pick<Props, 'preview' | 'onOptions'>;

function SheetPreview({ preview: { options, sheets, firstRows = [] }, onOptions }: PartProps): VNode {
  const text = useText(importTexts);
  const [chosen, choose] = useState<string>();
  const { encoding, separator, sheets: read = [] } = options;
  const layoutOf = (name: string | undefined): SheetLayout | undefined =>
    read.find((one) => one.name === name);
  const shown = sheets?.find(({ name }) => name === chosen) ?? sheets?.find(({ name }) => layoutOf(name));
  const layout = shown ? layoutOf(shown.name) : options;
  const rows = shown?.firstRows ?? firstRows;

  const headerOf = (name: string): string | undefined =>
    sheets
      ?.find((one) => one.name === name)
      ?.firstRows.find(({ row }) => row === layoutOf(name)?.headerRow)
      ?.cells.join()
      .replace(/,+$/, '');
  /** New columns hold for every sheet with the same header. */
  function setLayout(changed: SheetLayout): void {
    if (!shown) return onOptions({ encoding, separator, ...changed });
    const header = changed.columns && headerOf(shown.name);
    const withChange = read.map((one) => {
      if (one.name === shown.name) return { name: one.name, ...changed };
      return header && headerOf(one.name) === header ? { ...one, columns: changed.columns } : one;
    });
    onOptions({ encoding, sheets: withChange });
  }
  function setRead(name: string, isRead: boolean): void {
    choose(name);
    onOptions({ encoding, sheets: isRead ? [...read, { name }] : read.filter((one) => one.name !== name) });
  }
  const separators = [[';', text.semicolon], [',', text.comma], ['\t', text.tab], ['|', text.bar]] as const; // prettier-ignore

  return (
    <>
      <div class="row">
        {sheets && (
          <SelectField
            label={text.sheet}
            value={shown?.name}
            options={sheets.map(({ name }) => [name, layoutOf(name) ? name : text.leftOut(name)] as const)}
            onChange={choose}
          />
        )}
        {encoding && (
          <SelectField
            label={text.encoding}
            value={encoding}
            options={ENCODINGS.map((name) => [name, name] as const)}
            onChange={(other) => onOptions({ encoding: other, separator })}
          />
        )}
        {separator && (
          <SelectField
            label={text.separator}
            value={separator}
            options={separators}
            onChange={(other) => onOptions({ encoding, separator: other })}
          />
        )}
        {layout && (
          <SelectField
            label={text.headerRow}
            value={layout.headerRow ?? 0}
            options={[[0, text.noHeader], ...rows.map(({ row }) => [row, String(row)] as const)]}
            onChange={(headerRow) => setLayout({ headerRow })}
          />
        )}
        {shown && (!layout || read.length > 1) && (
          <CheckField
            label={text.readSheet}
            value={Boolean(layout)}
            onChange={(isRead) => setRead(shown.name, isRead)}
          />
        )}
      </div>
      <Cells
        rows={rows}
        layout={layout}
        onColumns={(columns) => setLayout({ headerRow: layout?.headerRow, columns })}
      />
    </>
  );
}

interface CellsProps {
  rows: FirstRows;
  /** Absent if the sheet is not read. */
  layout?: SheetLayout;
  onColumns: (columns: Columns) => void;
}

function Cells({ rows, layout, onColumns }: CellsProps): VNode {
  const [text, roles] = [useText(importTexts), useText(columnTexts)];
  const { headerRow = Infinity, columns = {} } = layout ?? {};
  const indices = Array.from({ length: MOST_COLUMNS }, (_, column) => column).filter((column) =>
    rows.some(({ cells }) => cells[column]),
  );
  function setRole(column: number, role: ColumnRole | ''): void {
    const others = Object.entries(columns).filter(([other, at]) => at !== column && other !== role);
    onColumns(Object.fromEntries(role ? [...others, [role, column]] : others));
  }
  return (
    <div class="preview" tabIndex={0} role="region" aria-label={text.preview}>
      <table>
        {layout && (
          <thead>
            <tr>
              {indices.map((column) => (
                <th>
                  <SelectField<ColumnRole | ''>
                    label={text.column(column + 1)}
                    value={COLUMN_ROLES.find((role) => columns[role] === column) ?? ''}
                    options={[['', text.unused], ...COLUMN_ROLES.map((role) => [role, roles[role]] as const)]}
                    onChange={(role) => setRole(column, role)}
                  />
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map(({ row, cells }) => (
            <tr class={row <= headerRow ? 'muted' : undefined}>
              {indices.map((column) => (
                <td>{cells[column]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function RecordPreview({ preview: { first, options }, onOptions }: PartProps): VNode {
  const [text, roles] = [useText(importTexts), useText(columnTexts)];
  const encodings = ENCODINGS.filter((name) => !isUtf16(name)).map((name) => [name, name] as const);
  return (
    <>
      <div class="row">
        <SelectField<Encoding | ''>
          label={text.encoding}
          value={options.encoding ?? ''}
          options={[['', text.guessed], ...encodings]}
          onChange={(encoding) => onOptions(encoding ? { encoding } : {})}
        />
      </div>
      <div class="preview" tabIndex={0} role="region" aria-label={text.preview}>
        <table>
          <thead>
            <tr>
              {[roles.callNumber, roles.author, roles.title].map((name) => (
                <th>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {first.map(({ callNumber, author, title }) => (
              <tr>
                {[callNumber, author, title].map((cell) => (
                  <td>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

function RowProblems({ problems }: { problems: RowProblem[] }): VNode | null {
  const text = useText(importTexts);
  return problems.length === 0 ? null : (
    <ul class="notice scroll" tabIndex={0} aria-label={text.problems(problems.length)}>
      <li>
        <b>{text.problems(problems.length)}</b>
      </li>
      {problems.slice(0, MOST_PROBLEMS).map((problem) => (
        <li>{problem.text}</li>
      ))}
    </ul>
  );
}
