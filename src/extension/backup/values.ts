/** Which values of storage.local a backup carries. A new one needs no mention here, unless it is to be checked. */
import browser from 'webextension-polyfill';
import { labelQueue } from '../label-queue';
import { storedLanguage } from '../language';
import { lastCatalogue, storeOf as sampleOf, toldOf } from '../learnt-store';
import { storedRecent, storedRecentOnClose } from '../recent';
import { reviewDecisions } from '../review-store';
import { PRESETS, readStoredSettings } from '../settings-store';
import type { Stored } from '../stored';
import { readStoredTerms } from '../vocabulary-store';
import { canonical } from './file';

export type Values = Record<string, unknown>;

/** The administrator's presets belong to the computer, so they are neither saved nor replaced. */
export const withoutPresets = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([key]) => key !== PRESETS));

export const ownValues = async (): Promise<Values> => withoutPresets(await browser.storage.local.get());

/** These throw on what they cannot read. */
const STRICT_READERS = new Map<string, (found: unknown) => unknown>([
  ['settings', readStoredSettings],
  ['vocabulary', readStoredTerms],
]);

/** These drop what they cannot read, so a value is sound if it comes through unchanged. */
function lenientFormatOf(key: string): Stored<unknown>['format'] | undefined {
  const origin = key.slice(key.indexOf(':') + 1);
  const stores = [
    labelQueue,
    reviewDecisions,
    storedLanguage,
    storedRecent,
    storedRecentOnClose,
    lastCatalogue,
    sampleOf(origin),
    toldOf(origin),
  ];
  return stores.find(({ format }) => format.key === key)?.format;
}

function isSound(key: string, found: unknown): boolean {
  const { version, value } = Object(found) as Values;
  if (!Number.isInteger(version)) return false;
  const format = lenientFormatOf(key);
  try {
    STRICT_READERS.get(key)?.(found);
    return !format || (version === format.version && canonical(format.parse(value)) === canonical(value));
  } catch {
    return false;
  }
}

export const unsoundKeys = (values: Values): string[] =>
  Object.keys(values).filter((key) => !isSound(key, values[key]));

/** Writes before it removes, so that a write which fails has taken nothing away. */
export async function replaceValues(values: Values): Promise<void> {
  await browser.storage.local.set(values);
  const others = Object.keys(await ownValues()).filter((key) => !Object.hasOwn(values, key));
  await browser.storage.local.remove(others);
}
