/** What a column's heading says that it holds. */
import { wordsOf } from '../../text/spelling';
import { mendTwiceEncoded } from '../decode';
import type { SheetRow } from '../sheet/sheet';
import type { ColumnRole } from './catalogue';

/** A role; or a word that only the cells can explain; or something that Málaga has no use for. */
export type Heading = ColumnRole | 'surnames' | 'code' | 'name' | 'responsible' | 'description' | 'other';

const NUMBER = '(?:numero|n|no|na|nro|num)';
const OF = '(?:de |del |de la |de los )?';
const NUMBERED = `(?:(?:${NUMBER}|codigo|cod) ${OF})?`;
const BOOK = `(?: ${OF}(?:libro|obra|texto|material|documento|publicacion|tesis|ejemplar)s?)?`;
const AUTHOR = '(?:autor(?:es|a|as|ia)?|authors?|auteur|escritor(?:es)?)';
const OF_AUTHOR = `(?: ${OF}${AUTHOR})?`;
const SURNAMES = '(?:apellidos?|apellido s|surnames?|last ?name|family name)';
const FORENAMES = '(?:nombres|nombre s|nombre de pila|prenombres?|first ?name|given name|forenames?)';
const SCHEME = '(?:dewey|cdd|scdd|cdu|ddc|udc|lcc?)';

// The first that fits decides, so "Signatura librística" is a mark and "Código de autor" no author.
const PATTERNS: [Heading, ...alternatives: string[]][] = [
  [
    'mark',
    `${NUMBERED}(?:notacion(?: interna)?|cutter(?: sanborn)?|(?:tabla )?malaga|marca)${OF_AUTHOR}`,
    `(?:signatura |sig |${NUMBERED})libristica`,
    `(?:${NUMBER}|clave|codigo|cod|signatura|sigla|simbolo) ${OF}${AUTHOR}`,
    '(?:author )?mark|(?:author|book) number',
  ],
  [
    'class',
    `${NUMBERED}(?:sistema |notacion |signatura )?${SCHEME}`,
    `(?:${NUMBER} ${OF})?(?:clas{1,2}if\\w*(?: \\w+){0,2}|clase|class(?: number| no)?)`,
    `${SCHEME} (?:decimal|number|class\\w*)`,
  ],
  [
    'callNumber',
    `(?:signatura|asignatura topografica)(?: \\w+)?${BOOK}|sig(?:n)?(?: top\\w*)?`,
    `${NUMBERED}(?:llamada|chamada|pedido)|(?:item ?|full )?call ?(?:number|no)`,
    `cota|cote|shelf ?mark|(?:codigo|cod) ${OF}clasif\\w*|(?:codigo |ubicacion )?topografic[oa]`,
  ],
  [
    'other',
    `(?:otros? |co ?|segundo )${AUTHOR}`,
    `${AUTHOR} (?:[2-9]|secundari\\w+|id|nacionalidad|pais|fechas?)`,
  ],
  ['secondSurname', `(?:apellido materno|ap materno|segundo apellido|apellido 2)${OF_AUTHOR}`],
  [
    'surnames',
    `(?:primer )?${SURNAMES}(?: paterno| 1)?${OF_AUTHOR}|ap paterno`,
    `${AUTHOR} (?:${SURNAMES}|last)`,
  ],
  [
    'forenames',
    `${FORENAMES}${OF_AUTHOR}`,
    `nombre ${OF}${AUTHOR}`,
    `${AUTHOR} (?:${FORENAMES}|nombre|first)`,
  ],
  [
    'author',
    `(?:primer |main )?${AUTHOR}(?: \\w+){0,4}`,
    `(?:apellidos? (?:y )?nombres?|nombres? (?:y )?apellidos?|nombre completo)${OF_AUTHOR}`,
    'creator|creador|asiento principal|mencion de responsabilidad',
  ],
  [
    'title',
    `(?:titulos?|title|titre)(?: propio| completo| principal| y subtitulo)?${BOOK}`,
    `obra|libro|book title`,
    `nombre(?= )${BOOK}`,
  ],
  [
    'year',
    '(?:a[nñ]o|anio|fecha)(?: de)?(?: pub\\w*| edic\\w*| ed)?',
    '(?:publication ?)?year|copyright ?date|publication date',
  ],
  ['publisher', 'editorial|editora|publisher(?: ?code)?'],
  ['edition', `${NUMBERED}edicion|edition`],
  ['language', 'idioma|lengua|language'],
  ['volume', 'vol(?:umen|ume)?|tomo'],
  ['copy', `(?:${NUMBER} ${OF})?(?:ejemplar|ej|copia)|copy(?: ?number)?`],
  [
    'copies',
    `(?:(?:${NUMBER}|cantidad|cant|total) ${OF})?(?:ejemplares|ejs|copias|unidades|existencias)`,
    `(?:cantidad|cant|ctd)(?: total)?${BOOK}|stock|quantity|qty|copies`,
  ],
  ['barcode', `(?:codigo|cod) ${OF}barras?|bar ?code|${NUMBERED}inventario|(?:codigo|cod) patrimonial`],
  ['serial', `id|item|${NUMBERED}(?:orden|registro|ingreso|correlativo)|${NUMBER}|mfn`],
  ['subjects', 'materias?|temas?|subjects?|descriptores'],
  ['code', `(?:codigo|cod|code|codificacion|clave|ubicacion|localizacion)${BOOK}`],
  ['name', 'nombre|name'],
  ['responsible', 'responsables?|responsabilidad'],
  ['description', `(?:descripcion|denominacion|detalle)(?: del bien)?${BOOK}`],
  [
    'other',
    '(?:notas?|notes?|obs|observacion\\w*|estado|origen|procedencia|categoria|area|genero|tipo|sala|estante)(?: .*)?',
    '(?:lugar|ciudad|pais|isbn|issn|precio|paginas|resumen|donante|donado|propietario|lector|usuario|prestado)(?: .*)?',
    '(?:traductor|ilustrador|editor|coleccion|serie|subtitulo|fecha|registrado|catalogador|total)(?: .*)?',
  ],
];
const HEADINGS = PATTERNS.map(
  ([heading, ...alternatives]) => [heading, new RegExp(`^(?:${alternatives.join('|')})$`)] as const,
);

const ROWS_TO_SEARCH = 40;
const LONGEST_HEADING = 60;
const ESSENTIAL: (Heading | undefined)[] = ['callNumber', 'class', 'author', 'title'];

export function headingOf(cell: string): Heading | undefined {
  const text = mendTwiceEncoded(cell.slice(0, LONGEST_HEADING));
  const named = (words: string): Heading | undefined => {
    const plain = wordsOf(words.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')).join(' ');
    return HEADINGS.find(([, pattern]) => pattern.test(plain))?.[0];
  };
  if (text.trim() === '#') return 'serial';
  // "Título (tal como figura)"
  return named(text) ?? (text.includes('(') ? named(text.replace(/\(.*/s, '')) : undefined);
}

export function isCallNumberHeading(cell: string): boolean {
  const heading = headingOf(cell);
  return (heading === 'callNumber' || heading === 'class') && !/\d/.test(cell);
}

/** The early row that names most columns: two, or an essential one among other words. 0 if there is none. */
export function guessHeaderRow(rows: SheetRow[]): number {
  const scored = rows.slice(0, ROWS_TO_SEARCH).map(({ row, cells }) => {
    const filled = cells.filter((cell) => cell.trim());
    const named = new Set(filled.map(headingOf).filter((heading) => heading && heading !== 'other'));
    const isAllWords = filled.length > 1 && !filled.some((cell) => /\d/.test(cell));
    const isHeader = named.size > 1 || (isAllWords && ESSENTIAL.includes([...named][0]));
    return { row, score: isHeader ? named.size : 0 };
  });
  return scored.reduce((best, other) => (other.score > best.score ? other : best), { row: 0, score: 0 }).row;
}
