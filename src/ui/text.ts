import { createContext } from 'preact';
import { useContext, useMemo } from 'preact/hooks';
import { translate, type Language, type Texts, type Translated } from '../locales/language';

export const LanguageContext = createContext<Language>('es');

export function useLanguage(): Language {
  return useContext(LanguageContext);
}

export function useText<T extends Texts>(texts: T): Translated<T> {
  const language = useLanguage();
  return useMemo(() => translate(texts, language), [texts, language]);
}
