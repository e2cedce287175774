/** Sites beyond Koha and Alma, each of which the user turns on. */
import browser from 'webextension-polyfill';
import { onMessage } from './messages';
import { changeSettings, loadSettings, watchSettings } from './settings-store';

export const SITE_SCRIPT = '/site.js';
export const DESCRIPTOR_SCRIPT = '/descriptor.js';
const SITE_SCRIPTS = [SITE_SCRIPT, DESCRIPTOR_SCRIPT];
const SCRIPT_ID = 'sites';

/** Firefox takes no port in a pattern; the content script checks the whole origin itself. */
export function patternFor(origin: string): string {
  return `${import.meta.env.FIREFOX ? origin.replace(/:\d+$/, '') : origin}/*`;
}

export function isGranted(origin: string): Promise<boolean> {
  return browser.permissions.contains({ origins: [patternFor(origin)] }).catch(() => false);
}

/** A site needs both the setting and the browser's permission, and an imported file brings only the first. */
async function syncSites(): Promise<void> {
  const wanted = Object.keys((await loadSettings()).settings.sites);
  const granted = await Promise.all(wanted.map(isGranted));
  const matches = [...new Set(wanted.filter((_origin, index) => granted[index]).map(patternFor))];
  const [registered] = await browser.scripting.getRegisteredContentScripts({ ids: [SCRIPT_ID] });
  const known = registered?.matches ?? [];
  const hasSameSites = matches.length === known.length && matches.every((match) => known.includes(match));
  // An earlier version may have registered other files.
  const hasSameFiles = !registered || registered.js?.some((file) => file.endsWith(SITE_SCRIPT.slice(1)));
  if (hasSameSites && hasSameFiles) return;
  if (registered) await browser.scripting.unregisterContentScripts({ ids: [SCRIPT_ID] });
  if (matches.length === 0) return;
  await browser.scripting.registerContentScripts([
    { id: SCRIPT_ID, matches, js: SITE_SCRIPTS, allFrames: true, runAt: 'document_end' },
  ]);
  // Open pages get the button at once, so that nothing typed in them is lost to a reload.
  for (const { id: tabId } of await browser.tabs.query({ url: matches })) {
    if (tabId !== undefined)
      await browser.scripting
        .executeScript({ target: { tabId, allFrames: true }, files: SITE_SCRIPTS })
        .catch(() => undefined);
  }
}

export function registerSites(): void {
  let queue = Promise.resolve();
  const sync = (): void => void (queue = queue.then(syncSites).catch(console.warn));
  watchSettings(sync);
  // The browser's prompt closes the popup that asked, so the answer arrives here.
  for (const event of [
    browser.permissions.onAdded,
    browser.permissions.onRemoved,
    browser.runtime.onInstalled,
    browser.runtime.onStartup,
  ])
    event.addListener(sync);
  onMessage('savePickedFields', ({ data: { origin, fields } }) =>
    changeSettings((own) => ({ ...own, sites: { ...own.sites, [origin]: { fields } } })),
  );
}
