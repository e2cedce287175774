import type { Texts } from '../language';

export const importTexts = {
  current: { es: 'Lista en uso', en: 'List in use' },
  none: {
    es: 'Todavía no hay una lista. Con ella, Málaga confronta las notaciones aunque su sistema no pueda consultarse.',
    en: 'There is no list yet. With one, Málaga checks marks even where your system cannot be queried.',
  },
  items: { es: (count: string) => `Ejemplares: ${count}.`, en: (count: string) => `Items: ${count}.` },
  remove: { es: 'Borrar la lista', en: 'Delete the list' },
  reallyRemove: { es: 'Pulse otra vez para borrarla', en: 'Click again to delete it' },
  fromFile: { es: 'Importar un archivo', en: 'Import a file' },
  fileHelp: {
    es: 'Excel, LibreOffice, CSV o MARC (también de MarcEdit, WinISIS y ABCD), tal como lo tenga. Se guarda solo en este navegador.',
    en: 'Excel, LibreOffice, CSV or MARC (also from MarcEdit, WinISIS and ABCD), just as you have it. It is kept only in this browser.',
  },
  chooseFile: { es: 'Elegir un archivo…', en: 'Choose a file…' },
  found: {
    es: (name: string, count: string) => `Ejemplares en «${name}»: ${count}. Revise la muestra.`,
    en: (name: string, count: string) => `Items in “${name}”: ${count}. Check the sample.`,
  },
  counted: {
    es: (copies: string) => `Se cuenta un ejemplar por fila; según la columna de cantidad son ${copies}.`,
    en: (copies: string) => `Each row counts as one item; by the count column they come to ${copies}.`,
  },
  savedAsXlsx: {
    es: 'Este formato se lee, pero no se escribe: los cambios se le entregan en un xlsx, con el texto de todas las celdas y sin su formato.',
    en: 'This format is read but not written: you get the changes in an xlsx, with the text of every cell and none of its formatting.',
  },
  sheet: { es: 'Hoja', en: 'Sheet' },
  sheetsRead: {
    es: (read: number, all: number) => `Se leen ${read} de sus ${all} hojas.`,
    en: (read: number, all: number) => `${read} of its ${all} sheets are read.`,
  },
  leftOut: { es: (name: string) => `${name} (no se lee)`, en: (name: string) => `${name} (not read)` },
  readSheet: { es: 'Leer esta hoja', en: 'Read this sheet' },
  guessed: { es: 'Automática', en: 'Automatic' },
  encoding: { es: 'Codificación', en: 'Encoding' },
  separator: { es: 'Separador', en: 'Separator' },
  semicolon: { es: 'Punto y coma', en: 'Semicolon' },
  comma: { es: 'Coma', en: 'Comma' },
  tab: { es: 'Tabulador', en: 'Tab' },
  bar: { es: 'Barra vertical', en: 'Vertical bar' },
  headerRow: { es: 'Fila de encabezados', en: 'Header row' },
  noHeader: { es: 'Ninguna', en: 'None' },
  preview: { es: 'Muestra del archivo', en: 'Sample of the file' },
  column: { es: (number: number) => `Columna ${number}`, en: (number: number) => `Column ${number}` },
  unused: { es: 'No se usa', en: 'Not used' },
  problems: {
    es: (count: number) => `Avisos: ${count}. El resto se importa.`,
    en: (count: number) => `Notices: ${count}. The rest is imported.`,
  },
  import: { es: 'Importar', en: 'Import' },
  replace: { es: 'Importar y reemplazar la lista', en: 'Import and replace the list' },

  fromKoha: { es: 'Importar de Koha', en: 'Import from Koha' },
  kohaHelp: {
    es: 'Inicie sesión en la intranet de Koha en otra pestaña. Si deja las clases en blanco, se lee todo el catálogo, lo que puede tardar.',
    en: 'Sign in to Koha’s staff interface in another tab. With the classes left blank the whole catalogue is read, which can take long.',
  },
  address: { es: 'Dirección de Koha', en: 'Koha’s address' },
  from: { es: 'Desde la clase', en: 'From class' },
  to: { es: 'Hasta la clase', en: 'To class' },
  readKoha: { es: 'Leer de Koha', en: 'Read from Koha' },
  badAddress: {
    es: 'Eso no es una dirección web. Cópiela de la barra del navegador.',
    en: 'That is no web address. Copy it from the browser’s bar.',
  },
  awaitingPermission: {
    es: (host: string) =>
      `El navegador le pregunta si Málaga puede leer ${host}. Responda a su aviso, junto a la barra de direcciones, para continuar.`,
    en: (host: string) =>
      `The browser is asking whether Málaga may read ${host}. Answer its prompt, by the address bar, to go on.`,
  },
  readingKoha: {
    es: (host: string) => `Leyendo los ejemplares de ${host}…`,
    en: (host: string) => `Reading the items of ${host}…`,
  },
  readFromKoha: {
    es: (host: string, count: string) => `Ejemplares leídos de Koha (${host}): ${count}.`,
    en: (host: string, count: string) => `Items read from Koha (${host}): ${count}.`,
  },
  kohaSample: { es: 'Muestra de lo leído', en: 'Sample of what was read' },
  denied: {
    es: 'El navegador no dio permiso para ese sitio.',
    en: 'The browser gave no permission for that site.',
  },
  kohaFailed: {
    es: (cause: string) => `No se pudo leer Koha: ${cause}. La lista no cambió.`,
    en: (cause: string) => `Koha could not be read: ${cause}. The list is unchanged.`,
  },
  tooOld: {
    es: 'Esta versión de Koha no permite leerla así. Exporte el catálogo en MARC e importe el archivo.',
    en: 'This version of Koha cannot be read this way. Export the catalogue as MARC and import the file.',
  },
  nothingInRange: {
    es: 'Koha no tiene ejemplares en esas clases.',
    en: 'Koha has no items in those classes.',
  },
} satisfies Texts;

export const columnTexts = {
  callNumber: { es: 'Signatura', en: 'Call number' },
  class: { es: 'Clasificación', en: 'Class' },
  mark: { es: 'Notación interna', en: 'Author mark' },
  author: { es: 'Autor', en: 'Author' },
  secondSurname: { es: 'Segundo apellido', en: 'Second surname' },
  forenames: { es: 'Nombres del autor', en: 'Author’s forenames' },
  title: { es: 'Título', en: 'Title' },
  year: { es: 'Año', en: 'Year' },
  publisher: { es: 'Editorial', en: 'Publisher' },
  edition: { es: 'Edición', en: 'Edition' },
  language: { es: 'Idioma', en: 'Language' },
  volume: { es: 'Volumen', en: 'Volume' },
  copy: { es: 'Ejemplar', en: 'Copy' },
  copies: { es: 'Cantidad', en: 'Quantity' },
  serial: { es: 'N.º propio', en: 'Row number' },
  barcode: { es: 'Código de barras', en: 'Barcode' },
  subjects: { es: 'Materias', en: 'Subjects' },
} satisfies Texts;
