/** What was learnt from a library's books, in sentences. */
import type { Learnt, Verdict } from '../notation/follow/learnt';
import type { Language } from './language';
import { tableName } from './notation/table-names';
import { figure, sentence, type Sentences } from './sentences';

const VERDICTS = {
  printed: {
    es: 'Su biblioteca usa la tabla de {year}: coincide en el {share} %.',
    en: 'Your library uses the {year} table: it agrees in {share}%.',
  },
  loaded: {
    es: 'Su biblioteca usa la tabla {table}: coincide en el {share} %, y la de {year} en el {printedShare} %.',
    en: 'Your library uses the table {table}: it agrees in {share}%, and the {year} one in {printedShare}%.',
  },
  own: {
    es: 'Su biblioteca no usa la tabla de {year}: coincide en el {printedShare} %. Málaga seguirá la suya, que coincide en el {share} %.',
    en: 'Your library does not use the {year} table: it agrees in {printedShare}%. Málaga will follow yours, which agrees in {share}%.',
  },
  letters: {
    es: 'Su biblioteca no usa una tabla, sino las {length} primeras letras del nombre. Málaga hará lo mismo.',
    en: 'Your library uses no table, but a name’s first {length} letters. Málaga will do the same.',
  },
  other: {
    es: 'Su biblioteca sigue otro sistema, que Málaga no reconoce: la tabla de {year} coincide en el {printedShare} %. Cada notación nueva llevará un aviso.',
    en: 'Your library follows another system, which Málaga does not know: the {year} table agrees in {printedShare}%. Each new mark will carry a warning.',
  },
  'too-few': {
    es: 'Aún hay pocos libros con notación para saber qué tabla usa su biblioteca. Málaga seguirá la de {year}.',
    en: 'Too few books have a mark yet to tell which table your library uses. Málaga will follow the {year} one.',
  },
} satisfies Sentences<string>;

const HABITS = {
  authors: {
    es: 'Se examinaron {authors} autores, en {items} libros.',
    en: '{authors} authors were examined, in {items} books.',
  },
  mended: {
    es: 'Málaga seguirá a su biblioteca en las filas en que suele apartarse de esa tabla ({mended} en total).',
    en: 'Málaga will follow your library in the rows where it steadily departs from that table ({mended} in all).',
  },
  figures: {
    es: 'Sus notaciones son de tres cifras, como las de Cutter-Sanborn.',
    en: 'Its marks have three figures, as Cutter-Sanborn’s do.',
  },
  example: {
    es: 'Escribe sus signaturas así: {example}.',
    en: 'It writes its call numbers like this: {example}.',
  },
  'profile:malaga-1947': {
    es: 'Da dos símbolos a un apellido compuesto, como la norma de 1947.',
    en: 'It gives a compound surname two symbols, as the 1947 code does.',
  },
  'keyDigit:true': {
    es: 'Añade una cifra de la clave numérica cuando el apellido no está en la tabla.',
    en: 'It adds a key digit where the surname is not in the table.',
  },
  'keyDigit:false': {
    es: 'No añade una cifra cuando el apellido no está en la tabla.',
    en: 'It adds no digit where the surname is not in the table.',
  },
  'digits:1': { es: 'Toma una sola cifra de la tabla.', en: 'It takes one digit from the table.' },
  'titleEntry:initial': {
    es: 'A un libro sin autor le da la inicial del título.',
    en: 'A book with no author takes its title’s initial.',
  },
  'titleEntry:table': {
    es: 'Busca en la tabla el título de un libro sin autor.',
    en: 'A book with no author has its title looked up in the table.',
  },
  'titleLetter:always': {
    es: 'Añade siempre la inicial del título.',
    en: 'It always adds the title’s initial.',
  },
  'particles:skip': {
    es: 'No cuenta «de» ni «del»: De la Peña va en la P.',
    en: 'It skips “de” and “del”: De la Peña goes under P.',
  },
  'particles:keep': {
    es: 'Cuenta «de» y «del»: De la Peña va en la D.',
    en: 'It counts “de” and “del”: De la Peña goes under D.',
  },
  'skipJurisdiction:true': {
    es: 'No cuenta el país: «Perú. Defensoría» va en la D.',
    en: 'It skips the country: “Perú. Defensoría” goes under D.',
  },
  'digraphs:C': {
    es: 'Escribe Chávez con C y Llosa con L.',
    en: 'It writes Chávez with C and Llosa with L.',
  },
} satisfies Sentences<string>;

function kindOf({ kind, table, printed }: Verdict): keyof typeof VERDICTS {
  return kind !== 'fits' ? kind : table?.id === printed.id ? 'printed' : 'loaded';
}

/** The verdict first, which can stand alone. */
export function verdictSentences({ verdict, habits, layout, items }: Learnt, language: Language): string[] {
  const percent = (share: number): string => String(Math.round(100 * share));
  const values = {
    year: /\d{4}/.exec(verdict.printed.id)?.[0] ?? '',
    table: tableName(verdict.table?.name ?? '', language),
    share: percent(verdict.share),
    printedShare: percent(verdict.printedShare),
    length: String(verdict.length),
    authors: figure(verdict.authors, language),
    items: figure(items, language),
    mended: String(verdict.mended),
    example: layout.example ?? '',
  };
  const shown = [
    verdict.mended > 0 && 'mended',
    verdict.kind !== 'letters' && verdict.length === 3 && 'figures',
    layout.example && 'example',
    ...Object.entries(habits).map(([name, value]) => `${name}:${value}`),
    verdict.authors > 1 && 'authors',
  ];
  const texts = shown.flatMap((key) => (key && key in HABITS ? HABITS[key as keyof typeof HABITS] : []));
  return [VERDICTS[kindOf(verdict)], ...texts].map((text) => sentence(text[language], values));
}
