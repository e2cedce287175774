import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { changeSettings } from '../../extension/settings-store';
import { optionsTexts } from '../../locales/ui/options';
import { choiceTexts, styleTexts } from '../../locales/ui/style';
import { workspaceTexts } from '../../locales/ui/workspace';
import { capitalise } from '../../text/alphabet';
import type { Style } from '../../notation/style';
import type { LearnedStyle } from '../../collection/learn';
import { Card } from '../page';
import { useText } from '../text';
import type { Desk } from './desk';

export function StyleView({ desk: { client, run, settings } }: { desk: Desk }): VNode {
  const [text, names, options] = [useText(workspaceTexts), useText(styleTexts), useText(optionsTexts)];
  const choices: Record<string, string> = useText(choiceTexts);
  const [learned, setLearned] = useState<LearnedStyle>();
  useEffect(() => run(async () => setLearned(await client.call('learn'))), [settings]);
  if (!learned) return <></>;

  const changes = Object.entries(learned.style) as [keyof Style, unknown][];
  const valueName = (name: keyof Style, value: unknown): string =>
    name === 'table'
      ? (settings.tables.find(({ id }) => id === value)?.name ?? options.profileTable)
      : (choices[`${name.endsWith('Separator') ? 'separator' : name}:${String(value)}`] ??
        `«${String(value)}»`);
  const meter = (label: string, share: number): VNode => (
    <li class="meter">
      <span>{label}</span>
      <span class="bar">
        <i class="serious" style={{ width: `${100 * share}%` }} />
      </span>
      <b>{Math.round(100 * share)} %</b>
    </li>
  );

  return (
    <div class="halves">
      <Card title={text.learned}>
        <p class="muted">{text.agreement(learned.compared)}</p>
        <ul class="bars">
          {meter(text.now, learned.before)}
          {changes.length > 0 && meter(text.after, learned.after)}
        </ul>
        <ul class="list">
          {changes.map(([name, value]) => (
            <li>
              {names[name]} <b>{valueName(name, value)}</b>
            </li>
          ))}
        </ul>
        <div role="status">
          {changes.length === 0 ? (
            text.nothingToLearn
          ) : (
            <button
              type="button"
              class="primary"
              onClick={() =>
                run(() => changeSettings((own) => ({ ...own, style: { ...own.style, ...learned.style } })))
              }
            >
              {text.applyStyle}
            </button>
          )}
        </div>
        <p class="muted">
          {text.otherTable} <a href="/options.html">{options.title}</a>
        </p>
      </Card>
      <Card title={text.departures}>
        {learned.departures.length === 0 && <p class="muted">{text.noDepartures}</p>}
        <ul class="list">
          {learned.departures.slice(0, 100).map(({ surname, mark, tableMark, books }) => (
            <li>
              {text.departure(capitalise(surname), books, mark, tableMark)}
              <button
                type="button"
                onClick={() =>
                  run(() =>
                    changeSettings((own) => ({
                      ...own,
                      surnameMarks: { ...own.surnameMarks, [surname]: mark },
                    })),
                  )
                }
              >
                {text.adopt(mark)}
              </button>
            </li>
          ))}
        </ul>
      </Card>
    </div>
  );
}
