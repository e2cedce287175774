import { render } from 'preact';
import { currentLanguage } from '../../src/extension/language';
import { loadSettings } from '../../src/extension/settings-store';
import { welcomeTexts } from '../../src/locales/ui/welcome';
import { Welcome } from '../../src/ui/welcome/welcome';
import { Page } from '../../src/ui/page';

void Promise.all([currentLanguage(), loadSettings()]).then(([language, settings]) =>
  render(
    <Page language={language} title={welcomeTexts.title}>
      <Welcome start={settings} />
    </Page>,
    document.body,
  ),
);
