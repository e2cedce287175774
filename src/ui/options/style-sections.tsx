import type { VNode } from 'preact';
import { optionsTexts } from '../../locales/ui/options';
import { choiceTexts, styleTexts } from '../../locales/ui/style';
import { type Style, STYLE_CHOICES } from '../../notation/style';
import { LAYOUTS } from '../../house/layouts';
import { SelectField, TextField } from '../fields';
import { Card } from '../page';
import { useText } from '../text';
import type { Editor } from './editor';
import { RemovableList } from './lists';

type Choice = keyof typeof STYLE_CHOICES;

const RULES: Choice[] = [
  'profile', 'keyDigit', 'digits', 'titleEntry', 'titleLetter', 'titleLetterCase', 'digraphs', 'year', 'editionBy',
  'biographer', 'skipJurisdiction', 'bySeries',
]; // prettier-ignore
const SEPARATORS: Choice[] = ['prefixSeparator', 'markSeparator', 'yearSeparator', 'copySeparator'];

export function StyleSections({ editor }: { editor: Editor }): VNode {
  const [text, names] = [useText(optionsTexts), useText(styleTexts)];
  const choices: Record<string, string> = useText(choiceTexts);
  const { style, own, catalogue, changeStyle } = editor;
  const departures = Object.keys((catalogue ? own.catalogues[catalogue] : own.style) ?? {}).filter(
    (name) =>
      !['profile', 'table', 'classScheme', 'shelfScope', 'recordField', 'almaInstitution'].includes(name),
  );

  const select = (name: Choice): VNode => (
    <SelectField<Style[Choice]>
      label={names[name]}
      value={style[name]}
      options={STYLE_CHOICES[name].map(
        (value) =>
          [value, choices[`${SEPARATORS.includes(name) ? 'separator' : name}:${value}`] ?? ''] as const,
      )}
      onChange={(value) => changeStyle({ [name]: value })}
    />
  );
  // Figures would be read as part of the class or of the number.
  const wording = (name: 'prefix' | 'volumeWording' | 'copyWording', hint: string): VNode => (
    <TextField
      label={names[name]}
      hint={hint}
      value={style[name]}
      onChange={(value) => changeStyle({ [name]: value.replace(/\d/g, '').slice(0, 20) })}
    />
  );

  return (
    <>
      <Card title={text.rules}>
        <div class="fields">{RULES.map(select)}</div>
      </Card>
      <Card title={text.layout}>
        <div class="row" role="group" aria-label={text.commonLayouts}>
          {LAYOUTS.map(({ example, style: layout }) => (
            <button type="button" class="notation" onClick={() => changeStyle(layout)}>
              {example}
            </button>
          ))}
        </div>
        <div class="fields">
          {SEPARATORS.map(select)}
          {wording('prefix', text.prefixHint)}
          {wording('volumeWording', text.wordingHint)}
          {wording('copyWording', text.wordingHint)}
        </div>
        <div>
          <button
            type="button"
            disabled={departures.length === 0}
            onClick={() => changeStyle(Object.fromEntries(departures.map((name) => [name, undefined])))}
          >
            {catalogue ? text.resetToGeneral : text.resetToPrinted}
          </button>
        </div>
      </Card>
      <Card title={text.systems}>
        <div class="fields">
          {select('classScheme')}
          {select('shelfScope')}
          {select('recordField')}
          <TextField
            label={names.almaInstitution}
            hint={text.almaHint}
            value={style.almaInstitution}
            onChange={(value) => changeStyle({ almaInstitution: value.replace(/\W/g, '') })}
          />
        </div>
        <RemovableList
          items={Object.entries(own.sites)}
          describe={([origin, { fields }]) => (fields ? text.pickedSite(origin) : origin)}
          onChange={(sites) => editor.change({ sites: Object.fromEntries(sites) })}
        />
      </Card>
    </>
  );
}
