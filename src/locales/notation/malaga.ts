import type { Sentences } from '../sentences';

export const malagaSentences = {
  'compound-surname': {
    es: 'Un apellido compuesto lleva dos símbolos, y el segundo la inicial del nombre: {mark}.',
    en: 'A compound surname takes two symbols, the second with the forename’s initial: {mark}.',
  },
  'surname-on-shelf': {
    es: 'El apellido ya está en el estante con {mark} ({holder}).',
    en: 'The surname is already on the shelf with {mark} ({holder}).',
  },
  'moved-for-order': {
    es: '{taken} rompería el orden alfabético con {holder}; se usa {mark}.',
    en: '{taken} would break alphabetical order with {holder}; {mark} is used.',
  },
  'digit-for-order': {
    es: 'Se añade una cifra que deja sitio a ambos lados: {mark}.',
    en: 'A digit is added that leaves room on both sides: {mark}.',
  },
  'free-neighbour': {
    es: 'Con el número vecino {mark}, que está libre',
    en: 'With the neighbouring number {mark}, which is free',
  },
  namesake: {
    es: '{holder} tiene el mismo apellido; con la inicial del nombre se usa {mark}.',
    en: '{holder} has the same surname; with the forename’s initial, {mark} is used.',
  },
  'namesake-digit': {
    es: 'La inicial no lo distingue de {holder}; con una cifra de la clave se usa {mark}.',
    en: 'The initial does not tell him from {holder}; with a key digit, {mark} is used.',
  },
  'namesake-birth': {
    es: '{holder} se llama igual; por orden de nacimiento se usa {mark}.',
    en: '{holder} has the same name; by order of birth, {mark} is used.',
  },
  'with-letter': {
    es: 'Con la letra «{letter}» en lugar de la cifra',
    en: 'With the letter “{letter}” instead of the digit',
  },
  'out-of-order': {
    es: '{mark} no se repite, pero queda fuera de orden alfabético junto a {holder} ({otherMark}).',
    en: '{mark} is unique, but is out of alphabetical order with {holder} ({otherMark}).',
  },
  'title-out-of-order': {
    es: 'Entre las obras del autor, esta no queda en orden alfabético con «{title}» ({otherMark}).',
    en: 'Among the author’s works, this one is out of alphabetical order with “{title}” ({otherMark}).',
  },
} satisfies Sentences<string>;
