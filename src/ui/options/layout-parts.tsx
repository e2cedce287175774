import type { VNode } from 'preact';
import { SEPARATOR_SHAPE } from '../../call-number/habits';
import { WORDING_SHAPE } from '../../house/example-layout';
import { followsLibrary } from '../../house/settings';
import { separatorChoice, wordingChoice } from '../../locales/ui/layout';
import { optionsTexts } from '../../locales/ui/options';
import { styleTexts } from '../../locales/ui/style';
import { SEPARATORS, STYLE_CHOICES } from '../../notation/style';
import { TextField } from '../fields';
import { Card } from '../page';
import { useLanguage, useText } from '../text';
import { ChoiceField } from './choice-field';
import type { Editor } from './editor';
import { SpacedField } from './spaced-field';

/** An empty one leaves the number unwritten. */
const USUAL_WORDINGS = {
  volumeWording: ['v. ', 'v.', 'V.', 'vol. ', 't. ', 't.', 'T.', ''],
  copyWording: ['ej. ', 'ej.', 'Ej. ', 'Ej.', 'E:', 'c. ', 'c.', ''],
};
type Wording = keyof typeof USUAL_WORDINGS;

const LONGEST_PREFIX = 20;

/** The layout, one piece at a time. */
export function LayoutParts({ editor }: { editor: Editor }): VNode {
  const [text, names, language] = [useText(optionsTexts), useText(styleTexts), useLanguage()];
  const { style, chosen, catalogue, changeStyle } = editor;
  const follows = followsLibrary(editor.style);
  const common = (name: Wording | (typeof SEPARATORS)[number]) =>
    ({
      key: `${catalogue} ${name}`,
      label: names[name],
      value: follows ? chosen[name] : style[name],
      unset: follows ? text.asLibrary : undefined,
      onChange: (value: string | undefined) => changeStyle({ [name]: value }),
    }) as const;
  const wording = (name: Wording): VNode => (
    <SpacedField
      {...common(name)}
      usual={USUAL_WORDINGS[name]}
      nameOf={(value) => wordingChoice(value, language)}
      other={{
        label: text.typedWording,
        shape: WORDING_SHAPE,
        refusal: text.badWording,
        maySpaceBefore: false,
      }}
    />
  );

  return (
    <Card title={text.layoutParts}>
      <div class="fields">
        {SEPARATORS.map((name) => (
          <SpacedField
            {...common(name)}
            usual={STYLE_CHOICES[name]}
            nameOf={(value) => separatorChoice(name, value, language)}
            other={{
              label: text.typedSeparator,
              shape: SEPARATOR_SHAPE,
              refusal: text.badSeparator,
              maySpaceBefore: true,
            }}
          />
        ))}
        {wording('volumeWording')}
        <ChoiceField name="volumeNumerals" editor={editor} />
        {wording('copyWording')}
        <ChoiceField name="firstCopy" editor={editor} />
        <TextField
          label={names.prefix}
          hint={text.prefixHint}
          value={style.prefix}
          // Figures would be read as part of the class.
          onChange={(value) => changeStyle({ prefix: value.replace(/\d/g, '').slice(0, LONGEST_PREFIX) })}
        />
      </div>
    </Card>
  );
}
