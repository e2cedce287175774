import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { loadSettings } from '../../extension/settings-store';
import { isGranted, patternFor } from '../../extension/sites';
import { backupTexts } from '../../locales/ui/backup';
import { useText } from '../text';

async function sitesWithoutPermission(): Promise<string[]> {
  const origins = Object.keys((await loadSettings()).settings.sites);
  const granted = await Promise.all(origins.map(isGranted));
  return origins.filter((_origin, index) => !granted[index]);
}

/** A backup names the sites that were on. The browser's permission for each is the user's to give again. */
export function WaitingSites(): VNode | null {
  const text = useText(backupTexts);
  const [origins, setOrigins] = useState<string[]>([]);
  const refresh = (): void => void sitesWithoutPermission().then(setOrigins);
  useEffect(refresh, []);
  const ask = (origin: string): void =>
    void browser.permissions.request({ origins: [patternFor(origin)] }).then(refresh, refresh);

  if (origins.length === 0) return null;
  return (
    <>
      <p>{text.sitesWait}</p>
      <div class="row">
        {origins.map((origin) => (
          <button type="button" key={origin} onClick={() => ask(origin)}>
            {text.allow(origin)}
          </button>
        ))}
      </div>
    </>
  );
}
