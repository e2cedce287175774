import type { RuleId } from './codes';
import { type Draft, keyOf } from './draft';
import {
  askAbbreviations,
  expand,
  inDirectOrder,
  JOINS_PARTS,
  qualified,
  ruleFor,
  splitQualifier,
  splitYear,
  YEARS,
} from './general';
import { inPlural } from './plural';
import type { DescriptorRequest } from './types';

const UNCOUNTABLE = /(?:ismo|logia|grafia|nomia|cultura|^literatura)$/;
const DOCUMENT_TYPE =
  /^(?:resolucion|carta|acta|informe|oficio|circular|expediente|telegrama|decreto)(?:e?s)?$/;
const NOUNS_LIKE_VERBS =
  /^(?:azucar|hogar|lugar|mujer|taller|poder|placer|cancer|caracter|alquiler|bienestar|militar|altar|collar|dolar|solar|celular|escolar|familiar|deber|lider|mercader|ejemplar|titular)$/;

const EVENTS: [RuleId, RegExp][] = [
  [
    'S4',
    /^(?:guerra|revolucion|rebelion|asalto|batalla|combate|marcha|matanza|alzamiento|protesta|declaracion) \S/,
  ],
  ['S5', /^(?:huracan|ciclon|erupcion|terremoto|tormenta|inundacion) \S/],
  ['S7', /^(?:manifiesto|proclama|orden general|juramento|enmienda|tratado|pacto) \S/],
];
export const eventOf = (name: string): RuleId | undefined =>
  ruleFor(name.replace(/^(?:el|la) /i, ''), EVENTS);

function formulateCommon(draft: Draft, given: string, countable?: boolean): string {
  const name = draft.apply('G1', given, given.replace(/^(?:el|l[ao]s?|un|un[ao]s?) (?=\S)/i, ''));
  const [noun = ''] = keyOf(name).split(' ');
  if (/[aei]r$/.test(noun) && noun.length > 4 && !NOUNS_LIKE_VERBS.test(noun))
    draft.doubt('G1', 'infinitive', noun);
  if (DOCUMENT_TYPE.test(keyOf(name))) draft.doubt('S1', 'document-type');
  if (/^\S+ de \S+[^s]$/i.test(name)) draft.doubt('S1', 'prefer-adjective');
  if (countable) return draft.apply('S3', name, inPlural(name));
  if (/[aeo]s$/.test(noun)) {
    if (countable === false) draft.doubt('S2', 'only-plural');
    else draft.cite('S3');
  } else if (countable === false || UNCOUNTABLE.test(noun)) draft.cite('S2');
  else draft.doubt('G3', 'countable', inPlural(name).toUpperCase(), 'countable');
  return name;
}

export function formulateSubject(draft: Draft, request: DescriptorRequest): string {
  const [bare, bracket] = splitQualifier(expand(draft, 'G5', request.text));
  const [undated, closingYear] = splitYear(bare);
  const bracketYear = YEARS.test(bracket) ? bracket : '';
  const year = request.year ?? (closingYear || bracketYear);
  const genre = request.genre ?? (bracketYear ? '' : bracket);
  const name = inDirectOrder(draft, 'S1', undated);
  draft.cite('S1');
  draft.heading = name;
  askAbbreviations(draft, 'G5', name);
  if (name.includes(', ') && !genre) draft.doubt('S1', 'may-be-inverted');
  if (JOINS_PARTS.test(name) && !genre) draft.doubt('S1', 'several-parts');

  const event = eventOf(name);
  const rule = event ?? (year ? 'S4' : undefined);
  if (rule)
    draft.cite(
      rule,
      Boolean(bracketYear) || (closingYear !== '' && !bare.includes(`, ${closingYear.slice(0, 4)}`)),
    );
  if (event && !year && !/\d{4}/.test(name)) draft.doubt(event, 'which-year', '', 'year');
  const namesGenre = genre !== '' && ` ${keyOf(name)} `.includes(` ${keyOf(genre)} `);
  if (genre) draft.cite('S6', namesGenre && !request.genre);

  const hasProperName = / \p{Lu}\p{Ll}/u.test(name);
  const isProper = rule !== undefined || genre !== '' || (hasProperName && request.countable === undefined);
  const term = isProper ? name : formulateCommon(draft, name, request.countable);
  return qualified(year ? `${term}, ${year}` : term, namesGenre ? '' : genre);
}
