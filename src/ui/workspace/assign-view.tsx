import type { VNode } from 'preact';
import { classOfferTexts } from '../../locales/ui/class-offer';
import { useEffect, useState } from 'preact/hooks';
import { decimalTexts } from '../../locales/decimal';
import { workspaceTexts } from '../../locales/ui/workspace';
import { BookName } from '../answer';
import { Card } from '../page';
import { useLanguage, useText } from '../text';
import type { Desk } from './desk';
import { ExportButtons } from './exports';
import type { AssignSummary } from './jobs/assign';
import { toggled } from './shelf-view';
import { Unclassed } from './unclassed';
import { VirtualList } from './virtual-list';

export function AssignView({ desk }: { desk: Desk }): VNode {
  const [text, language] = [useText(workspaceTexts), useLanguage()];
  const [result, setResult] = useState<AssignSummary>();
  const [declined, setDeclined] = useState<number[]>([]);
  const [classes, setClasses] = useState(new Map<number, string>());
  const { pick } = useText(decimalTexts);
  const offerText = useText(classOfferTexts);
  const [kept, setKept] = useState(false);
  const { client, run, printLabels, reload, settings, list } = desk;
  useEffect(
    () => run(async () => setResult(await client.call('assign', classes))),
    [settings, language, list, classes],
  );
  if (!result) return <></>;

  const { marked, failed, warned, unclassed } = result;
  return (
    <Card title={text.assignTitle}>
      <p role="status">
        {kept && text.kept} {marked + failed === 0 ? text.allMarked : text.assigned(marked, warned, failed)}
      </p>
      <Unclassed count={unclassed} />
      {marked > 0 && (
        <div class="row">
          <ExportButtons desk={desk} declined={declined} />
          <button
            type="button"
            onClick={() => run(async () => printLabels(await client.call('assignedLabels', declined)))}
          >
            {text.labelsFor(marked - declined.length)}
          </button>
          <button
            type="button"
            class="primary"
            onClick={() =>
              run(() =>
                client
                  .call('keepAssigned', declined)
                  .then(reload)
                  .then(() => setKept(true)),
              )
            }
          >
            {text.keep}
          </button>
        </div>
      )}
      {marked + failed > 0 && (
        <VirtualList
          key={list}
          version={result}
          label={text.items}
          count={marked + failed}
          rowHeight={50}
          fetchRows={(from, to) => client.call('assigned', from, to)}
        >
          {({ index, item, callNumber, summary, warnings, error, suggestions = [] }) => (
            <label class="item">
              <input
                type="checkbox"
                disabled={!callNumber}
                checked={Boolean(callNumber) && !declined.includes(index)}
                onChange={() => setDeclined(toggled(declined, index))}
              />
              <span class="notation clip">
                {suggestions.length === 0 ? (
                  (callNumber ?? text.rows([item.row]))
                ) : (
                  <select
                    aria-label={`${pick} ${item.title ?? ''}`}
                    value={classes.get(index) ?? ''}
                    onChange={({ currentTarget }) =>
                      setClasses(new Map(classes).set(index, currentTarget.value))
                    }
                  >
                    <option value="">{pick}</option>
                    {suggestions.map(({ notation, caption, weak }) => (
                      <option value={notation}>
                        {notation === classes.get(index) && callNumber
                          ? callNumber
                          : `${notation} ${caption} ${weak ? offerText.weak : ''}`.trim()}
                      </option>
                    ))}
                  </select>
                )}
              </span>
              <span class="clip">
                <BookName book={item} />
              </span>
              <span class={error || warnings.length > 0 ? 'note clip warned' : 'note clip muted'}>
                {error?.message ?? (warnings.join(' ') || summary)}
              </span>
            </label>
          )}
        </VirtualList>
      )}
    </Card>
  );
}
