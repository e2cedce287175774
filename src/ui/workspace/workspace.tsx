import type { FunctionComponent, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { MOST_LABELS, queueLabels } from '../../extension/label-queue';
import { damageNotice, type LoadedSettings } from '../../extension/settings-store';
import { labelTexts } from '../../locales/ui/labels';
import { workspaceTexts } from '../../locales/ui/workspace';
import { ClassifyView } from '../classify/classify-view';
import { VocabularyView } from '../descriptors/vocabulary-view';
import { Alert, Card, ViewTabs } from '../page';
import { shownViews } from '../shown-views';
import { useLanguage, useText } from '../text';
import { useSettings } from '../use-settings';
import { AssignView } from './assign-view';
import { AuditView } from './audit-view';
import { Client } from './client';
import type { Desk } from './desk';
import { LabelsView } from './labels-view';
import { ListView } from './import/list-view';
import { ShelfView } from './shelf-view';
import { TableView } from './table/table-view';
import { useStoredList } from './use-stored-list';

const VIEWS = ['list', 'audit', 'assign', 'shelf', 'labels', 'table', 'classify', 'vocabulary'] as const;
const NEED_LIST: Partial<Record<ViewName, FunctionComponent<{ desk: Desk }>>> = {
  audit: AuditView,
  assign: AssignView,
  shelf: ShelfView,
};

type ViewName = (typeof VIEWS)[number];

/** `#labels` or `?view=labels`. */
function viewInAddress({ settings }: LoadedSettings): ViewName {
  const asked = location.hash.slice(1) || new URLSearchParams(location.search).get('view');
  return shownViews(VIEWS, settings).find((name) => name === asked) ?? 'list';
}

export function Workspace({ start }: { start: LoadedSettings }): VNode {
  const [text, language] = [useText(workspaceTexts), useLanguage()];
  const [loaded] = useSettings(start);
  const [client, setClient] = useState(() => new Client());
  const [view, setView] = useState(() => viewInAddress(start));
  const [stored, reload] = useStoredList(client);
  const [status, setStatus] = useState<{ busy?: number; share?: number; failure?: string }>({});
  const aborter = useRef(new AbortController());
  const { settings } = loaded;
  const { list } = stored;

  const run: Desk['run'] = (work) => {
    const { signal } = aborter.current;
    const settle = (failure?: string): void =>
      void (
        signal.aborted || setStatus((now) => ({ busy: (now.busy ?? 1) - 1, failure: failure ?? now.failure }))
      );
    setStatus((now) => ({ busy: (now.busy ?? 0) + 1 }));
    work(signal, (share) => setStatus((now) => ({ ...now, share }))).then(
      () => settle(),
      (error: Error) => settle(error.message),
    );
  };

  // The worker hears of a change before any view asks it to work with it.
  const configured = useRef<unknown[]>([]);
  if ([client, settings, language].some((part, at) => part !== configured.current[at])) {
    configured.current = [client, settings, language];
    void client.configure(settings, language);
  }
  useLayoutEffect(() => {
    client.onProgress = (share) => setStatus((now) => ({ ...now, share }));
    run(reload);
  }, [client]);

  function cancel(): void {
    aborter.current.abort();
    aborter.current = new AbortController();
    client.stop();
    setClient(new Client());
    setStatus({});
    setView('list');
  }
  function show(name: ViewName): void {
    history.replaceState(null, '', `#${name}`);
    setStatus(({ busy }) => ({ busy }));
    setView(name);
  }

  const desk: Desk = {
    client,
    settings,
    list,
    hasNoList: stored.is === 'none',
    run,
    reload,
    show,
    printLabels: (labels) =>
      run(async () => {
        if (!(await queueLabels(labels))) throw new Error(labelTexts.tooMany[language](MOST_LABELS));
        show('labels');
      }),
  };
  const View = NEED_LIST[view];
  const hasShape = stored.is !== 'unknown';
  const isOfUse = (name: ViewName): boolean => name === view || !desk.hasNoList || !(name in NEED_LIST);
  return (
    <main class="page stack">
      <div class="tabs-line">
        {hasShape && (
          <ViewTabs
            label={text.views}
            names={shownViews(VIEWS, settings).filter(isOfUse)}
            texts={text}
            current={view}
            onShow={show}
          />
        )}
      </div>
      <div class="busy" role="status">
        {Boolean(status.busy) && (
          <>
            {text.working} <progress aria-label={text.working} value={status.share} />
            <button type="button" onClick={cancel}>
              {text.cancel}
            </button>
          </>
        )}
      </div>
      <Alert message={status.failure ?? damageNotice(loaded, language)} />
      {view === 'list' && hasShape && <ListView key={client} desk={desk} />}
      {view === 'table' && <TableView desk={desk} />}
      {view === 'classify' && (
        <Card title={text.classify}>
          <ClassifyView settings={settings} />
        </Card>
      )}
      {view === 'vocabulary' && <VocabularyView settings={settings} />}
      {view === 'labels' && <LabelsView desk={desk} />}
      {View && list && <View desk={desk} />}
      {View && !list && !status.busy && (
        <p>
          {text.needsList}{' '}
          <button type="button" class="primary" onClick={() => show('list')}>
            {text.toImport}
          </button>
        </p>
      )}
    </main>
  );
}
