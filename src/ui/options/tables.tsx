import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { withTable } from '../../api/marks';
import { type LoadedTable, readTable } from '../../api/files';
import { tableOf } from '../../house/house';
import type { Language } from '../../locales/language';
import { optionsTexts } from '../../locales/ui/options';
import { styleTexts } from '../../locales/ui/style';
import { BUILT_IN_TABLES } from '../../notation/table/built-in';
import { LEARNT_TABLE, OBSERVED_TABLE } from '../../notation/table/names';
import type { Refusal } from '../../notation/types';
import { followsLibrary, type Settings } from '../../house/settings';
import { readyFor } from '../../records/sheet/workbook-loader';
import { SelectField } from '../fields';
import { Alert, Card, FileButton } from '../page';
import { useLanguage, useText } from '../text';
import { type Editor, restyled } from './editor';

export function tableOptions(settings: Settings, language: Language): [id: string, name: string][] {
  const builtIn = Object.keys(BUILT_IN_TABLES).map((id) => ({ id, name: tableOf(settings, id).name }));
  return [...builtIn, ...settings.tables].map(({ id, name }) => [id, listedName(id, name, language)]);
}

export function listedName(id: string, name: string, language: Language): string {
  if (id === OBSERVED_TABLE.id) return optionsTexts.observedTable[language];
  return id === LEARNT_TABLE.id ? optionsTexts.learntTable[language] : name;
}

function withoutTable(own: Settings, id: string): Partial<Settings> {
  const unset = (style: Settings['style']): Settings['style'] =>
    Object.fromEntries(Object.entries(style).filter(([name, value]) => name !== 'table' || value !== id));
  return {
    tables: own.tables.filter((table) => table.id !== id),
    style: unset(own.style),
    catalogues: Object.fromEntries(
      Object.entries(own.catalogues).map(([origin, style]) => [origin, unset(style)]),
    ),
  };
}

export function Tables({ editor }: { editor: Editor }): VNode {
  const [text, names, language] = [useText(optionsTexts), useText(styleTexts), useLanguage()];
  const [result, setResult] = useState<LoadedTable | Refusal>();
  const { settings, own, style, catalogue } = editor;

  async function load(file: File): Promise<void> {
    const read = readTable(await readyFor(new Uint8Array(await file.arrayBuffer())), file.name, { language });
    setResult(read);
    if ('table' in read)
      editor.change({
        tables: withTable(own, read.table).tables,
        ...restyled(own, catalogue, { table: read.table.id }),
      });
  }

  // The literature table lacks half the alphabet, so it never serves alone.
  const choices = tableOptions(settings, language).filter(([id]) => id !== 'malaga-1947-literature');
  const loaded = result && 'table' in result ? result : undefined;
  return (
    <Card title={text.table}>
      <p class="muted">{text.tableHelp}</p>
      <div class="row">
        <SelectField
          label={names.table}
          value={style.table}
          options={[['', followsLibrary(editor.style) ? text.shownTable : text.profileTable], ...choices]}
          onChange={(table) => editor.changeStyle({ table })}
        />
        <FileButton label={text.loadTable} accept=".txt,.csv,.tsv,.xlsx" onFile={(file) => void load(file)} />
        {own.tables.some(({ id }) => id === style.table) && (
          <button
            type="button"
            onClick={() => (setResult(undefined), editor.change(withoutTable(own, style.table)))}
          >
            {text.removeTable}
          </button>
        )}
      </div>
      {style.table === OBSERVED_TABLE.id && <p class="muted">{text.observedHelp}</p>}
      <p>
        <a
          href={`/workspace.html?${new URLSearchParams({ view: 'table', ...(catalogue && { catalogue }) })}`}
        >
          {text.seeLearnt}
        </a>
      </p>
      <Alert
        message={result && 'error' in result ? `${result.error.message} ${text.tableKept}` : undefined}
      />
      <p role="status" class="done">
        {loaded &&
          `${text.tableLoaded(loaded.table.name, loaded.table.rows.length)} ${text[loaded.table.alphabet]}`}
      </p>
      {loaded && loaded.problems.length > 0 && (
        <>
          <h3>{text.linesToCheck(loaded.problems.length)}</h3>
          <ul class="list scroll" tabIndex={0} aria-label={text.linesToCheck(loaded.problems.length)}>
            {loaded.problems.map(({ line, text: problem }) => (
              <li>{`${text.line(line)}: ${problem}`}</li>
            ))}
          </ul>
        </>
      )}
    </Card>
  );
}
