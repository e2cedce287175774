import type { Texts } from '../language';

export const lookUpTexts = {
  readAs: { es: 'Leer como', en: 'Read as' },
  person: { es: 'Persona', en: 'Person' },
  body: { es: 'Entidad o congreso', en: 'Body or meeting' },
  title: { es: 'Título', en: 'Title' },
  guessedBody: {
    es: 'Parece una entidad o un congreso. Si no lo es, elija otra opción.',
    en: 'It looks like a body or a meeting. If it is not, choose another option.',
  },
  guessedTitle: {
    es: 'Parece un título. Si no lo es, elija otra opción.',
    en: 'It looks like a title. If it is not, choose another option.',
  },
  mayBeTitle: {
    es: 'Se leyó como nombre de persona. Si es un título, elija «Título».',
    en: 'Read as a person’s name. If it is a title, choose “Title”.',
  },
  correct: { es: 'Mi biblioteca usa otra notación', en: 'My library uses another mark' },
  ownSymbol: {
    es: (surname: string) => `Notación para «${surname}»`,
    en: (surname: string) => `Mark for “${surname}”`,
  },
  ownSymbolHint: {
    es: (symbol: string) => `La misma letra y otras cifras, sin ceros, en lugar de ${symbol}.`,
    en: (symbol: string) => `The same letter and other digits, with no zero, instead of ${symbol}.`,
  },
  markIs: {
    es: (mark: string) => `Notación interna: ${mark}.`,
    en: (mark: string) => `Author mark: ${mark}.`,
  },
} satisfies Texts;
