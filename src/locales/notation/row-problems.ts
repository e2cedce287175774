import type { Sentences } from '../sentences';

export const rowProblemsSentences = {
  unreadable: { es: '«{row}» no es una fila; se omitió.', en: '“{row}” is no row, and was left out.' },
  zero: {
    es: '«{row}» lleva un cero, que ninguna notación usa; se omitió.',
    en: '“{row}” has a zero, which no mark uses, and was left out.',
  },
  'out-of-order': {
    es: '«{row}» está fuera de orden; se omitió.',
    en: '“{row}” is out of order, and was left out.',
  },
  repeated: {
    es: '«{row}» repite una entrada o un número; se omitió.',
    en: '“{row}” repeats an entry or a number, and was left out.',
  },
  'repeated-entry': {
    es: '«{row}» repite la entrada; ese número queda para los apellidos compuestos.',
    en: '“{row}” repeats its entry; that number is kept for compound surnames.',
  },
  'lost-tilde': {
    es: '«{row}» está repetida o fuera de orden; se leyó «{read}».',
    en: '“{row}” is repeated or out of order, and was read as “{read}”.',
  },
} satisfies Sentences<string>;
