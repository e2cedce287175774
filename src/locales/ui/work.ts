import type { Texts } from '../language';

export const workTexts = {
  kind: { es: 'Tipo de obra', en: 'Kind of work' },
  about: { es: 'Persona o familia de la que trata', en: 'Person or family it is about' },
  ownNumber: { es: 'La clase ya representa al autor', en: 'The class already stands for the author' },
  askOwnNumber: {
    es: (number: string) =>
      `¿La clase ${number} corresponde a un solo autor? Si es así, la notación sale del título. Se recordará la respuesta.`,
    en: (number: string) =>
      `Does class ${number} stand for one author? If so, the mark comes from the title. The answer will be remembered.`,
  },
  yes: { es: 'Sí, es de un autor', en: 'Yes, it is one author’s' },
  no: { es: 'No, reúne a varios', en: 'No, it holds several' },
  literature: { es: 'Tabla de biografía y literatura', en: 'Table for biography and literature' },
} satisfies Texts;
