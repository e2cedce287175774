import { render } from 'preact';
import browser from 'webextension-polyfill';
import { currentLanguage } from '../../extension/language';
import { openFills } from '../../extension/open-fills';
import { openRecent } from '../../extension/recent';
import { loadSettings } from '../../extension/settings-store';
import { Popup, type PopupStart } from './popup';

async function behindPopup(): Promise<Pick<PopupStart, 'fill' | 'tab'>> {
  const [[{ id, url = '' } = {}], fills] = await Promise.all([
    browser.tabs.query({ active: true, currentWindow: true }),
    openFills(),
  ]);
  if (id === undefined) return {};
  return { fill: fills.get(id), tab: /^https?:/.test(url) ? { id, url } : undefined };
}

/** Draws over the page's own box, which Preact keeps, so that neither the focus nor a typed letter is lost. */
export async function startPopup(box: HTMLInputElement): Promise<void> {
  const [language, recent, settings, behind] = await Promise.all([
    currentLanguage(),
    openRecent(),
    loadSettings(),
    behindPopup().catch(() => ({})),
  ]);
  // The context menu passes a text and a view here when a page cannot hold its card.
  const view = new URLSearchParams(location.search).get('view');
  render(
    <Popup start={{ language, query: { text: box.value }, view, recent, settings, ...behind }} />,
    document.body,
  );
}
