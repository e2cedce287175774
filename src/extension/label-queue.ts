/** The spine labels that wait to be printed. They stay until they are removed, whatever is closed meanwhile. */
import { stored } from './stored';

export interface QueuedLabel {
  /** What it is the label of. A later one with the same id takes its place. */
  id: string;
  callNumber: string;
  title?: string;
}

export type NewLabel = Omit<QueuedLabel, 'id'> & { id?: string };

const KEY = 'label-queue';
const LONGEST_TITLE = 80;
/** As many as a browser lays out for printing without a long wait. */
export const MOST_LABELS = 3000;

function isLabel(found: unknown): found is QueuedLabel {
  const { id, callNumber, title = '' } = Object(found) as Record<string, unknown>;
  return [id, callNumber, title].every((field) => typeof field === 'string');
}

export const labelQueue = stored<QueuedLabel[]>({
  key: KEY,
  version: 1,
  parse: (found) => (Array.isArray(found) ? found.filter(isLabel) : []),
});

/** Under a lock, since several tabs and the background may write at once. */
async function change(edit: (queue: QueuedLabel[]) => QueuedLabel[] | undefined): Promise<boolean> {
  return navigator.locks.request(KEY, async () => {
    const next = edit(await labelQueue.read());
    if (next) await labelQueue.write(next);
    return next !== undefined;
  });
}

function merged(queue: QueuedLabel[], labels: readonly NewLabel[]): QueuedLabel[] {
  const byId = new Map(queue.map((label) => [label.id, label]));
  for (const { id = crypto.randomUUID(), callNumber, title } of labels)
    if (callNumber.trim()) byId.set(id, { id, callNumber, title: title?.slice(0, LONGEST_TITLE) });
  return [...byId.values()];
}

/** Adds all of them, or none if they would overfill the queue. Answers whether they were added. */
export function queueLabels(labels: readonly NewLabel[]): Promise<boolean> {
  return change((queue) => {
    const next = merged(queue, labels);
    return next.length <= MOST_LABELS ? next : undefined;
  });
}

/** Fills go on in a library that never prints from here, so a full queue gives up its oldest label to one. */
export async function queueFilledLabel(label: QueuedLabel): Promise<void> {
  await change((queue) => merged(queue, [label]).slice(-MOST_LABELS));
}

export async function unqueueLabels(ids: readonly string[]): Promise<void> {
  const unwanted = new Set(ids);
  await change((queue) => queue.filter(({ id }) => !unwanted.has(id)));
}
