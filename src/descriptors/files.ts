/** Lists of names to formulate, and the vocabulary as CSV and SKOS. */
import { refuse } from '../text/refusal';
import { readSheet } from '../records/sheet/sheet';
import { unguarded, writeCsv } from '../records/sheet/write';
import { escapeXml } from '../records/xml';
import { keyOf } from './draft';
import { DESCRIPTOR_TYPES, type DescriptorType } from './types';
import type { Term } from './vocabulary';

export const TYPE_NAMES = {
  person: 'persona',
  family: 'familia',
  body: 'entidad',
  subject: 'materia',
  place: 'lugar',
};
const HEADER = ['descriptor', 'tipo', 'variante'];
const TEXT_HEADING = /^(?:texto?|nombres?|names?|terminos?|terms?|autor(?:es)?|authors?|descriptor(?:es)?)$/;

/** The other words that people use for each type. */
const TYPE_WORDS: Record<DescriptorType, RegExp> = {
  person: /^(?:personas?|personal|nombre personal|autor(?:a|es)?(?: personal)?|personajes?|people|author)$/,
  family: /^(?:familias?|linajes?|dinastias?|families)$/,
  body: /^(?:entidad|institucion|organismo|organizacion|empresa|corporacion|asociacion)(?:e?s)?$|(?:corporativ[oa]|institucional|juridica)$|^(?:corporate(?: body)?|institution|organi[sz]ation)$/,
  subject: /^(?:materias?|temas?|tematico|asuntos?|conceptos?|topics?|subjects)$/,
  place:
    /^(?:lugar(?:es)?|(?:nombre |lugar )?geografico|toponimos?|pais(?:es)?|ciudad(?:es)?|region(?:es)?|geographic|places)$/,
};

const typeNamed = (name = ''): DescriptorType | undefined =>
  DESCRIPTOR_TYPES.find((type) => type === keyOf(name) || TYPE_WORDS[type].test(keyOf(name)));

/** One row for each variant, so that no character in one needs a separator of its own. */
export function writeVocabulary(terms: Term[]): Uint8Array<ArrayBuffer> {
  const rows = terms.flatMap((term) =>
    (term.variants.length > 0 ? term.variants : ['']).map((variant) => [
      term.descriptor,
      TYPE_NAMES[term.type],
      variant,
    ]),
  );
  return writeCsv([HEADER, ...rows]);
}

/** All of it or nothing. Throws `Refused`. */
export function readVocabulary(bytes: Uint8Array): Term[] {
  const { rows, damagedRows } = readSheet(bytes);
  const start = rows.findIndex(({ cells }) =>
    HEADER.slice(0, 2).every((name) => cells.map(keyOf).includes(name)),
  );
  const header = rows[start]?.cells.map(keyOf) ?? refuse('no-vocabulary-header', {});
  return rows.slice(start + 1).map(({ row, cells }) => {
    const [text = '', typeName, variant = ''] = HEADER.map((name) =>
      unguarded(cells[header.indexOf(name)] ?? '')
        .replace(/\s+/g, ' ')
        .trim()
        .normalize(),
    );
    const type = typeNamed(typeName);
    if (!text || !type || damagedRows.includes(row) || `${text}${variant}`.includes('\ufffd'))
      refuse('bad-vocabulary-row', { row: String(row) });
    return { descriptor: text, type, variants: variant ? [variant] : [] };
  });
}

/** RDF/XML, with one concept scheme for each type. */
export function writeSkos(terms: Term[]): string {
  const label = (name: string, text: string): string =>
    `    <skos:${name} xml:lang="es">${escapeXml(text)}</skos:${name}>`;
  const schemes = [...new Set(terms.map(({ type }) => type))].flatMap((type) => [
    `  <skos:ConceptScheme rdf:about="urn:malaga:${type}">`,
    label('prefLabel', TYPE_NAMES[type]),
    '  </skos:ConceptScheme>',
  ]);
  const concepts = terms.flatMap((term) => [
    `  <skos:Concept rdf:about="urn:malaga:${term.type}:${encodeURIComponent(term.descriptor.replace(/\p{Cs}/gu, ''))}">`,
    `    <skos:inScheme rdf:resource="urn:malaga:${term.type}"/>`,
    label('prefLabel', term.descriptor),
    ...term.variants.map((variant) => label('altLabel', variant)),
    '  </skos:Concept>',
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:skos="http://www.w3.org/2004/02/skos/core#">',
    ...schemes,
    ...concepts,
    '</rdf:RDF>\n',
  ].join('\n');
}

export interface ListedText {
  text: string;
  /** Absent, it is to be guessed. */
  type?: DescriptorType;
  /** The row names a type that is none of ours, and `type` is only the default. */
  hasUnknownType: boolean;
}

/** A sheet's column of names, or a plain list, whose commas are the names' own. Throws `Refused`. */
export function readTexts(bytes: Uint8Array, type?: DescriptorType): ListedText[] {
  const sheet = readSheet(bytes);
  const start = sheet.rows
    .slice(0, 10)
    .findIndex(({ cells }) => cells.some((cell) => TEXT_HEADING.test(keyOf(cell))));
  const header = sheet.rows[start]?.cells.map(keyOf) ?? [];
  const isList = sheet.separator === ',' && header.length < 2;
  const column = Math.max(
    0,
    header.findIndex((name) => TEXT_HEADING.test(name)),
  );
  const typeColumn = header.findIndex((name) => name === 'tipo' || name === 'type');
  return (isList ? readSheet(bytes, { separator: '\t' }) : sheet).rows.slice(start + 1).map(({ cells }) => ({
    text: unguarded(cells[column] ?? '').trim(),
    type: typeNamed(cells[typeColumn]) ?? type,
    hasUnknownType: Boolean(cells[typeColumn]?.trim()) && !typeNamed(cells[typeColumn]),
  }));
}
