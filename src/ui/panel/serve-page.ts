import { browser } from 'wxt/browser';
import { currentLanguage } from '../../extension/language';
import { onMessage } from '../../extension/messages';
import type { Language } from '../../locales/language';
import type { AdaptersFor } from '../../systems/adapter';
import { type PageSettings, readPageSettings } from '../../systems/page-settings';
import { watchForms } from '../../systems/watch';
import { Controls } from './controls';

/** Keeps the controls in a frame. Only the first of the scripts that reach it does so. */
export function servePage(
  adaptersFor: AdaptersFor,
  afterScan?: (settings: PageSettings, language: Language) => void,
): void {
  if (globalThis.malagaDiagnostics) return;
  const ready = Promise.all([readPageSettings(), currentLanguage()]).then(([settings, language]) =>
    start(new Controls(settings, language, adaptersFor), (now) => afterScan?.(now, language)),
  );
  globalThis.malagaDiagnostics = async () => (await ready).diagnose();
  onMessage('fill', async () => void (await ready).fillNearest());
  onMessage('fillField', async () => (await ready).fillFocused());
}

function start(controls: Controls, afterScan: (settings: PageSettings) => void): Controls {
  const scan = (): boolean => {
    const changed = controls.scan();
    afterScan(controls.settings);
    return changed;
  };
  let watching = false;
  const look = (): void => {
    if (watching || controls.adapters.length === 0) return void scan();
    watching = true;
    watchForms(scan);
  };
  look();
  browser.storage.local.onChanged.addListener(async ({ settings, presets }) => {
    if (!settings && !presets) return;
    controls.settings = await readPageSettings();
    look();
  });
  // The browser's command can be remapped; the key itself covers a browser that gave it to another extension.
  const onKey = (event: KeyboardEvent): void => {
    const isShortcut =
      event.isTrusted && event.code === 'KeyM' && event.altKey && event.shiftKey && !event.ctrlKey;
    if (isShortcut && controls.fillNearest()) event.preventDefault();
  };
  window.addEventListener('keydown', onKey, { capture: true });
  return controls;
}
