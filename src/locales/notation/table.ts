import type { Sentences } from '../sentences';

export const tableSentences = {
  row: {
    es: 'En la tabla {table}, la última fila que no pasa del nombre es «{entry}»: {mark}.',
    en: 'In table {table}, the last row at or before the name is “{entry}”: {mark}.',
  },
  'row-before-first': {
    es: 'El nombre va antes de la primera fila de su letra en la tabla {table}; se toma esa, «{entry}»: {mark}.',
    en: 'The name files before its letter’s first row in table {table}, so that row is taken, “{entry}”: {mark}.',
  },
  'row-particle': {
    es: 'En la tabla {table}, la partícula y la palabra que le sigue llevan a la fila «{entry}»: {mark}.',
    en: 'In table {table}, the particle and the next word lead to the row “{entry}”: {mark}.',
  },
  'row-forename': {
    es: 'La tabla {table} reparte este apellido según el nombre de pila; corresponde la fila «{entry}»: {mark}.',
    en: 'Table {table} divides this surname by forename; the row is “{entry}”: {mark}.',
  },
  'row-bare-surname': {
    es: 'En la tabla {table}, un apellido compuesto o sin nombre de pila toma la fila sin inicial, «{entry}»: {mark}.',
    en: 'In table {table}, a compound surname or one with no forename takes the row with no initial, “{entry}”: {mark}.',
  },
  'row-first-repeat': {
    es: 'La fila «{entry}» se repite en la tabla {table}; el apellido simple toma el primer número: {mark}.',
    en: 'The row “{entry}” is repeated in table {table}; a simple surname takes the first number: {mark}.',
  },
  'row-last-repeat': {
    es: 'La fila «{entry}» se repite en la tabla {table}; el apellido compuesto toma el último número: {mark}.',
    en: 'The row “{entry}” is repeated in table {table}; a compound surname takes the last number: {mark}.',
  },
  'neighbouring-row': {
    es: 'Por la fila vecina, «{entry}» {mark}',
    en: 'By the neighbouring row, “{entry}” {mark}',
  },
  'row-doubtful': {
    es: 'La lectura de la fila «{entry}» {mark} es dudosa. Si tiene la tabla impresa, compruébela.',
    en: 'The reading of the row “{entry}” {mark} is doubtful. Check it if you have the printed table.',
  },
  'row-variant': {
    es: 'La fila {mark} dice «{entry}» en la mayoría de las copias de la tabla, y «{variant}» en la de la PUCP.',
    en: 'Row {mark} reads “{entry}” in most copies of the table, and “{variant}” in PUCP’s.',
  },
  'by-variant': {
    es: 'Según la copia de la PUCP («{variant}» {mark})',
    en: 'By PUCP’s copy (“{variant}” {mark})',
  },
} satisfies Sentences<string>;
