import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { listName } from '../../../extension/list-check';
import { followsLibrary } from '../../../house/settings';
import { importTexts } from '../../../locales/ui/import';
import { learntTableTexts } from '../../../locales/ui/learnt-table';
import { verdictSentences } from '../../../locales/verdict';
import type { Learnt } from '../../../notation/follow/learnt';
import { Card, FileButton } from '../../page';
import { useLanguage, useText } from '../../text';
import type { Desk } from '../desk';
import { ExportButtons } from '../exports';
import { ImportPreview } from './preview';
import { itemCount } from './item-count';
import { usePreview } from './use-preview';
import { KohaImport } from './koha-import';

export function ListView({ desk }: { desk: Desk }): VNode {
  const [text, language] = [useText(importTexts), useLanguage()];
  const { preview, read, clear } = usePreview(desk.client);
  const [removing, setRemoving] = useState(false);
  const [learnt, setLearnt] = useState<Learnt>();
  const { seeTable } = useText(learntTableTexts);
  const { client, list, hasNoList, run, reload } = desk;

  /** The verdict is said here this once, and afterwards in its own view. */
  async function imported(): Promise<void> {
    await reload();
    clear();
    setLearnt(followsLibrary(desk.settings.style) ? await client.call('learnt') : undefined);
    scrollTo(0, 0);
  }
  const commit = (): void => run(() => client.call('commit').then(imported));
  const remove = (): void =>
    run(async () => {
      await client.call('remove').then(reload);
      setRemoving(false);
    });

  const isFirstStep = hasNoList && !preview;
  return (
    <>
      <Card title={text.current}>
        <p class="list-name" role="status">
          {list
            ? `${listName(list, language)} ${text.items(itemCount(list, language))}`
            : hasNoList && text.none}
        </p>
        <div aria-live="polite">
          {list && learnt && (
            <p class="verdict">
              {verdictSentences(learnt, language)[0]}{' '}
              <button type="button" class="quiet" onClick={() => desk.show('table')}>
                {seeTable}
              </button>
            </p>
          )}
        </div>
        {!hasNoList && (
          <fieldset class="spread wrapping" disabled={!list}>
            <div class="row">
              <button
                type="button"
                class={preview ? undefined : 'primary'}
                onClick={() => desk.show('audit')}
              >
                {text.toAudit}
              </button>
              <button type="button" onClick={() => desk.show('assign')}>
                {text.toAssign}
              </button>
            </div>
            <div class="row">
              <ExportButtons desk={desk} look="quiet" />
              <button
                type="button"
                class="quiet"
                onClick={removing ? remove : () => setRemoving(true)}
                onBlur={() => setRemoving(false)}
              >
                {removing ? text.reallyRemove : text.remove}
              </button>
            </div>
          </fieldset>
        )}
      </Card>
      <Card title={text.fromFile}>
        <p class="muted">{text.fileHelp}</p>
        <div class={isFirstStep ? 'row first-step' : 'row'}>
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
      <KohaImport desk={desk} onImported={imported} />
    </>
  );
}
