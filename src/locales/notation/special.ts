import type { Sentences } from '../sentences';

export const specialSentences = {
  'about-person': {
    es: 'Va por {subject} ({subjectMark}), y se distingue por {writer}: {mark}.',
    en: 'It goes under {subject} ({subjectMark}), told apart by {writer}: {mark}.',
  },
  'as-about': { es: 'Si el libro trata de {subject}', en: 'If the book is about {subject}' },
  'another-autobiography': {
    es: 'Ya hay un libro suyo en {mark}. Para que esta autobiografía quede antes de las biografías, se añade {edition} y no una letra.',
    en: 'He already has a book at {mark}. So that this autobiography files before the biographies, {edition} is added and not a letter.',
  },
  'no-writer': {
    es: 'Falta el autor o el título del libro, cuya inicial sigue a la notación del biografiado.',
    en: 'The book’s writer or title is missing, whose initial follows the subject’s mark.',
  },
  'own-number-work': {
    es: 'La clase ya representa al autor; la obra va por la inicial de su título: {mark}.',
    en: 'The class already stands for the author; the work goes by its title’s initial: {mark}.',
  },
  'own-number-about': {
    es: 'La clase ya representa al autor, y Z{number} es para este tipo de obra ({kind}): {mark}.',
    en: 'The class already stands for the author, and Z{number} is for this kind of work ({kind}): {mark}.',
  },
  'title-in-z': {
    es: 'La Z se reserva para las obras sobre el autor; un título en Z lleva Y9.',
    en: 'Z is kept for works about the author; a title in Z takes Y9.',
  },
  'work-on-shelf': {
    es: '«{title}» está en el estante con {mark}.',
    en: '“{title}” is on the shelf at {mark}.',
  },
  'work-not-on-shelf': {
    es: '«{title}» no consta en el estante; le correspondería {mark}.',
    en: '“{title}” is not known to be on the shelf; it would take {mark}.',
  },
  'other-language': {
    es: 'Es una versión de {mark} en otro idioma; se añade su código, {language}.',
    en: 'This is a version of {mark} in another language; its code, {language}, is added.',
  },
  'no-language': {
    es: 'Falta el idioma de la traducción, que va en la signatura.',
    en: 'The translation’s language is missing, and belongs in the call number.',
  },
  'perhaps-own-number': {
    es: 'La clase {class} parece representar ya a {name}. Si es así, no lleva número de la tabla.',
    en: 'Class {class} seems to stand for {name} already. If so, it takes no table number.',
  },
  'as-own-number': {
    es: 'Si la clase ya representa al autor',
    en: 'If the class already stands for the author',
  },
  'listed-symbol': {
    es: 'La lista de la biblioteca da {mark} a «{heading}».',
    en: 'The library’s list gives {mark} to “{heading}”.',
  },
  'by-series': {
    es: 'La biblioteca ordena la serie «{series}» por su inicial y su número: {mark}.',
    en: 'The library shelves the series “{series}” by its initial and number: {mark}.',
  },
  'series-taken': {
    es: '{mark}, que le toca por su serie, ya es de otro libro; se siguieron las reglas generales.',
    en: '{mark}, which its series gives, belongs to another book; the general rules were followed.',
  },
  'title-letter-always': {
    es: 'La biblioteca añade siempre la inicial del título, {initial}: {mark}.',
    en: 'The library always adds the title’s initial, {initial}: {mark}.',
  },
  'year-always': {
    es: 'La biblioteca añade siempre el año: {edition}.',
    en: 'The library always adds the year: {edition}.',
  },
  'editions-together': {
    es: 'Es otra edición de {mark}, y la biblioteca no escribe el año.',
    en: 'This is another edition of {mark}, and the library writes no year.',
  },
  'editions-share': {
    es: 'Las ediciones de esta obra comparten signatura.',
    en: 'This work’s editions share one call number.',
  },
} satisfies Sentences<string>;
