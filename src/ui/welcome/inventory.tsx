import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Lesson, lessonOfList } from '../../extension/lessons';
import { listName } from '../../extension/list-check';
import type { Settings } from '../../house/settings';
import { importTexts } from '../../locales/ui/import';
import { welcomeTexts } from '../../locales/ui/welcome';
import { workspaceTexts } from '../../locales/ui/workspace';
import { LessonSentences } from '../lesson';
import { Alert, Card, FileButton } from '../page';
import { useLanguage, useText } from '../text';
import { Client, reloadWorkspaces } from '../workspace/client';
import { itemCount } from '../workspace/import/item-count';
import { ImportPreview } from '../workspace/import/preview';
import { usePreview } from '../workspace/import/use-preview';
import { FirstMark } from './first-mark';

/** Imports her file as the workspace does, and marks a first book by it. */
export function Inventory({ settings }: { settings: Settings }): VNode {
  const [text, imports, workspace] = [useText(welcomeTexts), useText(importTexts), useText(workspaceTexts)];
  const language = useLanguage();
  const [client] = useState(() => new Client());
  const { preview, read, clear } = usePreview(client);
  const [lesson, setLesson] = useState<Lesson>();
  const [copies, setCopies] = useState(0);
  const [{ isBusy, failure }, setStatus] = useState<{ isBusy?: boolean; failure?: string }>({});
  useEffect(() => {
    // A list that cannot be read is simply replaced by this import.
    lessonOfList(settings).then(setLesson, () => undefined);
    return () => client.stop();
  }, []);

  function run(work: () => Promise<void>): void {
    setStatus({ isBusy: true });
    client
      .configure(settings, language)
      .then(work)
      .then(
        () => setStatus({}),
        (error: Error) => setStatus({ failure: error.message }),
      );
  }
  async function commit(): Promise<void> {
    await client.call('commit');
    reloadWorkspaces();
    setCopies(preview?.copies ?? 0);
    setLesson(await lessonOfList(settings));
    clear();
  }

  const list = lesson?.list;
  return (
    <>
      <Card title={text.importIt}>
        <p>{text.importHelp}</p>
        <div class="row">
          <FileButton label={imports.chooseFile} onFile={(file) => run(() => read(file, {}))} />
          <span role="status">{isBusy && workspace.working}</span>
        </div>
        <Alert message={failure} />
        {preview && (
          <ImportPreview
            preview={preview}
            replaces={Boolean(list)}
            onOptions={(options) => run(() => read(undefined, options))}
            onImport={() => isBusy || run(commit)}
          />
        )}
        <div class="imported" aria-live="polite">
          {list && !preview && (
            <>
              <p class="done">{`${listName(list, language)} ${imports.items(itemCount({ items: list.items, copies }, language))}`}</p>
              <LessonSentences lesson={lesson} settings={settings} />
            </>
          )}
        </div>
      </Card>
      {list && (
        <Card title={text.markNewBook}>
          <FirstMark key={list.date} settings={settings} withShelf />
        </Card>
      )}
      <Card title={text.nextStep}>
        <p>
          {list ? text.afterImport(workspace.assign, workspace.audit, workspace.labels) : text.beforeImport}
        </p>
        {list && (
          <>
            <p>
              <a href="/workspace.html#assign">{text.openWorkspace}</a>
            </p>
            <p>{text.forOneBook}</p>
          </>
        )}
      </Card>
    </>
  );
}
