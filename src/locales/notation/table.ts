import type { Sentences } from '../sentences';

export const tableSentences = {
  row: {
    es: '{name} cae entre {entry} y {next}: se toma {entry}, que es {mark} en la tabla {table}.',
    en: '{name} falls between {entry} and {next}: {entry} is taken, which is {mark} in the table {table}.',
  },
  'row:own': {
    es: '{name} tiene su propia fila en la tabla {table}: {mark}.',
    en: '{name} has its own row in the table {table}: {mark}.',
  },
  'row:last': {
    es: '{name} cae después de {entry}, la última fila de su letra: se toma {entry}, que es {mark} en la tabla {table}.',
    en: '{name} falls after {entry}, its letter’s last row: {entry} is taken, which is {mark} in the table {table}.',
  },
  'row-before-first': {
    es: '{name} cae antes de {entry}, la primera fila de su letra: se toma {entry}, que es {mark} en la tabla {table}.',
    en: '{name} falls before {entry}, its letter’s first row: {entry} is taken, which is {mark} in the table {table}.',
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
  'row-range': {
    es: 'La tabla {table} reparte este apellido por tramos de iniciales; corresponde «{entry}»: {mark}.',
    en: 'Table {table} divides this surname into ranges of initials; the row is “{entry}”: {mark}.',
  },
  'row-lost-initial': {
    es: 'En la tabla {table} se toma la fila sin inicial, «{entry}»: {mark}.',
    en: 'In table {table} the row with no initial is taken, “{entry}”: {mark}.',
  },
  'initial-lost': {
    es: 'La tabla reparte «{entry}» por iniciales que no se han podido leer. {mark} es provisional: consulte la tabla impresa.',
    en: 'The table divides “{entry}” by initials that could not be read. {mark} is provisional: see the printed table.',
  },
  'row-lost': {
    es: 'A nuestra copia de la tabla le faltan las filas donde cae este nombre. {mark} es provisional: consulte la tabla impresa.',
    en: 'Our copy of the table has lost the rows where this name falls. {mark} is provisional: see the printed table.',
  },
  'number-doubtful': {
    es: 'El número de la fila «{entry}» {mark} no es seguro, porque su bloque perdió una línea. Consulte la tabla impresa.',
    en: 'The number of the row “{entry}” {mark} is uncertain, because its block lost a line. See the printed table.',
  },
  'by-other-number': { es: 'Si «{entry}» lleva el número {number}', en: 'If “{entry}” has number {number}' },
  'row-borrowed': {
    es: 'La página de 1947 con «{entry}» {mark} se ha perdido; la fila viene de la edición de 1964.',
    en: 'The 1947 page with “{entry}” {mark} is lost; the row comes from the 1964 edition.',
  },
  'row-confirmed': {
    es: 'La biblioteca comprobó la fila «{entry}» {mark} con su tabla impresa.',
    en: 'The library has checked the row “{entry}” {mark} against its printed table.',
  },
  'letter-in-general': {
    es: 'La tabla de biografía y literatura no tiene la letra {letter}; se usa la general.',
    en: 'The table for biography and literature has no letter {letter}; the general one is used.',
  },
  'by-general-table': { es: 'Por la tabla general', en: 'By the general table' },
  'table-for-biography': {
    es: 'Por ser una biografía, se usa la tabla de biografía y literatura.',
    en: 'As this is a biography, the table for biography and literature is used.',
  },
  'table-for-literature': {
    es: 'Por su clase, se usa la tabla de biografía y literatura.',
    en: 'By its class, the table for biography and literature is used.',
  },
  'table-for-general': {
    es: 'La clase no es de biografía ni de literatura: se usa la tabla general.',
    en: 'Nothing points to biography or literature: the general table is used.',
  },
  'one-digit': { es: 'La biblioteca usa una sola cifra: {mark}.', en: 'The library uses one digit: {mark}.' },
  'third-digit': {
    es: 'La biblioteca usa tres cifras; la tercera sale de la letra «{letter}»: {mark}.',
    en: 'The library uses three digits; the third comes from the letter “{letter}”: {mark}.',
  },
  'third-digit-first': {
    es: 'La biblioteca usa tres cifras; el apellido termina con su fila y toma el 1: {mark}.',
    en: 'The library uses three digits; the surname ends with its row and takes 1: {mark}.',
  },
  'surname-mark': {
    es: 'La biblioteca da {mark} al apellido «{surname}», porque así se pidió recordarlo.',
    en: 'The library gives {mark} to the surname “{surname}”, as it was asked to remember.',
  },
} satisfies Sentences<string>;
