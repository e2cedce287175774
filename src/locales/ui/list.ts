import type { Texts } from '../language';

export const listTexts = {
  named: {
    es: (name: string, date: string) => `Lista «${name}», importada el ${date}.`,
    en: (name: string, date: string) => `List “${name}”, imported on ${date}.`,
  },
  unreadable: {
    es: (cause: string) => `No se pudo leer la lista importada (${cause}). Impórtela de nuevo.`,
    en: (cause: string) => `The imported list could not be read (${cause}). Import it again.`,
  },
} satisfies Texts;
