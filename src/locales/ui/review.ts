import type { Texts } from '../language';

const counted =
  (one: string, many: string) =>
  (count: number): string =>
    `${count} ${count === 1 ? one : many}`;
const copies = { es: counted('ejemplar', 'ejemplares'), en: counted('copy', 'copies') };
const duplicates = {
  es: counted('libro con la signatura duplicada', 'libros con la signatura duplicada'),
  en: counted('book with a duplicate call number', 'books with a duplicate call number'),
};
const slips = {
  es: counted('posible error', 'posibles errores'),
  en: counted('likely slip', 'likely slips'),
};

export const reviewTexts = {
  state: { es: 'Estado de la colección', en: 'State of the collection' },
  clean: { es: 'La auditoría no encontró nada que corregir.', en: 'The audit found nothing to mend.' },
  sound: {
    es: (share: number, marked: string) =>
      `De los ${marked} ejemplares que tienen notación, el ${share} % no necesita ningún cambio.`,
    en: (share: number, marked: string) =>
      `Of the ${marked} copies that have a mark, ${share}% need no change.`,
  },
  pending: {
    es: (clashes: number, others: number) =>
      `Por revisar: ${[clashes && duplicates.es(clashes), others && slips.es(others)].filter(Boolean).join(' y ')}.`,
    en: (clashes: number, others: number) =>
      `To review: ${[clashes && duplicates.en(clashes), others && slips.en(others)].filter(Boolean).join(' and ')}.`,
  },
  nothingPending: { es: 'Lo importante ya está revisado.', en: 'What matters has been reviewed.' },
  otherSystem: {
    es: 'Sus notaciones no salen de una tabla que Málaga conozca, así que no se comparan con ninguna.',
    en: 'Your marks come from no table that Málaga knows, so they are compared with none.',
  },
  maybeOtherTable: {
    es: 'Si muchas notaciones no salen de la tabla, su biblioteca quizá use otra: vea «Su tabla».',
    en: 'If many marks do not fit the table, your library may use another: see “Your table”.',
  },
  keys: {
    es: 'Con el teclado, sobre un caso: A acepta, E edita, M es el mismo libro, D descarta, Z deshace; las flechas pasan de un caso a otro.',
    en: 'By keyboard, on a case: A accepts, E edits, M is the same book, D dismisses, Z undoes; the arrows move between cases.',
  },
  undoLast: { es: 'Deshacer lo último', en: 'Undo the last' },
  exportFindings: { es: 'Exportar los hallazgos (CSV)', en: 'Export the findings (CSV)' },
  findingColumns: {
    es: 'Signatura,Filas,Motivo,Propuesta,Filas que cambian',
    en: 'Call number,Rows,Reason,Proposal,Rows that change',
  },

  progress: {
    es: (pending: number, all: number) =>
      pending > 0 ? `${pending} por revisar, de ${all}` : `revisado: ${all}`,
    en: (pending: number, all: number) =>
      pending > 0 ? `${pending} to review, of ${all}` : `reviewed: ${all}`,
  },
  acceptAll: { es: 'Aceptar todas', en: 'Accept all' },
  dismissAll: { es: 'Descartar todas', en: 'Dismiss all' },
  more: {
    es: (left: number) => `Mostrar más (quedan ${left})`,
    en: (left: number) => `Show more (${left} left)`,
  },

  now: { es: 'Ahora', en: 'Now' },
  then: { es: 'Con el cambio', en: 'With the change' },
  noProposal: {
    es: 'Málaga no tiene una propuesta segura para este libro. Puede escribir la notación con «Editar».',
    en: 'Málaga has no safe proposal for this book. You can type its mark with “Edit”.',
  },
  where: {
    es: (count: number, rows: number[], sheet?: string) =>
      `${copies.es(count)} · ${sheet ? `hoja ${sheet}, ` : ''}${rows.length > 1 ? 'filas' : 'fila'} ${rows.join(', ')}`,
    en: (count: number, rows: number[], sheet?: string) =>
      `${copies.en(count)} · ${sheet ? `sheet ${sheet}, ` : ''}${rows.length > 1 ? 'rows' : 'row'} ${rows.join(', ')}`,
  },
  accept: { es: 'Aceptar', en: 'Accept' },
  edit: { es: 'Editar', en: 'Edit' },
  sameBook: { es: 'Es el mismo libro', en: 'It is the same book' },
  dismiss: { es: 'Descartar', en: 'Dismiss' },
  undo: { es: 'Deshacer', en: 'Undo' },
  accepted: { es: 'Aceptada', en: 'Accepted' },
  'same-book': { es: 'Mismo libro', en: 'Same book' },
  dismissed: { es: 'Descartada', en: 'Dismissed' },
  newMark: { es: 'Notación nueva', en: 'New mark' },
  cancel: { es: 'Cancelar', en: 'Cancel' },
  'not-a-mark': {
    es: () =>
      'Escriba la notación, como V28C, y el año si hace falta. La clase, el tomo y el ejemplar no cambian.',
    en: () => 'Type the mark, such as V28C, and the year if needed. The class, volume and copy stay.',
  },
  unchanged: {
    es: () => 'Es la que ya tiene. Para dejarla como está, pulse «Cancelar» y «Descartar».',
    en: () => 'That is the one it has. To leave it as it is, press “Cancel” and “Dismiss”.',
  },
  taken: {
    es: (holder: string) => `Esa signatura es de otro libro, o está propuesta para él: ${holder}.`,
    en: (holder: string) => `That call number is another book’s, or is proposed for it: ${holder}.`,
  },
  overtaken: {
    es: (mark: string) => `Usted había aceptado ${mark}, pero en esta lista ya la tiene otro libro.`,
    en: (mark: string) => `You had accepted ${mark}, but in this list another book has it.`,
  },

  changes: { es: 'Cambios aceptados', en: 'Accepted changes' },
  noChanges: {
    es: 'Aún no ha aceptado ninguno. Con los que acepte tendrá una lista de trabajo y sus tejuelos.',
    en: 'You have accepted none yet. From those that you accept you get a work list and their labels.',
  },
  toChange: {
    es: (count: number) => `Hay que cambiar ${copies.es(count)}. Málaga no modifica su catálogo.`,
    en: (count: number) => `${copies.en(count)} to change. Málaga does not alter your catalogue.`,
  },
  download: { es: 'Descargar su archivo corregido', en: 'Download your mended file' },
  labels: { es: 'Hacer sus tejuelos', en: 'Make their labels' },
  workList: { es: 'Lista de trabajo', en: 'Work list' },
  inShelfOrder: {
    es: 'En el orden en que los libros están hoy en el estante.',
    en: 'In the order in which the books stand today.',
  },
  kohaHint: {
    es: 'En el editor de cada ejemplar, el botón «Málaga» pone la signatura aceptada; luego guarde usted.',
    en: 'In each item’s editor, the “Málaga” button fills in the accepted call number; then you save.',
  },
  openInKoha: { es: 'Abrir en Koha', en: 'Open in Koha' },
  back: { es: 'Volver a la auditoría', en: 'Back to the audit' },
  print: { es: 'Imprimir', en: 'Print' },
  exportCsv: { es: 'Exportar CSV', en: 'Export CSV' },
} satisfies Texts;

export const taskColumns = {
  from: { es: 'Signatura actual', en: 'Present call number' },
  to: { es: 'Signatura nueva', en: 'New call number' },
  author: { es: 'Autor', en: 'Author' },
  title: { es: 'Título', en: 'Title' },
  copies: { es: 'Ejemplares', en: 'Copies' },
  barcode: { es: 'Código de barras', en: 'Barcode' },
  serial: { es: 'N.º', en: 'No.' },
  sheet: { es: 'Hoja', en: 'Sheet' },
  row: { es: 'Fila', en: 'Row' },
} satisfies Texts;
