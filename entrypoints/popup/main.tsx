import { render } from 'preact';
import browser from 'webextension-polyfill';
import { currentLanguage } from '../../src/extension/language';
import { fillInTab } from '../../src/extension/last-fill';
import { openRecent } from '../../src/extension/recent';
import { loadSettings } from '../../src/extension/settings-store';
import { Popup, type PopupStart } from '../../src/ui/popup/popup';

// The context menu passes its selection here when a page cannot hold the card.
const passed = new URLSearchParams(location.search);
const [query, view] = [{ text: passed.get('text') ?? '' }, passed.get('view')];

async function behindPopup(): Promise<Pick<PopupStart, 'fill' | 'tab'>> {
  const [{ id, url = '' } = {}] = await browser.tabs.query({ active: true, currentWindow: true });
  if (id === undefined) return {};
  return { fill: await fillInTab(id), tab: /^https?:/.test(url) ? { id, url } : undefined };
}

void Promise.all([currentLanguage(), openRecent(), loadSettings(), behindPopup().catch(() => ({}))]).then(
  ([language, recent, settings, behind]) =>
    render(<Popup start={{ language, query, view, recent, settings, ...behind }} />, document.body),
);
