import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { answering } from '../../api/marks';
import { listName } from '../../extension/list-check';
import { importTexts } from '../../locales/ui/import';
import type { ImportOptions } from '../../records/catalogue/catalogue';
import { checkSize } from '../../records/catalogue/read';
import { Card, FileButton } from '../page';
import { useLanguage, useText } from '../text';
import type { Desk } from './desk';
import { ExportButtons } from './exports';
import { ImportPreview } from './import-preview';
import type { Preview } from './jobs/list';
import { KohaImport } from './koha-import';

export function ListView({ desk }: { desk: Desk }): VNode {
  const [text, language] = [useText(importTexts), useLanguage()];
  const [preview, setPreview] = useState<Preview & { name: string }>();
  const [removing, setRemoving] = useState(false);
  const { client, list, run, reload } = desk;

  async function read(file: File | undefined, options: ImportOptions): Promise<void> {
    if (file) setPreview(undefined);
    const refusal = answering({ language }, () => checkSize(file?.size ?? 0));
    if (refusal) throw new Error(refusal.error.message);
    setPreview({ ...(await client.call('preview', file, options)), name: file?.name ?? preview?.name ?? '' });
  }
  const change = (job: 'commit' | 'remove', done: () => void) => (): void =>
    run(() => client.call(job).then(reload).then(done));
  const commit = change('commit', () => setPreview(undefined));
  const remove = change('remove', () => setRemoving(false));

  return (
    <>
      <Card title={text.current}>
        <p role="status">
          {list
            ? `${listName(list, language)} ${text.items(list.items.toLocaleString(language))}`
            : desk.isLoaded && text.none}
        </p>
        {(list || removing) && (
          <div class="row">
            <ExportButtons desk={desk} />
            <button
              type="button"
              onClick={removing ? remove : () => setRemoving(true)}
              onBlur={() => setRemoving(false)}
            >
              {removing ? text.reallyRemove : text.remove}
            </button>
          </div>
        )}
      </Card>
      <Card title={text.fromFile}>
        <p class="muted">{text.fileHelp}</p>
        <div class="row">
          <FileButton label={text.chooseFile} onFile={(file) => run(() => read(file, {}))} />
        </div>
        {preview && (
          <ImportPreview
            preview={preview}
            replaces={Boolean(list)}
            onOptions={(options) => run(() => read(undefined, options))}
            onImport={commit}
          />
        )}
      </Card>
      <KohaImport run={run} onFile={(file) => read(file, {})} />
    </>
  );
}
