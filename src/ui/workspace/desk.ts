import type { NewLabel } from '../../extension/label-queue';
import type { Settings } from '../../house/settings';
import type { Client } from './client';
import type { OpenList } from './jobs/list';

/** What each view of the workspace works with. */
export interface Desk {
  client: Client;
  settings: Settings;
  list?: OpenList;
  /** False also while the stored list is being opened, or if it could not be. */
  hasNoList: boolean;
  /** Shows progress and Cancel while the work runs, and its failure if it fails. */
  run(work: (signal: AbortSignal, progress: (share: number) => void) => Promise<unknown>): void;
  /** After the stored list has changed. */
  reload(): Promise<void>;
  /** Adds them to the queue, and shows it. */
  printLabels(labels: readonly NewLabel[]): void;
  show(view: 'table' | 'labels' | 'audit' | 'assign'): void;
}
