import type { Sentences } from '../sentences';

export const shelfSentences = {
  free: {
    es: '{mark} está libre en esta clase: se comparó con {count} ejemplares.',
    en: '{mark} is free in this class: it was compared with {count} items.',
  },
  'free:one': {
    es: '{mark} está libre en esta clase: se comparó con un ejemplar.',
    en: '{mark} is free in this class: it was compared with one item.',
  },
  'free:none': {
    es: 'Esta clase está vacía: {mark} será su primer libro.',
    en: 'This class is empty: {mark} will be its first book.',
  },
  'by-rules': { es: 'Por las reglas corresponde {mark}.', en: 'The rules give {mark}.' },
  checked: {
    es: 'Se comparó con {count} ejemplares de esta clase en el catálogo topográfico.',
    en: 'It was compared with {count} items of this class in the shelf list.',
  },
  'checked:one': {
    es: 'Se comparó con un ejemplar de esta clase en el catálogo topográfico.',
    en: 'It was compared with one item of this class in the shelf list.',
  },
  'checked:none': {
    es: 'Esta clase está vacía en el catálogo topográfico: no hay otro ejemplar con que comparar.',
    en: 'This class is empty in the shelf list: there is no other item to compare with.',
  },
  'not-a-class': {
    es: '«{class}» no parece un número de clasificación, y ningún libro lo tiene. Revíselo.',
    en: '“{class}” does not look like a class number, and no book has it. Check it.',
  },
  'likely-class': {
    es: 'La clase {class} está vacía. ¿Quiso escribir {likely}, que sí tiene libros?',
    en: 'The class {class} is empty. Did you mean {likely}, which has books?',
  },
  unchecked: {
    es: 'No se confrontó con el catálogo topográfico: otro libro podría tener esta notación.',
    en: 'It was not checked against the shelf list: another book may have this mark.',
  },
  'shelf-partial': {
    es: 'El catálogo topográfico no se leyó completo: otro libro podría tener esta notación.',
    en: 'The shelf list was not read whole: another book may have this mark.',
  },
  'shelf-without-class': {
    es: 'Sin la clasificación no se puede confrontar con el catálogo topográfico.',
    en: 'Without a class, the shelf list cannot be checked.',
  },
  'title-needed': {
    es: 'El autor ya tiene una obra en {mark}. Indique el título: si es otra obra, necesita otra notación.',
    en: 'The author already has a work at {mark}. Give the title: another work needs another mark.',
  },
  'same-book': {
    es: 'Es otro ejemplar o volumen de un libro que ya tiene {mark}.',
    en: 'This is another copy or volume of a book that already has {mark}.',
  },
  kept: {
    es: 'Este ejemplar ya tiene {mark} y ningún otro libro lo lleva.',
    en: 'This item already has {mark}, which clashes with no other book.',
  },
  'already-shared': {
    es: '{mark} ya lo comparte otro libro: «{title}», de {holder}. Conviene corregir uno de los dos.',
    en: '{mark} is already shared with another book: “{title}”, by {holder}. One of the two should be corrected.',
  },
  'other-record': {
    es: '«{title}» está en otro registro con los mismos datos y se tomó por el mismo libro.',
    en: '“{title}” is on another record with the same details, and was taken for the same book.',
  },
  'copies-differ': {
    es: 'Otro ejemplar de este libro tiene una signatura distinta: {callNumber}.',
    en: 'Another copy of this book has a different call number: {callNumber}.',
  },
  'perhaps-copy': {
    es: '«{title}» ({mark}) se parece mucho a este libro, pero se tomó por otro.',
    en: '“{title}” ({mark}) is very like this book, but was taken for another.',
  },
  'as-copy': { es: 'Como otro ejemplar de «{title}»', en: 'As another copy of “{title}”' },
  'as-new-work': { es: 'Si es una obra distinta', en: 'If it is a different work' },
  'as-saved': { es: 'La que este ejemplar tiene guardada', en: 'The one saved on this item' },
  precedent: {
    es: 'El autor ya está en esta clase con {mark} y lo conserva.',
    en: 'The author is already in this class with {mark}, and keeps it.',
  },
  'departs-from-table': {
    es: 'Se conserva {mark}, que ya está en el estante, aunque la tabla da {tableMark}.',
    en: 'The shelf ({mark}) is followed, although the rules give {tableMark}.',
  },
  'by-table': {
    es: 'Por la tabla, sin seguir el estante',
    en: 'By the rules, without following the shelf',
  },
  'also-in-class': {
    es: 'El autor también figura en esta clase con {mark}',
    en: 'The author is also in this class with {mark}',
  },
  'in-other-class': { es: 'Como el autor en {callNumber}', en: 'Like the author at {callNumber}' },
  'in-record': { es: 'El registro ya trae {mark}', en: 'The record already has {mark}' },
  'perhaps-same-author': {
    es: '{holder} ({mark}) podría ser el mismo autor, pero se tomó por otro.',
    en: '{holder} ({mark}) may be the same author, but was taken for another.',
  },
  'as-same-author': { es: 'Si es el mismo autor que {holder}', en: 'If the author is {holder}' },
} satisfies Sentences<string>;
