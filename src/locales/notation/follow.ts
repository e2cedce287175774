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
  'usual-mark': {
    es: 'El autor lleva {mark} en otras clases, como en {callNumber}, y lo conserva.',
    en: 'The author has {mark} in other classes, as in {callNumber}, and keeps it.',
  },
  'other-mark-elsewhere': {
    es: 'Otro libro del autor lleva {mark} ({callNumber}), pero su biblioteca suele seguir la tabla.',
    en: 'Another book of the author’s has {mark} ({callNumber}), but your library usually keeps to the table.',
  },
  'marks-differ': {
    es: 'El autor figura en su biblioteca con {mark} y también con {other}.',
    en: 'The author is in your library with {mark}, and also with {other}.',
  },
  'row-mended': {
    es: 'La tabla trae {was}, pero su biblioteca usa {mark} de forma constante.',
    en: 'The table has {was}, but your library steadily uses {mark}.',
  },
  'row-supported': {
    es: 'En su biblioteca, {count} autores llevan {mark}: de {from} a {to}.',
    en: 'In your library {count} authors have {mark}, from {from} to {to}.',
  },
  'row-supported:same': {
    es: 'En su biblioteca, {count} autores de apellido {from} llevan {mark}.',
    en: 'In your library {count} authors named {from} have {mark}.',
  },
  'row-supported:one': {
    es: 'En su biblioteca, un autor lleva {mark}: {from}.',
    en: 'In your library one author has {mark}: {from}.',
  },
  'row-split': {
    es: 'Su biblioteca no es constante aquí: a nombres como este les ha dado también {other}, como en {callNumber}.',
    en: 'Your library is not steady here: it has also given {other} to names like this, as in {callNumber}.',
  },
  'by-rival': { es: 'Como {callNumber}, de su biblioteca', en: 'Like {callNumber}, in your library' },
  'row-thin': {
    es: 'La fila «{entry}» ({mark}) se apoya en solo {count} autores. Compruébela en su tabla impresa.',
    en: 'The row “{entry}” ({mark}) rests on only {count} authors. Check it in your printed table.',
  },
  'row-thin:one': {
    es: 'La fila «{entry}» ({mark}) se apoya en un solo autor. Compruébela en su tabla impresa.',
    en: 'The row “{entry}” ({mark}) rests on one author. Check it in your printed table.',
  },
  'row-thin:none': {
    es: 'Ningún libro confirma la fila «{entry}» ({mark}): se dedujo de sus vecinas. Compruébela en su tabla impresa.',
    en: 'No book confirms the row “{entry}” ({mark}): it was inferred from its neighbours. Check it in your printed table.',
  },
  'row-unsure': {
    es: 'Los libros examinados no bastan para asegurar que este nombre caiga en la fila «{entry}» ({mark}). Compruébelo en su tabla impresa.',
    en: 'The books examined are not enough to be sure that this name falls in the row “{entry}” ({mark}). Check it in your printed table.',
  },
  'other-system': {
    es: 'Las notaciones de estos libros no siguen ninguna tabla que Málaga reconozca. Revise esta antes de usarla.',
    en: 'These books’ marks follow no table that Málaga knows. Check this one before using it.',
  },
  'three-figures': {
    es: 'Estos libros siguen otra tabla, de tres cifras, como la de Cutter-Sanborn. Revise esta notación en ella.',
    en: 'These books follow another table, of three figures, such as Cutter-Sanborn. Check this mark in it.',
  },
  'first-letters': {
    es: 'Su biblioteca no usa una tabla, sino las primeras letras del nombre: {mark}.',
    en: 'Your library uses no table, but the name’s first letters: {mark}.',
  },
  'letters-taken': {
    es: 'Otro libro ya tiene {taken}; se añadió una cifra ({mark}). Revise cómo los distingue su biblioteca.',
    en: 'Another book already has {taken}, so a digit was added ({mark}). Check how your library tells them apart.',
  },
  'by-printed-table': { es: 'Por la tabla impresa, {table}', en: 'By the printed table, {table}' },
  'particle-skipped': {
    es: 'Su biblioteca no cuenta «de» ni «del»: se entra por «{surname}».',
    en: 'Your library skips “de” and “del”: the entry is “{surname}”.',
  },
  'particle-kept': {
    es: 'Su biblioteca cuenta «de» y «del»: se entra por «{surname}».',
    en: 'Your library counts “de” and “del”: the entry is “{surname}”.',
  },
  'between-neighbours': {
    es: '{taken} quedaría fuera de orden junto a {holder} ({otherMark}); se usa {mark}.',
    en: '{taken} would be out of order beside {holder} ({otherMark}); {mark} is used.',
  },
  'in-order': { es: 'En orden alfabético con sus vecinos', en: 'In alphabetical order with its neighbours' },
} satisfies Sentences<string>;
