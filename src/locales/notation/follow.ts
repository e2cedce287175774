import type { Sentences } from '../sentences';

export const followSentences = {
  'layout-followed': {
    es: 'Se escribe como las demás signaturas de su biblioteca, por ejemplo {example}.',
    en: 'It is written like your library’s other call numbers, such as {example}.',
  },
  'same-volume': {
    es: 'De este libro solo consta el volumen {volume}; se tomó por otro ejemplar de ese volumen.',
    en: 'Only volume {volume} of this book is listed; this was taken for another copy of it.',
  },
  'which-volume': {
    es: 'Este libro tiene varios volúmenes, como {callNumber}. Indique cuál es este.',
    en: 'This book has several volumes, such as {callNumber}. Say which this is.',
  },
  'next-copy': {
    es: 'Su biblioteca numera los ejemplares, y el siguiente es el {copy}.',
    en: 'Your library numbers its copies, and the next is {copy}.',
  },
  'first-copy': {
    es: 'Su biblioteca numera también el primer ejemplar.',
    en: 'Your library numbers the first copy too.',
  },
  'copy-taken': {
    es: 'Ya hay un ejemplar {taken} de este libro; se puso el {copy}.',
    en: 'This book already has a copy {taken}; {copy} was written.',
  },
  'copies-alike': {
    es: 'Su biblioteca no escribe el número de ejemplar en la signatura.',
    en: 'Your library does not write the copy number in the call number.',
  },
  relabel: {
    es: 'Por las reglas; habría que cambiar el tejuelo',
    en: 'By the rules; it would need a new label',
  },
} satisfies Sentences<string>;
