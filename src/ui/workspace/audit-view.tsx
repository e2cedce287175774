import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { findingNames } from '../../locales/findings';
import { workspaceTexts } from '../../locales/ui/workspace';
import { FINDING_CODES } from '../../collection/audit/fault';
import { Card, download } from '../page';
import { useLanguage, useText } from '../text';
import type { Desk } from './desk';
import type { AuditSummary, FindingFilter } from './jobs/audit';
import { Unclassed } from './unclassed';
import { VirtualList } from './virtual-list';

function Chart({
  clusters,
  filter,
  onFilter,
}: {
  clusters: AuditSummary['clusters'];
  filter: FindingFilter;
  onFilter: (filter: FindingFilter) => void;
}): VNode {
  const text = useText(workspaceTexts);
  const most = Math.max(1, ...clusters.map(({ clashes, others }) => clashes + others));
  return (
    <ul class="bars">
      {clusters.map(({ classes, clashes, others }) => (
        <li>
          <button
            type="button"
            aria-pressed={filter.classes === classes}
            onClick={() => onFilter({ ...filter, classes: filter.classes === classes ? undefined : classes })}
          >
            <span class="notation">{classes}</span>
            <span class="bar">
              <i class="serious" style={{ width: `${(100 * clashes) / most}%` }} />
              <i style={{ width: `${(100 * others) / most}%` }} />
            </span>
            <span>{text.cluster(clashes + others, clashes)}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

export function AuditView({ desk: { client, run, settings } }: { desk: Desk }): VNode {
  const [text, names, language] = [useText(workspaceTexts), useText(findingNames), useLanguage()];
  const [summary, setSummary] = useState<AuditSummary>();
  const [shown, setShown] = useState<{ filter: FindingFilter; count: number }>();
  const show = async (filter: FindingFilter): Promise<void> =>
    setShown({ filter, count: await client.call('filterFindings', filter) });
  useEffect(() => run(async () => (setSummary(await client.call('audit')), show({}))), [settings, language]);
  if (!summary || !shown) return <></>;
  if (summary.clusters.length === 0)
    return (
      <>
        <p role="status">{text.clean}</p>
        <Unclassed count={summary.unclassed} />
      </>
    );

  const { filter, count } = shown;
  const save = (): void =>
    run(async () =>
      download(
        'malaga-auditoria.csv',
        await client.call('exportFindings', text.findingColumns.split(',')),
        'text/csv',
      ),
    );
  return (
    <>
      <div class="halves">
        <Card title={text.whatWasFound}>
          <ul class="bars">
            {FINDING_CODES.filter((code) => summary.counts[code]).map((code) => (
              <li>
                <button
                  type="button"
                  class="spread"
                  aria-pressed={filter.code === code}
                  onClick={() => void show({ ...filter, code: filter.code === code ? undefined : code })}
                >
                  {names[code]} <b>{summary.counts[code]?.toLocaleString(language)}</b>
                </button>
              </li>
            ))}
          </ul>
          {Boolean(summary.counts['off-table']) && <p class="muted">{text.learnFirst}</p>}
          <Unclassed count={summary.unclassed} />
        </Card>
        <Card title={text.whereTheyCluster}>
          <Chart clusters={summary.clusters} filter={filter} onFilter={(chosen) => void show(chosen)} />
        </Card>
      </div>
      <Card title={text.findings(count.toLocaleString(language))}>
        <div>
          <button type="button" onClick={save}>
            {text.export('CSV')}
          </button>
        </div>
        <VirtualList
          key={shown}
          label={text.audit}
          count={count}
          rowHeight={68}
          fetchRows={(from, to) => client.call('findings', from, to)}
        >
          {({ code, severity, callNumber, reason, rows, proposal }) => (
            <div class={`finding ${severity}`}>
              <span class="notation clip">{callNumber}</span>
              <span class="two-lines">{reason}</span>
              <span class="muted clip">{names[code]}</span>
              <span class="muted clip">
                {text.rows(rows)}
                {proposal && (
                  <>
                    {' · '}
                    {text.proposal(proposal.rows)} <b class="notation">{proposal.callNumber}</b>
                  </>
                )}
              </span>
            </div>
          )}
        </VirtualList>
      </Card>
    </>
  );
}
