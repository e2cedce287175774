import { browser } from 'wxt/browser';
import { languageOf, type Language } from '../locales/language';
import { stored } from './stored';

export const storedLanguage = stored<Language>({
  key: 'language',
  version: 1,
  parse: (found) => (found === 'es' || found === 'en' ? found : languageOf(browser.i18n.getUILanguage())),
});

/** The user's choice, else the browser's language. */
export function currentLanguage(): Promise<Language> {
  return storedLanguage.read();
}
