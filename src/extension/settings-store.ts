import browser from 'webextension-polyfill';
import type { Language } from '../locales/language';
import { explainRefusal } from '../locales/notation/explain';
import { settingsTexts } from '../locales/ui/settings';
import { refuse, Refused } from '../text/refusal';
import { classKey } from '../call-number/class-number';
import { checkSettings, readSettingsFile, SETTINGS_VERSION } from '../house/file';
import { NO_SETTINGS, overlay, type Settings } from '../house/settings';

const OWN = 'settings';
// Managed storage can take seconds to answer, so the background keeps a copy here.
export const PRESETS = 'presets';

export interface LoadedSettings {
  /** What is in force: the user's own over the administrator's presets. */
  settings: Settings;
  own: Settings;
  presets: Settings;
  /** Stored settings that cannot be used. Marks made without them may be wrong, so this is always shown. */
  damage?: Refused;
}

export async function loadSettings(): Promise<LoadedSettings> {
  let damage: Refused | undefined;
  const orNone = (read: () => Settings | undefined): Settings => {
    try {
      return read() ?? NO_SETTINGS;
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      damage = error;
      return NO_SETTINGS;
    }
  };
  const items = await browser.storage.local
    .get([OWN, PRESETS])
    .catch((error: Error): Record<string, unknown> => {
      damage = new Refused('storage-failed', { cause: error.message });
      return {};
    });
  const own = orNone(() => (items[OWN] === undefined ? undefined : readStoredSettings(items[OWN])));
  const presets = orNone(() => (items[PRESETS] ? readSettingsFile(String(items[PRESETS])) : undefined));
  return { settings: own === NO_SETTINGS ? presets : overlay(presets, own), own, presets, damage };
}

export function readStoredSettings(found: unknown): Settings {
  const { version, value } = (found ?? {}) as { version?: unknown; value?: unknown };
  if (Number(version) > SETTINGS_VERSION) refuse('settings-too-new', { version: String(version) });
  return checkSettings(value);
}

export function damageNotice({ damage }: LoadedSettings, language: Language): string | undefined {
  return damage && settingsTexts.damaged[language](explainRefusal(damage, language).error.message);
}

export function saveSettings(own: Settings): Promise<void> {
  return browser.storage.local.set({ [OWN]: { version: SETTINGS_VERSION, value: own } });
}

/** Returns a function that stops watching. */
export function watchSettings(listener: () => void): () => void {
  const onChanged = (changes: Record<string, unknown>): void =>
    void ((changes[OWN] || changes[PRESETS]) && listener());
  browser.storage.local.onChanged.addListener(onChanged);
  return () => browser.storage.local.onChanged.removeListener(onChanged);
}

/** Damaged settings are left as they are, for the options page to deal with. */
export async function changeSettings(change: (own: Settings) => Settings): Promise<void> {
  const { own, damage } = await loadSettings();
  if (!damage || own !== NO_SETTINGS) await saveSettings(change(own));
  // The storage's own event may come after the next fill.
  cached = undefined;
}

export function rememberOwnNumber(classNumber: string, answer: boolean): Promise<void> {
  return changeSettings((own) => ({
    ...own,
    ownNumbers: { ...own.ownNumbers, [classKey(classNumber)]: answer },
  }));
}

let cached: Promise<LoadedSettings> | undefined;

/** For the background, which would otherwise build its table again for every request. */
export function currentSettings(): Promise<LoadedSettings> {
  return (cached ??= loadSettings());
}

async function copyPresets(): Promise<void> {
  // Firefox rejects when no administrator has set anything.
  const managed: Record<string, unknown> = await browser.storage.managed.get('settings').catch(() => ({}));
  const text = typeof managed.settings === 'object' ? JSON.stringify(managed.settings) : managed.settings;
  if (text !== (await browser.storage.local.get(PRESETS))[PRESETS])
    await (text ? browser.storage.local.set({ [PRESETS]: text }) : browser.storage.local.remove(PRESETS));
}

export function registerSettings(): void {
  watchSettings(() => (cached = undefined));
  browser.runtime.onInstalled.addListener(copyPresets);
  browser.runtime.onStartup.addListener(copyPresets);
  browser.storage.onChanged.addListener((_changes, area) => area === 'managed' && void copyPresets());
}
