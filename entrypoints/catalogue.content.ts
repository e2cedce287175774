import browser from 'webextension-polyfill';
import { defineContentScript } from 'wxt/utils/define-content-script';
import { readPageSettings } from '../src/systems/page-settings';
import { watchForms } from '../src/systems/watch';
import { currentLanguage } from '../src/extension/language';
import { onMessage } from '../src/extension/messages';
import { Controls } from '../src/ui/panel/controls';

// The same file is registered for each site that the user turns on, and injected by the context menu.
export default defineContentScript({
  matches: ['*://*/cgi-bin/koha/*', '*://*/*/cgi-bin/koha/*', '*://*.alma.exlibrisgroup.com/*'],
  allFrames: true,
  runAt: 'document_end',
  main() {
    if (globalThis.malagaDiagnostics) return;
    const ready = Promise.all([readPageSettings(), currentLanguage()]).then(([settings, language]) =>
      start(new Controls(settings, language)),
    );
    globalThis.malagaDiagnostics = async () => (await ready).diagnose();
    onMessage('fill', async () => void (await ready).fillNearest());
    onMessage('fillField', async () => (await ready).fillFocused());
  },
});

function start(controls: Controls): Controls {
  let watching = false;
  const look = (): void => {
    if (watching || controls.adapters.length === 0) return void controls.scan();
    watching = true;
    watchForms(() => controls.scan());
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
