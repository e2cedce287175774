import type { Texts } from '../language';

export const workspaceTexts = {
  title: { es: 'Catálogo topográfico', en: 'Shelf list' },
  views: { es: 'Vistas', en: 'Views' },
  list: { es: 'Lista', en: 'List' },
  shelf: { es: 'Estante', en: 'Shelf' },
  audit: { es: 'Auditoría', en: 'Audit' },
  table: { es: 'Su tabla', en: 'Your table' },
  assign: { es: 'Notación en lote', en: 'Bulk marking' },
  labels: { es: 'Tejuelos', en: 'Labels' },
  working: { es: 'Trabajando…', en: 'Working…' },
  cancel: { es: 'Cancelar', en: 'Cancel' },
  needsList: {
    es: 'Importe primero una lista, en la pestaña «Lista».',
    en: 'Import a list first, in the “List” tab.',
  },
  export: { es: (format: string) => `Exportar ${format}`, en: (format: string) => `Export ${format}` },

  search: { es: 'Buscar por autor, título o signatura', en: 'Search by author, title or call number' },
  items: { es: 'Ejemplares', en: 'Items' },
  itemCount: { es: (count: string) => `Ejemplares: ${count}`, en: (count: string) => `Items: ${count}` },
  labelsFor: {
    es: (count: number) => `Hacer tejuelos (${count})`,
    en: (count: number) => `Make labels (${count})`,
  },
  labelsForAll: { es: 'Hacer tejuelos de todos', en: 'Make labels for all' },

  rows: {
    es: (rows: number[]) => `${rows.length > 1 ? 'Filas' : 'Fila'} ${rows.join(', ')}`,
    en: (rows: number[]) => `${rows.length > 1 ? 'Rows' : 'Row'} ${rows.join(', ')}`,
  },
  assignTitle: { es: 'Libros sin notación', en: 'Books with no mark' },
  allMarked: {
    es: 'No queda en la lista ningún libro que necesite notación.',
    en: 'No book in the list needs a mark.',
  },
  assigned: {
    es: (marked: number, warned: number, failed: number) =>
      `Notaciones nuevas: ${marked}, con aviso: ${warned}. Sin resolver: ${failed}. Desmarque las que no quiera; las que ya existían no se tocan.`,
    en: (marked: number, warned: number, failed: number) =>
      `New marks: ${marked}, with a warning: ${warned}. Unresolved: ${failed}. Untick any that you do not want; existing ones are left alone.`,
  },
  keep: { es: 'Guardar en la lista', en: 'Keep in the list' },
  kept: { es: 'Guardadas. Puede exportarlas desde «Lista».', en: 'Kept. You can export them from “List”.' },
  classify: { es: 'Clasificar', en: 'Classify' },
  vocabulary: { es: 'Vocabulario', en: 'Vocabulary' },
} satisfies Texts;
