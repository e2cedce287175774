import type { Texts } from '../language';

export const pageTexts = {
  otherLanguage: { es: 'English', en: 'Español' },
  notSaved: {
    es: (cause: string) => `El navegador no pudo guardar el cambio: ${cause}`,
    en: (cause: string) => `The browser could not save the change: ${cause}`,
  },
} satisfies Texts;
