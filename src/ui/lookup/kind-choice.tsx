import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { lookUpTexts } from '../../locales/ui/lookup';
import { useText } from '../text';
import type { EntryKind } from '../../names/guess-kind';

const KINDS: EntryKind[] = ['person', 'body', 'title'];

export function KindChoice({
  kind,
  onChange,
}: {
  kind: EntryKind;
  onChange: (kind: EntryKind) => void;
}): VNode {
  const text = useText(lookUpTexts);
  const name = useId();
  return (
    <div class="kinds" role="radiogroup" aria-label={text.readAs}>
      {KINDS.map((option) => (
        <label>
          {/* A click, not a change: picking the option that was guessed settles it too. */}
          <input type="radio" name={name} checked={option === kind} onClick={() => onChange(option)} />
          {text[option]}
        </label>
      ))}
    </div>
  );
}
