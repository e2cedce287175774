import type { Texts } from '../language';

export const listTexts = {
  named: {
    es: (name: string, date: string) => `Lista «${name}», importada el ${date}.`,
    en: (name: string, date: string) => `List “${name}”, imported on ${date}.`,
  },
  unclassed: {
    es: (count: number) =>
      `Ejemplares de colecciones sin clase ni notación, que se dejan como están: ${count}.`,
    en: (count: number) => `Items of collections with no class or mark, left as they are: ${count}.`,
  },
  oddClass: {
    es: (text: string) =>
      `«${text}» no tiene forma de clase LC ni decimal. Compruebe que sea una clasificación.`,
    en: (text: string) => `“${text}” is shaped like no LC or decimal class. Check that it is a class.`,
  },
  possibleMark: {
    es: (cutter: string) =>
      `${cutter} se tomó como parte de la clase. Si ya es la notación del libro, no le añada otra.`,
    en: (cutter: string) =>
      `${cutter} was taken as part of the class. If it is the book’s mark already, add no other.`,
  },
  bareNumber: {
    es: (number: string) =>
      `Tras la clase ya hay un número (${number}). Si el libro se ordena por él, o es una notación sin su letra, no le añada otra.`,
    en: (number: string) =>
      `A number (${number}) follows the class already. If the book is shelved by it, or it is a mark without its letter, add no other.`,
  },
  unreadable: {
    es: (cause: string) => `No se pudo leer la lista importada (${cause}). Impórtela de nuevo.`,
    en: (cause: string) => `The imported list could not be read (${cause}). Import it again.`,
  },
} satisfies Texts;
