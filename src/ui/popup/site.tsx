import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { changeSettings } from '../../extension/settings-store';
import { isGranted, patternFor } from '../../extension/sites';
import { siteTexts } from '../../locales/ui/site';
import type { Settings, Site } from '../../house/settings';
import { Alert } from '../page';
import { useText } from '../text';

export interface ActiveTab {
  id: number;
  url: string;
}

const BUILT_IN = /\/cgi-bin\/koha\/|^https?:\/\/[^/]+\.alma\.exlibrisgroup\.com[:/]/;

async function diagnostics(tabId: number): Promise<string> {
  const frames = await browser.scripting.executeScript({
    target: { tabId, allFrames: true },
    func: () => globalThis.malagaDiagnostics?.(),
  });
  const report = {
    version: browser.runtime.getManifest().version,
    browser: navigator.userAgent,
    frames: frames.map(({ result }) => result ?? 'not running'),
  };
  return JSON.stringify(report, undefined, 1);
}

/** What the popup offers for the page behind it. */
export function SiteActions({ tab, settings }: { tab: ActiveTab; settings: Settings }): VNode {
  const text = useText(siteTexts);
  const { origin, host } = new URL(tab.url);
  const site: Site | undefined = settings.sites[origin];
  const [granted, setGranted] = useState(false);
  const [message, setMessage] = useState<{ done?: string; failure?: string }>({});
  useEffect(() => void isGranted(origin).then(setGranted), [origin]);

  const act = (work: () => Promise<unknown>, done?: string) => (): void =>
    void work().then(
      () => setMessage((now) => (done ? { done } : now)),
      (error: Error) => setMessage({ failure: text.failed(error.message) }),
    );
  const setSite = (value: Site | undefined): Promise<void> =>
    changeSettings((own) => {
      const others = Object.entries(own.sites).filter(([other]) => other !== origin);
      return { ...own, sites: Object.fromEntries(value ? [...others, [origin, value]] : others) };
    });
  const origins = [patternFor(origin)];

  async function turnOn(): Promise<void> {
    // Both at once: the request must follow the click directly, and its prompt may close this popup.
    const [allowed] = await Promise.all([browser.permissions.request({ origins }), setSite(site ?? {})]);
    setGranted(allowed);
    setMessage(allowed ? { done: text.turnedOn } : { failure: text.denied });
  }
  async function turnOff(): Promise<void> {
    await setSite(undefined);
    await browser.permissions.remove({ origins }).catch(() => undefined);
  }
  async function point(): Promise<void> {
    await browser.scripting.executeScript({
      target: { tabId: tab.id, allFrames: true },
      files: ['/picker.js'],
    });
    window.close();
  }

  const isBuiltIn = BUILT_IN.test(tab.url);
  const isOn = isBuiltIn || (site !== undefined && granted);
  const button = (label: string, onClick: () => void): VNode => (
    <button type="button" class="quiet" onClick={onClick}>
      {label}
    </button>
  );
  return (
    <section class="site" aria-label={text.thisSite}>
      <span class="muted">{isOn ? text.onAt(host) : host}</span>
      {!isOn && button(text.turnOn, act(turnOn))}
      {isOn && button(text.point, act(point))}
      {site?.fields &&
        button(
          text.forgetFields,
          act(() => setSite({}), text.forgotten),
        )}
      {isOn &&
        button(
          text.diagnostics,
          act(async () => navigator.clipboard.writeText(await diagnostics(tab.id)), text.copied),
        )}
      {isOn && !isBuiltIn && button(text.turnOff, act(turnOff, text.turnedOff))}
      <p role="status">{message.done}</p>
      <Alert message={message.failure} />
    </section>
  );
}
