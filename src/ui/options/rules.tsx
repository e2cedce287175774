import type { VNode } from 'preact';
import { LAYOUT_SETTINGS } from '../../house/example-layout';
import { followsLibrary } from '../../house/settings';
import { optionsTexts } from '../../locales/ui/options';
import { styleTexts } from '../../locales/ui/style';
import { CheckField } from '../fields';
import { Card } from '../page';
import { useText } from '../text';
import { type Choice, ChoiceField } from './choice-field';
import type { Editor } from './editor';

const RULES = {
  authorRules: ['digits', 'keyDigit', 'letters', 'digraphs', 'particles', 'skipJurisdiction'],
  workRules: ['titleEntry', 'titleLetter', 'titleLetterCase', 'year', 'editionBy', 'biographer', 'bySeries'],
} satisfies Record<string, Choice[]>;

const RESETTABLE = [...Object.values(RULES).flat(), ...LAYOUT_SETTINGS, 'prefix'] as const;

export function Rules({ editor }: { editor: Editor }): VNode {
  const [text, names] = [useText(optionsTexts), useText(styleTexts)];
  const { own, catalogue, changeStyle } = editor;
  const ownStyle = (catalogue ? own.catalogues[catalogue] : own.style) ?? {};
  const departures = RESETTABLE.filter((name) => name in ownStyle);
  return (
    <Card title={text.rules}>
      <CheckField
        label={names.follow}
        value={followsLibrary(editor.style)}
        onChange={(follow) => changeStyle({ follow })}
      />
      <p class="muted">{text.followHelp}</p>
      <div class="fields">
        <ChoiceField name="profile" editor={editor} />
      </div>
      {Object.entries(RULES).map(([group, rules]) => (
        <>
          <h3>{text[group as keyof typeof RULES]}</h3>
          <div class="fields">
            {rules.map((name) => (
              <ChoiceField name={name} editor={editor} />
            ))}
          </div>
        </>
      ))}
      <div>
        <button
          type="button"
          disabled={departures.length === 0}
          onClick={() => changeStyle(Object.fromEntries(departures.map((name) => [name, undefined])))}
        >
          {catalogue ? text.resetToGeneral : text.resetRules}
        </button>
      </div>
    </Card>
  );
}
