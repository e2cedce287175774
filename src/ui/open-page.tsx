import { type FunctionComponent, render } from 'preact';
import { currentLanguage } from '../extension/language';
import { type LoadedSettings, loadSettings } from '../extension/settings-store';
import type { Language } from '../locales/language';
import { Page } from './page';

export async function openPage(
  title: Record<Language, string>,
  Content: FunctionComponent<{ start: LoadedSettings }>,
): Promise<void> {
  const [language, settings] = await Promise.all([currentLanguage(), loadSettings()]);
  render(
    <Page language={language} title={title}>
      <Content start={settings} />
    </Page>,
    document.body,
  );
  // So that the list is not dropped when the disk fills up. Only a page may ask.
  navigator.storage.persist().catch(console.warn);
}
