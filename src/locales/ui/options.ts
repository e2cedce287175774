import type { Texts } from '../language';

export const optionsTexts = {
  title: { es: 'Ajustes', en: 'Options' },
  scope: { es: 'Catálogo', en: 'Catalogue' },
  savedAsYouGo: {
    es: 'Los cambios se guardan al momento. Si trabaja en varios catálogos, cada uno puede apartarse del estilo general.',
    en: 'Changes are saved as you make them. If you work in several catalogues, each can depart from the general style.',
  },
  styleFor: { es: 'Estilo de', en: 'Style for' },
  allCatalogues: { es: 'Todos los catálogos', en: 'All catalogues' },
  catalogueAddress: { es: 'Dirección de otro catálogo', en: 'Address of another catalogue' },
  addCatalogue: { es: 'Añadir catálogo', en: 'Add catalogue' },
  removeCatalogue: { es: 'Quitar este catálogo', en: 'Remove this catalogue' },
  badAddress: {
    es: 'Eso no es una dirección web. Cópiela de la barra del navegador.',
    en: 'That is no web address. Copy it from the browser’s bar.',
  },

  rules: { es: 'Reglas de la biblioteca', en: 'The library’s rules' },
  followHelp: {
    es: 'Málaga escribe la signatura como los libros vecinos, numera los ejemplares y respeta las signaturas ya guardadas. Lo que usted fije en esta página prevalece.',
    en: 'Málaga writes the call number as the neighbouring books have it, numbers copies and leaves saved call numbers as they are. What you set on this page prevails.',
  },
  asLibrary: { es: 'Como en la biblioteca', en: 'As in the library' },
  asHeading: { es: 'Según el encabezamiento', en: 'As the heading has them' },
  otherSeparator: { es: 'Otro…', en: 'Another…' },
  typedSeparator: { es: 'Escriba el separador', en: 'Type the separator' },
  separatorHint: { es: 'Los espacios cuentan.', en: 'Spaces count.' },
  badSeparator: {
    es: 'No se guardó. Use hasta cinco espacios o signos: . , ; : / - _ · |',
    en: 'Not saved. Use up to five spaces or signs: . , ; : / - _ · |',
  },
  layout: { es: 'Forma de la signatura', en: 'Layout of the call number' },
  commonLayouts: { es: 'Formas habituales', en: 'Common layouts' },
  prefixHint: { es: 'Para las signaturas que no traen uno.', en: 'For call numbers that have none.' },
  wordingHint: {
    es: 'Va tal cual ante el número. Vacío: no se escribe.',
    en: 'Written as it is before the number. Empty: not written.',
  },
  learntWordingHint: {
    es: 'Mientras no lo cambie, se usa el de la biblioteca, si lo tiene.',
    en: 'Until you change it, the library’s is used, if it has one.',
  },
  resetToPrinted: { es: 'Volver a las reglas impresas', en: 'Go back to the printed rules' },
  resetToGeneral: { es: 'Volver al estilo general', en: 'Go back to the general style' },
  examples: { es: 'Así queda', en: 'How it looks' },
  secondWork: { es: '(su segunda obra)', en: '(her second work)' },

  table: { es: 'Tabla', en: 'Table' },
  tableHelp: {
    es: 'Si su biblioteca usa otra edición de la tabla, cárguela en texto, CSV o xlsx, con una fila por línea: «Aba 11», «García A-M 23».',
    en: 'If your library uses another edition of the table, load it as text, CSV or xlsx, with one row a line: “Aba 11”, “García A-M 23”.',
  },
  profileTable: { es: 'La del código', en: 'The code’s own' },
  shownTable: { es: 'La que muestren sus libros', en: 'The one that your books show' },
  learntTable: { es: 'Aprendida de sus libros', en: 'Learnt from your books' },
  observedTable: {
    es: 'Reconstruida de catálogos reales (no impresa)',
    en: 'Rebuilt from real catalogues (not printed)',
  },
  observedHelp: {
    es: 'No es una edición impresa: se dedujo de las notaciones de tres bibliotecas peruanas. Donde se apoya en pocos autores, la notación lleva un aviso.',
    en: 'It is no printed edition: it was worked out from the marks of three Peruvian libraries. Where it rests on few authors, the mark carries a warning.',
  },
  seeLearnt: { es: 'Ver la tabla que muestran sus libros', en: 'See the table that your books show' },
  loadTable: { es: 'Cargar una tabla…', en: 'Load a table…' },
  removeTable: { es: 'Quitar esta tabla', en: 'Remove this table' },
  tableKept: { es: 'Sigue en uso la tabla anterior.', en: 'The previous table is still in use.' },
  tableLoaded: {
    es: (name: string, rows: number) => `«${name}» está en uso, con ${rows} filas.`,
    en: (name: string, rows: number) => `“${name}” is in use, with ${rows} rows.`,
  },
  traditional: { es: 'Ch y Ll son letras propias.', en: 'Ch and Ll are letters of their own.' },
  modern: { es: 'Ch y Ll van dentro de C y L.', en: 'Ch and Ll file inside C and L.' },
  linesToCheck: {
    es: (count: number) => `Líneas por revisar: ${count}`,
    en: (count: number) => `Lines to check: ${count}`,
  },
  line: { es: (number: number) => `Línea ${number}`, en: (number: number) => `Line ${number}` },

  rowCheck: { es: 'Comprobar una fila', en: 'Check a row' },
  rowCheckHelp: {
    es: 'Las tablas incluidas se transcribieron de un texto escaneado, sin cotejarlas con el impreso. Si su copia dice otra cosa, corríjala aquí; la corrección se conserva al actualizar.',
    en: 'The built-in tables were transcribed from scanned text and not compared with the print. If your copy reads otherwise, correct it here; the correction is kept through updates.',
  },
  tableToCheck: { es: 'Tabla que comprueba', en: 'Table to check' },
  letter: { es: 'Letra', en: 'Letter' },
  row: { es: 'Fila', en: 'Row' },
  doubtful: { es: 'dudosa', en: 'doubtful' },
  lostRow: { es: 'Una fila que falta…', en: 'A missing row…' },
  printedEntry: { es: 'Letras en su copia', en: 'Letters in your copy' },
  printedNumber: { es: 'Número en su copia', en: 'Number in your copy' },
  confirmRow: { es: 'Confirmar la fila', en: 'Confirm the row' },
  correctRow: { es: 'Corregir la fila', en: 'Correct the row' },
  confirmed: { es: (row: string) => `${row}, confirmada`, en: (row: string) => `${row}, confirmed` },
  added: { es: (row: string) => `${row}, añadida`, en: (row: string) => `${row}, added` },
  'bad-entry': {
    es: 'Escriba las letras de la fila, sin cifras.',
    en: 'Type the row’s letters, with no figures.',
  },
  'bad-number': {
    es: 'El número lleva de una a cuatro cifras, sin ceros.',
    en: 'The number has one to four digits, and no zero.',
  },
  'out-of-order': {
    es: 'Con esas letras la fila quedaría fuera del orden alfabético. ¿Eligió la fila correcta?',
    en: 'With those letters the row would be out of alphabetical order. Did you choose the right row?',
  },

  symbols: { es: 'Símbolos propios', en: 'Your own symbols' },
  symbolsHelp: {
    es: 'Para la Biblia o las publicaciones oficiales: un encabezamiento como «Biblia. Génesis» toma el símbolo que usted fije, y no el de la tabla.',
    en: 'For the Bible or official publications: a heading such as “Biblia. Génesis” takes the symbol that you set instead of the table’s.',
  },
  heading: { es: 'Encabezamiento', en: 'Heading' },
  symbol: { es: 'Símbolo', en: 'Symbol' },
  addSymbol: { es: 'Añadir símbolo', en: 'Add symbol' },
  badSymbol: {
    es: 'Hacen falta un encabezamiento y un símbolo: una mayúscula seguida de letras o cifras, sin ceros ni espacios.',
    en: 'A heading and a symbol are needed: a capital and then letters or digits, with no zeros or spaces.',
  },
  remove: { es: 'Quitar', en: 'Remove' },
  surnames: { es: 'Apellidos recordados', en: 'Remembered surnames' },
  surnamesHelp: {
    es: 'Estos apellidos toman la notación que usted eligió, y no la de la tabla.',
    en: 'These surnames take the mark that you chose instead of the table’s.',
  },
  ownClasses: { es: 'Clases de un solo autor', en: 'Classes of one author' },
  oneAuthor: {
    es: (number: string) => `${number} es de un solo autor`,
    en: (number: string) => `${number} is one author’s`,
  },
  manyAuthors: {
    es: (number: string) => `${number} reúne a varios autores`,
    en: (number: string) => `${number} holds several authors`,
  },

  file: { es: 'Archivo de ajustes', en: 'Settings file' },
  fileHelp: {
    es: 'Un solo archivo con el estilo, las tablas y las correcciones, para llevarlo a otro equipo.',
    en: 'One file with the style, tables and corrections, to take to another computer.',
  },
  preset: {
    es: 'Su administrador fijó valores iniciales; lo que usted cambie prevalece sobre ellos.',
    en: 'Your administrator has preset some values; what you change prevails over them.',
  },
  export: { es: 'Exportar los ajustes', en: 'Export the settings' },
  import: { es: 'Importar ajustes…', en: 'Import settings…' },
  imported: { es: 'Ajustes importados.', en: 'Settings imported.' },
  settingsKept: { es: 'Sus ajustes no cambiaron.', en: 'Your settings are unchanged.' },
  undo: { es: 'Deshacer', en: 'Undo' },
  systems: { es: 'Sistemas', en: 'Systems' },
  almaHint: {
    es: 'Como 51ABC_INST. Permite consultar el estante por SRU.',
    en: 'Such as 51ABC_INST. It lets the shelf be read through SRU.',
  },
  pickedSite: {
    es: (origin: string) => `${origin}, con campos señalados`,
    en: (origin: string) => `${origin}, with picked fields`,
  },
} satisfies Texts;
