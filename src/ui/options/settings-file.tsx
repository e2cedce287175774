import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { NO_SETTINGS, type Settings, writeSettingsFile } from '../../api/marks';
import { readSettings } from '../../api/files';
import { optionsTexts } from '../../locales/ui/options';
import { Alert, Card, download, FileButton } from '../page';
import { useLanguage, useText } from '../text';
import type { Editor } from './editor';

export function SettingsFile({ editor, presets }: { editor: Editor; presets: Settings }): VNode {
  const [text, language] = [useText(optionsTexts), useLanguage()];
  const [refusal, setRefusal] = useState<string>();
  const [replaced, setReplaced] = useState<Settings>();

  async function load(file: File): Promise<void> {
    const read = readSettings(new Uint8Array(await file.arrayBuffer()), { language });
    setRefusal('error' in read ? `${read.error.message} ${text.settingsKept}` : undefined);
    setReplaced('error' in read ? undefined : editor.own);
    if (!('error' in read)) editor.change(read);
  }

  return (
    <Card title={text.file}>
      <p class="muted">{presets === NO_SETTINGS ? text.fileHelp : `${text.fileHelp} ${text.preset}`}</p>
      <div class="row">
        <button
          type="button"
          onClick={() =>
            download('malaga-ajustes.json', writeSettingsFile(editor.settings), 'application/json')
          }
        >
          {text.export}
        </button>
        <FileButton label={text.import} accept=".json" onFile={(file) => void load(file)} />
        <span role="status" class="done">
          {replaced && text.imported}
        </span>
        {replaced && (
          <button
            type="button"
            class="quiet"
            onClick={() => (editor.change(replaced), setReplaced(undefined))}
          >
            {text.undo}
          </button>
        )}
      </div>
      <Alert message={refusal} />
    </Card>
  );
}
