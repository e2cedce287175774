import type { VNode } from 'preact';
import { kindTexts } from '../locales/kinds';
import { workTexts } from '../locales/ui/work';
import type { WorkKind } from '../notation/types';
import { SelectField } from './fields';
import { useText } from './text';

export function WorkKindField({
  value,
  hint,
  onChange,
}: {
  value: WorkKind;
  hint?: string;
  onChange: (kind: WorkKind, event: Event) => void;
}): VNode {
  const options = Object.entries(useText(kindTexts)) as [WorkKind, string][];
  return (
    <SelectField
      label={useText(workTexts).kind}
      hint={hint}
      value={value}
      options={options}
      onChange={onChange}
    />
  );
}

export function OwnNumberButtons({ onAnswer }: { onAnswer: (ownNumber: boolean) => void }): VNode {
  const text = useText(workTexts);
  return (
    <div class="row">
      {[true, false].map((answer) => (
        <button type="button" onClick={(event) => event.isTrusted && onAnswer(answer)}>
          {answer ? text.yes : text.no}
        </button>
      ))}
    </div>
  );
}
