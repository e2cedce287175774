import { restoreBackup } from '../../extension/backup/backup';
import type { Backup } from '../../extension/backup/file';
import { loadSettings } from '../../extension/settings-store';
import type { Language } from '../../locales/language';
import { Client, reloadWorkspaces } from '../workspace/client';

/** The workspace's worker reads and indexes the list, as it does for an import. */
export async function restore(backup: Backup, language: Language): Promise<void> {
  const client = new Client(language);
  try {
    if (backup.list) await client.call('openBackupList', backup.list.info, backup.list.bytes);
    await restoreBackup(backup, async () => {
      await client.call('configure', { language, settings: (await loadSettings()).settings });
      await client.call('restoreList');
    });
  } finally {
    client.stop();
  }
  reloadWorkspaces();
}
