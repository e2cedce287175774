import type { VNode } from 'preact';
import { followsLibrary } from '../../house/settings';
import { optionsTexts } from '../../locales/ui/options';
import { choiceTexts, styleTexts } from '../../locales/ui/style';
import { OPTIONAL_CHOICES, STYLE_CHOICES } from '../../notation/style';
import { SelectField } from '../fields';
import { useText } from '../text';
import type { Editor } from './editor';

const CHOICES = { ...STYLE_CHOICES, ...OPTIONAL_CHOICES };
export type Choice = keyof typeof CHOICES & keyof typeof styleTexts;

// What the library's books decide, until a person does.
const LEARNT: Choice[] = [
  'profile', 'keyDigit', 'digits', 'titleEntry', 'titleLetter', 'titleLetterCase', 'digraphs', 'year',
  'skipJurisdiction', 'particles', 'letters', 'firstCopy', 'volumeNumerals',
]; // prettier-ignore

/** A setting that is one of a few values, each named by what it gives. */
export function ChoiceField({ name, editor }: { name: Choice; editor: Editor }): VNode {
  const [text, names] = [useText(optionsTexts), useText(styleTexts)];
  const choices: Record<string, string | undefined> = useText(choiceTexts);
  const isLearnt = followsLibrary(editor.style) && LEARNT.includes(name);
  const unset = isLearnt ? text.asLibrary : choices[`${name}:unset`];
  return (
    <SelectField<unknown>
      label={names[name]}
      value={isLearnt ? editor.chosen[name] : editor.style[name]}
      options={[
        ...(unset ? [[undefined, unset] as const] : []),
        ...CHOICES[name].map((value) => [value, choices[`${name}:${value}`] ?? ''] as const),
      ]}
      onChange={(value) => editor.changeStyle({ [name]: value })}
    />
  );
}
