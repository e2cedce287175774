import { fold } from '../text/spelling';
import { readBracket, readUnits, withoutOwnAcronym } from './body-heading';
import { bodyKind, DATED, levelOf } from './body-kinds';
import type { RuleId } from './codes';
import { Draft, keyOf } from './draft';
import { inSpanish, isCountry, isKnownPlace, isNamed } from './gazetteer';
import {
  askAbbreviations,
  expand,
  inDirectOrder,
  isLegalForm,
  JOINS_PARTS,
  qualified,
  splitQualifier,
  splitYear,
  withoutRepeated,
  YEARS,
} from './general';
import { jurisdictionOf } from './place';
import type { DescriptorRequest } from './types';

/** B16A and B16C: what a qualifier may say that a body is. */
const DESIGNATION =
  /^(?:nave|satelite|avion|barco|buque|vapor|goleta|fragata|estacion|emisora|canal|sitio|agencia|revista|periodico|diario)\b/;
const UNIT =
  '(?:departamento|secci[oó]n|negociado|oficina|direcci[oó]n|facultad|escuela|instituto|c[aá]tedra|biblioteca|archivo|universidad|ministerio|secretar[ií]a)(?= |$)';
const NEXT_UNIT = new RegExp(` (?:de la|del) (?=${UNIT})`, 'i');
const OPENS_WITH_UNIT = new RegExp(`^${UNIT}`, 'i');

/** "de la Universidad", "del Senado". */
function ofBody(parent: string): string {
  if (/^(?:el|l[ao]s?) /i.test(parent)) return `de ${parent}`.replace(/^de el /i, 'del ');
  const noun =
    fold(parent)
      .split(' ')
      .find((word) => !/^\d|^[ivxl]+$/.test(word)) ?? '';
  const isFeminine =
    /(?:(?<!program|sistem)a|[cs]ion|union|[dt]ad|tud|red|corte|sede|orden|catedral|sucursal|filial)(?:e?s)?$/.test(
      noun,
    );
  return `${/[aeo]s$/.test(noun) ? (isFeminine ? 'de las' : 'de los') : isFeminine ? 'de la' : 'del'} ${parent}`;
}

/** B6: from the unit up to the highest body, with nothing between. */
function linkHierarchy(draft: Draft, name: string, above: string[], parent?: string): string {
  const units = above.length > 0 ? [name, ...above] : name.split(NEXT_UNIT);
  if (!parent && above.length === 0 && (units.length < 3 || !OPENS_WITH_UNIT.test(name))) return name;
  if (parent) units.push(...parent.split(NEXT_UNIT));
  draft.cite('B6', !parent);
  if (units.length > 2) draft.doubt('B6', 'middle-left-out', units.slice(1, -1).join('; '));
  return `${units[0]} ${ofBody(units.at(-1) ?? '')}`;
}

/** B4. In a text that is all capitals, only dots or a lack of anything else tell an acronym. */
function spellOut(draft: Draft, name: string, expansion?: string): string {
  const pattern =
    /\p{Ll}/u.test(name) || /^\S{2,6}$/.test(name)
      ? /(?:\p{Lu}\.){2,}|(?<![\p{L}\d])\p{Lu}{2,}(?!\p{L})/gu
      : /(?:\p{Lu}\.){2,}/gu;
  const [acronym, ...others] =
    name.match(pattern)?.filter((word) => !isLegalForm(word) && !/^[IVXL]+$/.test(word)) ?? [];
  const left = expansion ? others : [acronym ?? [], ...others].flat();
  if (left.length > 0) draft.doubt('B4', 'acronym', left.join(', '), 'expansion');
  return acronym && expansion
    ? draft.apply(
        'B4',
        name,
        name.replace(acronym, () => expansion),
      )
    : name;
}

/** Takes a year and a place from the parts after commas. "Ciencia, Tecnología y Ambiente" has neither. */
function takeTrailing(text: string): { name: string; year?: string; places: string[] } {
  const [first = '', ...parts] = text.split(', ');
  const year = parts.find((part) => YEARS.test(part));
  const rest = parts.filter((part) => part !== year);
  const last = rest.at(-1) ?? '';
  const from = isKnownPlace(last)
    ? rest.findLastIndex((part) => isLegalForm(part) || (/ [ye] /i.test(part) && part !== last)) + 1
    : rest.length;
  return { name: [first, ...rest.slice(0, from)].join(', '), year, places: rest.slice(from) };
}

/** B5. A meeting's place is kept as the document gives it, and so is a country that stands alone. */
function placesOf(draft: Draft, name: string, given: string[], isDated: boolean): string[] {
  const last = given.at(-1) ?? '';
  if (given.length === 0) return [];
  if (isDated && given.length > 1 && isCountry(last) && !isNamed(draft.home, last))
    draft.doubt('B16E', 'city-or-country', last, 'place');
  const ordered = isDated ? given : jurisdictionOf(new Draft(draft.home), '', given);
  const whole = ordered.length > 0 ? ordered : [inSpanish(last)];
  const places = withoutRepeated(name, whole);
  draft.cite('B5', places.length < whole.length);
  return places;
}

/** A second body with no preposition before it: "Ministerio de Agricultura y Universidad Agraria". */
const SECOND_BODY =
  /(?<! (?:del?|l[ao]s?|el|al?|pro)|^\S+) (?:ministerio|universidad|asociaci[oó]n|fundaci[oó]n|instituto|departamento|direcci[oó]n|banco) /i;
const BRACKET_OR_DAY = /[()]|\d (?:y|al) \d+ de /i;

/** Whatever is left that is not one body's name. An enumeration and a legal form have commas of their own. */
function hasSeveralParts(name: string): boolean {
  const afterComma = name
    .split(', ')
    .slice(1)
    .filter((part) => !isLegalForm(part))
    .at(-1);
  const [, afterDash = ''] = / [-–] (.+)$/.exec(name) ?? [];
  const joinsCountries = isCountry(afterDash) && /^comi/i.test(name);
  const isEnumeration = afterComma === undefined || / (?:[ye]|and) /i.test(afterComma);
  return (
    !isEnumeration ||
    BRACKET_OR_DAY.test(name) ||
    SECOND_BODY.test(name) ||
    (JOINS_PARTS.test(name) && !joinsCountries)
  );
}

function askAboutKind(
  draft: Draft,
  kind: RuleId,
  name: string,
  has: { year: boolean; place: boolean },
): void {
  if (kind === 'B7' && !/ del? .+ en /i.test(name))
    draft.doubt(kind, 'which-seat', '', / del? /i.test(name) ? 'seat' : 'country');
  if (kind === 'B9' && /^orden de l[ao]s \S+$/i.test(name)) draft.doubt(kind, 'popular-name');
  if (kind === 'B16B' && !has.place) draft.doubt(kind, 'which-jurisdiction', name, 'jurisdiction');
  if (/^B1(?:3|6[DEF])$/.test(kind) && !has.year && !/\d{4}/.test(name))
    draft.doubt(kind, 'which-year', '', 'year');
}

/** An article before "Universidad" belongs to the sentence, and one before "Corona" to the name. */
function withoutArticle(draft: Draft, name: string): string {
  const rest = name.replace(/^(?:el|la) /i, '');
  const opensWithBody = OPENS_WITH_UNIT.test(rest) || (levelOf(rest) !== undefined && rest.includes(' '));
  return opensWithBody ? draft.apply('G1', name, rest) : name;
}

export function formulateBody(draft: Draft, request: DescriptorRequest): string {
  const [bare, bracketText] = splitQualifier(expand(draft, 'B4', withoutOwnAcronym(draft, request.text)));
  const bracket = readBracket(bracketText);
  const taken = takeTrailing(withoutArticle(draft, inDirectOrder(draft, 'B2', bare)));
  const { jurisdiction, units } = readUnits(draft, taken.name);
  const [lowest = '', ...above] = units;
  const kind = bodyKind(lowest);
  const isDated = kind !== undefined && DATED.includes(kind);
  // Before a qualifier, a year with no comma was meant as part of the name.
  const [undated, closingYear] =
    isDated && !bracketText && !request.place && !request.jurisdiction ? splitYear(lowest) : [lowest, ''];
  const year = request.year ?? taken.year ?? bracket.year ?? closingYear;
  draft.cite('B1', bracket.number !== undefined);
  if (kind) draft.cite(kind, Boolean(closingYear || bracket.year));

  // A catalogue's "Perú. Embajada (Francia)".
  const isMission = kind === 'B7' && jurisdiction.length > 0;
  const country = request.country ?? (isMission ? inSpanish(jurisdiction.pop() ?? '') : undefined);
  const seat = request.seat ?? (isMission ? inSpanish(bracket.others.shift() ?? '') : undefined);
  const number = request.number ?? bracket.number;

  let name = spellOut(draft, undated, request.expansion);
  if (kind === 'B8' || kind === 'B9')
    name = draft.apply(kind, name, name.replace(/^(\S+) (?=(?:san|sant[ao]|nuestr[ao]) )/i, '$1 de '));
  draft.heading = lowest === taken.name ? name : taken.name;
  const highest = above.map((unit, at) => (at === above.length - 1 ? spellOut(draft, unit) : unit));
  name = linkHierarchy(draft, name, highest, request.parent);
  askAbbreviations(draft, 'B4', name);
  if (hasSeveralParts(name)) draft.doubt('B1', 'several-parts');
  if (country && !keyOf(name).includes(keyOf(country)))
    name = name.replace(/(?= en )|$/i, () => ` de ${country}`);
  if (seat && !/ en /i.test(name)) name += ` en ${seat}`;
  if (number && !/^(?:\d|[IVXL]+ )/.test(name) && !name.startsWith(`${number} `)) name = `${number} ${name}`;

  const stated = (request.jurisdiction ?? request.place)?.split(', ');
  const given = stated ?? [...taken.places, ...bracket.others, ...jurisdiction];
  const places = placesOf(draft, name, given, isDated && jurisdiction.length === 0);
  if (!stated && taken.places.length > 0) draft.cite('B5', true);
  const last = bracket.others.at(-1);
  const isUnderstood =
    !last || isKnownPlace(last) || DESIGNATION.test(keyOf(last)) || (isDated && year !== '');
  if (!stated && !isUnderstood) draft.doubt('B5', 'unknown-qualifier', last);

  if (kind) askAboutKind(draft, kind, name, { year: year !== '', place: given.length > 0 });
  else if (given.length === 0 && !bracketText && !request.qualifier && !name.includes(' '))
    draft.doubt('B16A', 'what-is-it', name, 'qualifier');
  return qualified(
    year && !name.endsWith(year) ? `${name}, ${year}` : name,
    places.join(', '),
    request.qualifier,
  );
}
