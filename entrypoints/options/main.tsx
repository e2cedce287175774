import { render } from 'preact';
import { currentLanguage } from '../../src/extension/language';
import { loadSettings } from '../../src/extension/settings-store';
import { optionsTexts } from '../../src/locales/ui/options';
import { Options } from '../../src/ui/options/options';
import { Page } from '../../src/ui/page';

void Promise.all([currentLanguage(), loadSettings()]).then(([language, settings]) =>
  render(
    <Page language={language} title={optionsTexts.title}>
      <Options start={settings} />
    </Page>,
    document.body,
  ),
);
