import type { ErrorValues } from '../../notation/notes';
import type { Sentences } from '../sentences';

export const errorSentences: Sentences<keyof ErrorValues> = {
  'no-entry': { es: 'Falta el autor o el título.', en: 'An author or a title is needed.' },
  'no-letters': {
    es: '«{text}» no tiene letras que buscar en la tabla. Escriba el nombre o el título en alfabeto latino.',
    en: '“{text}” has no letters to look up. Write the name or title in the Latin alphabet.',
  },
  'not-latin': {
    es: '«{text}» no está en alfabeto latino. Escriba su forma romanizada.',
    en: '“{text}” is not in the Latin alphabet. Write its romanised form.',
  },
  'bad-class': { es: '«{text}» no es un número de clasificación.', en: '“{text}” is not a class number.' },
  'letter-not-in-table': {
    es: 'La tabla {table} no tiene filas para la letra {letter}.',
    en: 'Table {table} has no rows for the letter {letter}.',
  },
  'not-json': { es: 'La línea no es JSON válido: {cause}', en: 'The line is not valid JSON: {cause}' },
  'not-utf8': {
    es: 'La línea no está en UTF-8: guarde el archivo con esa codificación.',
    en: 'The line is not UTF-8: save the file in that encoding.',
  },
  'not-an-object': { es: '«{field}» debe ser un objeto JSON.', en: '“{field}” must be a JSON object.' },
  'not-a-list': { es: '«{field}» debe ser una lista.', en: '“{field}” must be a list.' },
  'not-text': { es: '«{field}» debe ser un texto.', en: '“{field}” must be text.' },
  'not-a-flag': { es: '«{field}» debe ser true o false.', en: '“{field}” must be true or false.' },
  'not-a-count': {
    es: '«{field}» debe ser un número entero, cero o mayor.',
    en: '“{field}” must be a whole number, zero or more.',
  },
  'not-a-choice': {
    es: '«{field}» debe ser uno de estos valores: {choices}.',
    en: '“{field}” must be one of: {choices}.',
  },
  'too-long': {
    es: '«{field}» es demasiado largo para una signatura.',
    en: '“{field}” is too long for a call number.',
  },
};
