import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { FillRoutine, FillState } from '../../systems/fill-routine';
import { panelTexts } from '../../locales/ui/panel';
import { BookName, Reasoning } from '../answer';
import { useText } from '../text';
import { Prompt } from './question';
import { Reading } from './reading';
import { Status } from './status';

interface Props {
  routine: FillRoutine;
  state: FillState;
}

/** The page's own scripts can click too. */
const byUser =
  (action: () => unknown) =>
  (event: Event): void => {
    if (event.isTrusted) action();
  };

export function Panel({ routine, state }: Props): VNode {
  const text = useText(panelTexts);
  const [open, setOpen] = useState(false);
  const { phase, decided, chosen } = state;
  const notices = decided?.notices.filter(({ onlyFor }) => !onlyFor || onlyFor === chosen?.callNumber);
  const isSaid = (warning: string): boolean => notices?.some((notice) => notice.text === warning) ?? false;
  const warnings = open ? [] : decided?.answer.warnings.filter(({ quiet, text }) => !quiet && !isSaid(text));
  const isProposed = chosen === decided?.answer;
  const relabelling =
    isProposed && !open && decided?.answer.alternatives.find(({ reason }) => reason.code === 'relabel');
  const panel = useRef<HTMLDivElement>(null);
  // On a small screen the reasons would open below its edge.
  useLayoutEffect(() => void (open && panel.current?.scrollIntoView({ block: 'nearest' })), [open]);

  return (
    <>
      <button
        type="button"
        class="primary fill"
        title={text.hint}
        aria-keyshortcuts="Alt+Shift+M"
        onClick={byUser(() => routine.fill())}
      >
        Málaga
      </button>
      <div ref={panel} class={phase === 'idle' && !state.undone ? 'panel empty' : 'panel'}>
        <p class="line">
          <Status state={state} />
          {phase === 'unchecked' && state.shelfFailure && state.shelfFailure.cause !== 'no-way' && (
            <button type="button" class="quiet" onClick={byUser(() => routine.fill())}>
              {text.retry}
            </button>
          )}
          {state.canUndo && (
            <button type="button" class="quiet" onClick={byUser(() => routine.undo())}>
              {text.undo}
            </button>
          )}
          {decided && (
            <button type="button" class="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
              {text.why}
            </button>
          )}
        </p>
        {decided?.list && <p class="muted">{decided.list}</p>}
        {decided?.namesBook && (
          <p class="muted">
            {text.forBook} <BookName book={decided} />{' '}
            <button type="button" class="quiet" onClick={byUser(() => routine.askForBook())}>
              {text.otherBook}
            </button>
          </p>
        )}
        <Prompt routine={routine} state={state} />
        <div class="notices" aria-live="polite">
          {notices?.map(({ text: notice, otherClass, quiet }) => (
            <p class={quiet ? 'muted' : 'notice'}>
              {notice}{' '}
              {otherClass && (
                <button type="button" onClick={byUser(() => routine.fill({ class: otherClass }))}>
                  {text.use(otherClass)}
                </button>
              )}
            </p>
          ))}
          {warnings?.map((warning) => (
            <p class="notice">{warning.text}</p>
          ))}
          {relabelling && (
            <p class="muted">
              {relabelling.reason.text}:{' '}
              <button type="button" onClick={byUser(() => routine.choose(relabelling))}>
                {text.use(relabelling.callNumber)}
              </button>
            </p>
          )}
        </div>
        {decided && <Reading decided={decided} whole={open} onChange={(typed) => void routine.fill(typed)} />}
        {open && decided && (
          <Reasoning
            answer={decided.answer}
            book={decided}
            chosen={chosen}
            onChoose={(placement) => void routine.choose(placement)}
          />
        )}
      </div>
    </>
  );
}
