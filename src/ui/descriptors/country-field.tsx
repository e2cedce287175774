import type { VNode } from 'preact';
import { descriptorTexts } from '../../locales/descriptors';
import { HOME_COUNTRIES } from '../../notation/style';
import { SelectField } from '../fields';
import { useLanguage, useText } from '../text';

interface Props {
  value?: string;
  onChange: (code: string) => void;
}

export function CountryField({ value = 'CU', onChange }: Props): VNode {
  const [text, language] = [useText(descriptorTexts), useLanguage()];
  const names = new Intl.DisplayNames(language, { type: 'region' });
  const options = HOME_COUNTRIES.map((code) => [code, names.of(code) ?? code] as const);
  return (
    <SelectField
      label={text.homeCountry}
      hint={text.homeCountryHint}
      value={value}
      options={options.sort(([, a], [, b]) => a.localeCompare(b, language))}
      onChange={onChange}
    />
  );
}
