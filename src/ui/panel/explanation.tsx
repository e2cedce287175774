import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FillRoutine, FillState } from '../../systems/fill-routine';
import { panelTexts } from '../../locales/ui/panel';
import { Reasoning } from '../answer';
import { useText } from '../text';
import { Prompt } from './question';
import { Status } from './status';

/** The quiet control beside a call number that is only shown. */
export function Explanation({ routine, state }: { routine: FillRoutine; state: FillState }): VNode {
  const text = useText(panelTexts);
  const [open, setOpen] = useState(false);
  const { decided } = state;

  function toggle({ isTrusted }: Event): void {
    if (!isTrusted) return;
    setOpen(!open);
    if (!open) void routine.fill();
  }
  return (
    <>
      <button
        type="button"
        class="quiet"
        aria-label={text.explain}
        title={text.explain}
        aria-expanded={open}
        onClick={toggle}
      >
        ?
      </button>
      <div class="panel explanation" hidden={!open}>
        {decided ? <p role="status">{decided.verdict}</p> : <Status state={state} />}
        <Prompt routine={routine} state={state} />
        {decided && <Reasoning answer={decided.answer} book={decided} />}
      </div>
    </>
  );
}
