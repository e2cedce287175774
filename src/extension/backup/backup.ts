/** Saving everything that is stored, and putting it back. */
import browser from 'webextension-polyfill';
import { Refused } from '../../text/refusal';
import { loadList } from '../list-store';
import { type Backup, BadBackup, readBackup, writeBackup } from './file';
import { ownValues, replaceValues, unsoundKeys, withoutPresets } from './values';

export const runningVersion = (): string => browser.runtime.getManifest().version;

/** What is damaged already is left out and named, so that the rest can be restored. */
export async function makeBackup(): Promise<{ text: string; leftOut: string[] }> {
  const values = await ownValues();
  const leftOut = unsoundKeys(values);
  for (const key of leftOut) delete values[key];
  const list = await loadList().catch((error: unknown) => {
    if (!(error instanceof Refused)) throw error;
    leftOut.push('list');
    return undefined;
  });
  const text = await writeBackup({ madeBy: runningVersion(), date: new Date().toISOString(), values, list });
  return { text, leftOut };
}

/** Throws `BadBackup`, and writes nothing. */
export async function openBackup(bytes: Uint8Array): Promise<Backup> {
  const backup = await readBackup(bytes, runningVersion());
  const values = withoutPresets(backup.values);
  const [unsound] = unsoundKeys(values);
  if (unsound !== undefined) throw new BadBackup('badValue', unsound);
  const { list } = backup;
  if (list && (typeof list.info.name !== 'string' || Number.isNaN(Date.parse(list.info.date))))
    throw new BadBackup('badValue', 'list');
  return { ...backup, values };
}

/** Whether restoring would replace anything. */
export async function hasOwnData(): Promise<boolean> {
  return Object.keys(await ownValues()).length > 0 || Boolean(await loadList().catch(() => true));
}

/** A restore that failed, and whose earlier values could not be put back. */
export class HalfRestored extends Error {}

/** The list comes last: `writeList` is one transaction, and the values before it can be put back. */
export async function restoreBackup({ values }: Backup, writeList: () => Promise<void>): Promise<void> {
  const before = await ownValues();
  try {
    await replaceValues(values);
    await writeList();
  } catch (error) {
    await replaceValues(before).catch(() => {
      throw new HalfRestored((error as Error).message);
    });
    throw error;
  }
}
