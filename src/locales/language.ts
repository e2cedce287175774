export type Language = 'es' | 'en';

/** One entry per string, with both languages side by side so that neither can be forgotten. */
export type Texts = Record<string, Record<Language, string | ((...values: never[]) => string)>>;

export type Translated<T extends Texts> = { [Key in keyof T]: T[Key]['es'] };

export function translate<T extends Texts>(texts: T, language: Language): Translated<T> {
  const entries = Object.entries(texts).map(([key, text]) => [key, text[language]]);
  return Object.fromEntries(entries) as Translated<T>;
}

/** Spanish, unless the locale (`en-GB`, `en_US.UTF-8`) is English. */
export function languageOf(locale: string | undefined): Language {
  return /^en(?![a-z])/i.test(locale ?? '') ? 'en' : 'es';
}
