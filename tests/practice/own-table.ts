import type { Holding } from './library';

const SURNAMES = `
  Abarca Acosta Aguilar Alarcón Aranda Ayala | Campos Cano Carrillo Castro Cortez Cueva
  | Galindo García Gil Gómez Guerra Guzmán | Maldonado Medina Mendoza Miranda Molina Muñoz
  | Pacheco Paredes Peña Pinto Ponce Prado | Ramírez Reyes Ríos Rodríguez Rojas Ruiz
  | Salas Sánchez Segura Silva Soto Suárez | Tapia Tejada Tello Toledo Torres Trujillo`;
const NUMBERS = ['17', '29', '38', '56', '69', '93'];
const FORENAMES = ['Ana', 'Luis', 'Rosa', 'Pedro'];

/** 192 books of a library with a table of its own, where García is G29 and Rodríguez R56. None is in class 330.1. */
export function ownTableLibrary(copies = 1): Holding[] {
  const symbols = SURNAMES.split('|').flatMap((letter) =>
    letter
      .trim()
      .split(/\s+/)
      .map((surname, at) => [surname, surname.charAt(0) + NUMBERS[at]]),
  );
  return FORENAMES.flatMap((forename, at) =>
    symbols.map(([surname, symbol]) => ({
      author: `${surname}, ${forename}`,
      title: `Apuntes de ${forename} ${surname}`,
      items: Array.from({ length: copies }, () => `${510 + 10 * at} ${symbol}`),
    })),
  );
}
