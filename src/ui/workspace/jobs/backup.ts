import { type ListInfo, replaceList } from '../../../extension/list-store';
import type { Catalogue } from '../../../records/catalogue/catalogue';
import { checkUsable, openCatalogue } from '../../../records/catalogue/read';
import { readyFor } from '../../../records/sheet/workbook-loader';
import type { Session } from './session';

/** Restoring a backup's list, in two steps so that it is known to open before anything is written. */
export class BackupJobs {
  private opened?: { info: ListInfo; bytes: Uint8Array; catalogue: Catalogue };

  constructor(private readonly session: Session) {}

  async openBackupList(info: ListInfo, bytes: Uint8Array): Promise<void> {
    this.opened = { info, bytes, catalogue: checkUsable(openCatalogue(await readyFor(bytes), info.options)) };
  }

  /** A backup without a list leaves none. */
  restoreList(): Promise<void> {
    const { opened } = this;
    return opened ? this.session.store(opened.info, opened.bytes, opened.catalogue) : replaceList();
  }
}
