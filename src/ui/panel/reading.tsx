import type { VNode } from 'preact';
import type { Decided } from '../../api/fill';
import type { Typed } from '../../fill/types';
import { panelTexts } from '../../locales/ui/panel';
import { workTexts } from '../../locales/ui/work';
import { CheckField } from '../fields';
import { useText } from '../text';
import { WorkKindField } from '../work-choice';
import { Action } from './action';

interface Props {
  decided: Decided;
  /** Show every choice, and not only what was inferred. */
  whole: boolean;
  onChange: (typed: Typed) => void;
}

/** What the book was taken for, each with the means to say otherwise. */
export function Reading({ decided: { reading, answer, inferred }, whole, onChange }: Props): VNode | null {
  const [text, panel] = [useText(workTexts), useText(panelTexts)];
  const { kind, ownNumber } = reading;
  // A translation is marked like any work, unless the class is its author's own.
  const kindMatters = kind === 'translation' ? ownNumber : kind !== 'work' || inferred !== undefined;
  if (!whole && !kindMatters && !ownNumber && !answer.literature) return null;
  return (
    <div class="reading">
      {(whole || kindMatters) && (
        <WorkKindField
          value={kind}
          hint={inferred}
          onChange={(chosen, event) => event.isTrusted && onChange({ kind: chosen })}
        />
      )}
      {!whole && kindMatters && kind !== 'work' && (
        <Action quiet label={panel.asWork} run={() => onChange({ kind: 'work' })} />
      )}
      {(whole || ownNumber) && (
        <CheckField
          label={text.ownNumber}
          value={ownNumber}
          onChange={(value, event) => event.isTrusted && onChange({ ownNumber: value })}
        />
      )}
      {answer.literature !== undefined && !ownNumber && (whole || answer.literature) && (
        <CheckField
          label={text.literature}
          value={answer.literature}
          onChange={(value, event) => event.isTrusted && onChange({ literature: value })}
        />
      )}
    </div>
  );
}
