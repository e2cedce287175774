import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { SEPARATOR_SHAPE } from '../../call-number/habits';
import { optionsTexts } from '../../locales/ui/options';
import { choiceTexts, styleTexts } from '../../locales/ui/style';
import { type SEPARATORS, STYLE_CHOICES } from '../../notation/style';
import { SelectField, TextField } from '../fields';
import { Alert } from '../page';
import { useText } from '../text';
import { type Editor, followsLibrary } from './editor';

const TYPED = Symbol('typed');

/** The usual separators by name, and a box for any other. */
export function SeparatorField({
  name,
  editor,
}: {
  name: (typeof SEPARATORS)[number];
  editor: Editor;
}): VNode {
  const [text, names] = [useText(optionsTexts), useText(styleTexts)];
  const choices: Record<string, string> = useText(choiceTexts);
  const follows = followsLibrary(editor);
  const value = follows ? editor.chosen[name] : editor.style[name];
  // What is in the box, which is saved only while it is a separator. A change from elsewhere ends it.
  const [draft, setDraft] = useState<{ text: string; saved: string | undefined }>();
  const usual: readonly string[] = STYLE_CHOICES[name];
  const unusual = value === undefined || usual.includes(value) ? undefined : value;
  const typed = draft && draft.saved === value ? draft.text : unusual;

  function choose(choice: string | undefined | typeof TYPED): void {
    setDraft(choice === TYPED ? { text: '', saved: value } : undefined);
    if (choice !== TYPED) editor.changeStyle({ [name]: choice });
  }

  function type(separator: string): void {
    const isSeparator = SEPARATOR_SHAPE.test(separator);
    setDraft({ text: separator, saved: isSeparator ? separator : value });
    if (isSeparator) editor.changeStyle({ [name]: separator });
  }

  return (
    <div class="stack">
      <SelectField<string | undefined | typeof TYPED>
        label={names[name]}
        value={typed === undefined ? value : TYPED}
        options={[
          ...(follows ? [[undefined, text.asLibrary] as const] : []),
          ...usual.map((separator) => [separator, choices[`separator:${separator}`] ?? ''] as const),
          [TYPED, text.otherSeparator],
        ]}
        onChange={choose}
      />
      {typed !== undefined && (
        <>
          <TextField label={text.typedSeparator} hint={text.separatorHint} value={typed} onChange={type} />
          <Alert message={typed && !SEPARATOR_SHAPE.test(typed) ? text.badSeparator : undefined} />
        </>
      )}
    </div>
  );
}
