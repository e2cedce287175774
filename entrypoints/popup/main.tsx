import { render } from 'preact';
import { currentLanguage } from '../../src/extension/language';
import { fillInActiveTab } from '../../src/extension/last-fill';
import { openRecent } from '../../src/extension/recent';
import { loadSettings } from '../../src/extension/settings-store';
import { Popup } from '../../src/ui/popup/popup';

// The context menu passes its selection here when a page cannot hold the card.
const query = { text: new URLSearchParams(location.search).get('text') ?? '' };

void Promise.all([
  currentLanguage(),
  openRecent(),
  loadSettings(),
  fillInActiveTab().catch(() => undefined),
]).then(([language, recent, settings, fill]) =>
  render(<Popup start={{ language, query, recent, settings, fill }} />, document.body),
);
