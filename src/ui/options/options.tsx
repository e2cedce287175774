import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { damageNotice, type LoadedSettings, saveSettings } from '../../extension/settings-store';
import { houseOf } from '../../house/house';
import { overlay, type Settings } from '../../house/settings';
import { BackupCard } from '../backup/backup-card';
import { Alert, SaveFailure } from '../page';
import { useLanguage } from '../text';
import { useSettings } from '../use-settings';
import { CatalogueScope } from './catalogue-scope';
import { type Editor, restyled } from './editor';
import { Examples } from './examples';
import { OwnClasses, Surnames, Symbols } from './lists';
import { RowCheck } from './row-check';
import { SettingsFile } from './settings-file';
import { StyleSections } from './style-sections';
import { Tables } from './tables';

export function Options({ start }: { start: LoadedSettings }): VNode {
  const language = useLanguage();
  const [loaded, setLoaded] = useSettings(start);
  const [catalogue, setCatalogue] = useState('');
  const [failure, setFailure] = useState<Error>();
  const { settings, own, presets } = loaded;

  function change(part: Partial<Settings>): void {
    const next = { ...own, ...part };
    setLoaded({ own: next, presets, settings: overlay(presets, next) });
    saveSettings(next).then(
      () => setFailure(undefined),
      (error: Error) => {
        setLoaded(loaded);
        setFailure(error);
      },
    );
  }
  const { style, chosen } = houseOf(settings, catalogue);
  const editor: Editor = {
    settings,
    own,
    change,
    catalogue,
    style,
    chosen,
    changeStyle: (part) => change(restyled(own, catalogue, part)),
  };

  return (
    <main class="page with-aside">
      <div class="stack">
        <Alert message={damageNotice(loaded, language)} />
        <SaveFailure failure={failure} />
        <CatalogueScope editor={editor} onChoose={setCatalogue} />
        <StyleSections editor={editor} />
        <Tables editor={editor} />
        <RowCheck editor={editor} />
        <Symbols editor={editor} />
        <Surnames editor={editor} />
        <OwnClasses editor={editor} />
        <SettingsFile editor={editor} presets={presets} />
        <BackupCard />
      </div>
      <aside>
        <Examples editor={editor} />
      </aside>
    </main>
  );
}
