import { useLayoutEffect, useState } from 'preact/hooks';
import { type LoadedSettings, loadSettings, watchSettings } from '../extension/settings-store';

/** The stored settings, following changes made in any window. */
export function useSettings(initial: LoadedSettings): [LoadedSettings, (loaded: LoadedSettings) => void] {
  const [loaded, setLoaded] = useState(initial);
  useLayoutEffect(() => watchSettings(() => void loadSettings().then(setLoaded)), []);
  return [loaded, setLoaded];
}
