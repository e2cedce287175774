import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Fill } from '../../extension/last-fill';
import { popupTexts } from '../../locales/ui/popup';
import { KindChoice } from '../lookup/kind-choice';
import { Outcome } from '../lookup/outcome';
import type { LookUp, Query } from '../lookup/query';
import { useText } from '../text';
import { Examples, LastFill, RecentList } from './at-rest';
import type { Recent } from './use-recent';

interface Props {
  query: Query;
  onQuery: (query: Query) => void;
  result?: LookUp;
  recent: Recent;
  fill?: Fill;
}

export function LookUpView({ query, onQuery, result, recent, fill }: Props): VNode {
  const text = useText(popupTexts);
  const box = useRef<HTMLInputElement>(null);
  const focusBox = (): void => box.current?.focus();
  useLayoutEffect(focusBox, []);

  const kind = result?.kind ?? query.kind ?? 'person';
  const change = (part: Partial<Query>): void => onQuery({ ...query, ...part });

  function pick(picked: Query): void {
    onQuery(picked);
    focusBox();
  }

  return (
    <div class="stack">
      <div class="query" role="search" onKeyDown={(event) => event.key === 'Enter' && recent.keep()}>
        <label class="query-heading">
          {text.heading}
          <input
            ref={box}
            type="text"
            autocomplete="off"
            spellcheck={false}
            value={query.text}
            // An emptied box starts a new look-up, whose kind is guessed afresh.
            onInput={({ currentTarget: { value } }) =>
              change({ text: value, kind: value ? query.kind : undefined })
            }
          />
        </label>
        <KindChoice kind={kind} onChange={(picked) => change({ kind: picked })} />
        <label>
          {text.class}
          <input
            type="text"
            autocomplete="off"
            spellcheck={false}
            value={query.class ?? ''}
            onInput={(event) => change({ class: event.currentTarget.value })}
          />
        </label>
        <label hidden={kind === 'title' && query.text.trim() !== ''}>
          {text.title}
          <input
            type="text"
            autocomplete="off"
            value={query.title ?? ''}
            onInput={(event) => change({ title: event.currentTarget.value })}
          />
        </label>
      </div>
      <div>
        <Outcome lookUp={result} onCopy={recent.keep} />
        {!result && (
          <div class="stack">
            {fill && <LastFill fill={fill} />}
            {recent.queries.length > 0 && (
              <RecentList
                queries={recent.queries}
                onPick={pick}
                onClear={() => {
                  recent.clear();
                  focusBox();
                }}
              />
            )}
            {!fill && recent.queries.length === 0 && <Examples onPick={pick} />}
          </div>
        )}
      </div>
    </div>
  );
}
