import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FittedLabel } from '../../collection/label-text';
import { type QueuedLabel, unqueueLabels } from '../../extension/label-queue';
import { labelTexts } from '../../locales/ui/labels';
import { TextField } from '../fields';
import { Card } from '../page';
import { useText } from '../text';
import type { Desk } from './desk';

/** The queue, with the ways to add to it and take from it. */
export function LabelList({ labels, desk }: { labels: (QueuedLabel & FittedLabel)[]; desk: Desk }): VNode {
  const text = useText(labelTexts);
  const [typed, setTyped] = useState('');
  const [removed, setRemoved] = useState<QueuedLabel[]>([]);

  function add(event: Event): void {
    event.preventDefault();
    desk.printLabels([{ callNumber: typed.trim() }]);
    setTyped('');
  }
  function remove(unwanted: QueuedLabel[]): void {
    desk.run(() => unqueueLabels(unwanted.map(({ id }) => id)).then(() => setRemoved(unwanted)));
  }
  function putBack(): void {
    desk.printLabels(removed);
    setRemoved([]);
  }
  return (
    <Card title={text.queue}>
      <form class="row" onSubmit={add}>
        <TextField label={text.callNumber} value={typed} onChange={setTyped} />
        <button>{text.add}</button>
        <button type="button" disabled={labels.length === 0} onClick={() => remove(labels)}>
          {text.clear}
        </button>
        <span role="status">
          {removed.length > 0 && (
            <>
              {text.removed(removed.length)}{' '}
              <button type="button" class="quiet" onClick={putBack}>
                {text.undo}
              </button>
            </>
          )}
        </span>
      </form>
      {labels.length === 0 ? (
        <p class="muted">{text.empty}</p>
      ) : (
        <ul class="list label-list">
          {labels.map((label) => (
            <li>
              <span class="notation">{label.callNumber}</span>
              <span class="clip muted">{label.title}</span>
              {label.isTiny && <b class="thin-tag">{text.doesNotFitLabel}</b>}
              <button
                type="button"
                class="quiet"
                aria-label={`${text.remove}: ${label.callNumber}`}
                onClick={() => remove([label])}
              >
                {text.remove}
              </button>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}
