import type { VNode } from 'preact';
import { optionsTexts } from '../../locales/ui/options';
import { choiceTexts, styleTexts } from '../../locales/ui/style';
import { OPTIONAL_CHOICES, SEPARATORS, type Style, STYLE_CHOICES } from '../../notation/style';
import { LAYOUTS } from '../../house/layouts';
import { CountryField } from '../descriptors/country-field';
import { CheckField, SelectField, TextField } from '../fields';
import { Card } from '../page';
import { useText } from '../text';
import { type Editor, followsLibrary } from './editor';
import { RemovableList } from './lists';
import { SeparatorField } from './separator-field';

type Choice = keyof typeof STYLE_CHOICES;

const RULES: Choice[] = [
  'profile', 'keyDigit', 'digits', 'titleEntry', 'titleLetter', 'titleLetterCase', 'digraphs', 'year', 'editionBy',
  'biographer', 'skipJurisdiction', 'bySeries',
]; // prettier-ignore
// What the library's books decide, until a person does.
const LEARNT: Choice[] = [
  'keyDigit', 'digits', 'titleEntry', 'titleLetter', 'titleLetterCase', 'digraphs', 'year', 'skipJurisdiction',
]; // prettier-ignore
const KEPT_ON_RESET = [
  'follow',
  'profile',
  'table',
  'classScheme',
  'shelfScope',
  'recordField',
  'almaInstitution',
  'homeCountry',
];

export function StyleSections({ editor }: { editor: Editor }): VNode {
  const [text, names] = [useText(optionsTexts), useText(styleTexts)];
  const choices: Record<string, string> = useText(choiceTexts);
  const { style, chosen, own, catalogue, changeStyle } = editor;
  const departures = Object.keys((catalogue ? own.catalogues[catalogue] : own.style) ?? {}).filter(
    (name) => !KEPT_ON_RESET.includes(name),
  );
  const follows = followsLibrary(editor);

  function select(name: Choice): VNode {
    const isLearnt = follows && LEARNT.includes(name);
    return (
      <SelectField<Style[Choice] | undefined>
        label={names[name]}
        value={isLearnt ? chosen[name] : style[name]}
        options={[
          ...(isLearnt ? [[undefined, text.asLibrary] as const] : []),
          ...STYLE_CHOICES[name].map((value) => [value, choices[`${name}:${value}`] ?? ''] as const),
        ]}
        onChange={(value) => changeStyle({ [name]: value })}
      />
    );
  }
  const wordingHint = (name: 'volumeWording' | 'copyWording'): string =>
    follows && chosen[name] === undefined ? text.learntWordingHint : text.wordingHint;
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
        <CheckField label={names.follow} value={follows} onChange={(follow) => changeStyle({ follow })} />
        <p class="muted">{text.followHelp}</p>
        <div class="fields">
          {RULES.map(select)}
          <SelectField<string | undefined>
            label={names.particles}
            value={chosen.particles}
            options={[
              [undefined, follows ? text.asLibrary : text.asHeading],
              ...OPTIONAL_CHOICES.particles.map(
                (value) => [value, choices[`particles:${value}`] ?? ''] as const,
              ),
            ]}
            onChange={(value) => changeStyle({ particles: value as Style['particles'] })}
          />
        </div>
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
          {SEPARATORS.map((name) => (
            <SeparatorField key={`${catalogue} ${name}`} name={name} editor={editor} />
          ))}
          {wording('prefix', text.prefixHint)}
          {wording('volumeWording', wordingHint('volumeWording'))}
          {wording('copyWording', wordingHint('copyWording'))}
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
          {!catalogue && (
            <CountryField
              value={style.homeCountry}
              onChange={(homeCountry) => changeStyle({ homeCountry })}
            />
          )}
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
