import { render } from 'preact';
import { currentLanguage } from '../../src/extension/language';
import { loadSettings } from '../../src/extension/settings-store';
import { workspaceTexts } from '../../src/locales/ui/workspace';
import { Workspace } from '../../src/ui/workspace/workspace';
import { Page } from '../../src/ui/page';

void Promise.all([currentLanguage(), loadSettings()]).then(([language, settings]) =>
  render(
    <Page language={language} title={workspaceTexts.title}>
      <Workspace start={settings} />
    </Page>,
    document.body,
  ),
);
