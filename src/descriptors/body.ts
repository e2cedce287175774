import type { RuleId } from './codes';
import { fold } from '../text/spelling';
import { Draft, keyOf } from './draft';
import { isCountry, isCubanProvince } from './gazetteer';
import {
  askAbbreviations,
  expand,
  inDirectOrder,
  isLegalForm,
  qualified,
  ruleFor,
  splitQualifier,
  splitYear,
  YEARS,
} from './general';
import { jurisdictionOf } from './place';
import type { DescriptorRequest } from './types';

const KINDS: [RuleId, RegExp][] = [
  ['B7', /^(?:embajada|(?:vice)?consulado|legacion)\b/],
  ['B8', /^(?:iglesia|parroquia|monasterio|convento|catedral|capilla|ermita|basilica)\b/],
  ['B9', /^orden\b/],
  ['B14', /^(?:delegacion|mision) de .* (?:en la|en el|al?|ante) /],
  ['B10', /^(?:filial|sucursal|delegacion|comite (?:municipal|provincial))\b/],
  ['B12', /\b(?:senado|camara de (?:representantes|diputados))\b/],
  ['B11', /^(?:comision|comite (?!de defensa))/],
  ['B13', /^asamblea constituyente\b/],
  ['B15', /\b(?:regimiento|batallon|brigada|ejercito)\b/],
  ['B16A', /^(?:goleta|vapor|buque|fragata|bergantin|yate|avion|nave|estacion espacial)\b/],
  ['B16B', /^(?:hacienda|cafetal|finca|ingenio|restaurante|tienda|hotel|bar|bodega|\w+eria)\b/],
  ['B16C', /^(?:revista|periodico|diario|gaceta|radio|television|agencia de prensa)\b/],
  ['B16F', /\b(?:campeonato|liga mundial|juegos|copa|torneo|serie nacional|carrera)\b/],
  ['B16D', /\b(?:exposicion|concurso|feria|festival)\b/],
  [
    'B16E',
    /\b(?:congreso(?! de la republica)|reunion|conferenc\w+|coloquio|simposio|taller|encuentro|seminario|convencion|bienal|cumbre|jornadas)\b/,
  ],
];
const DATED: RuleId[] = ['B11', 'B13', 'B14', 'B16D', 'B16E', 'B16F'];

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
function linkHierarchy(draft: Draft, name: string, parent?: string): string {
  const descending = name.split('. ');
  const isDescending = descending.length > 1 && descending.every((unit) => OPENS_WITH_UNIT.test(unit));
  const units = isDescending ? descending.reverse() : name.split(NEXT_UNIT);
  if (!parent && !isDescending && (units.length < 3 || !OPENS_WITH_UNIT.test(name))) return name;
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
  const isPlaced = isCubanProvince(last) || isCountry(last);
  const from = isPlaced
    ? rest.findLastIndex((part) => isLegalForm(part) || (/ [ye] /i.test(part) && part !== last)) + 1
    : rest.length;
  return { name: [first, ...rest.slice(0, from)].join(', '), year, places: rest.slice(from) };
}

export function formulateBody(draft: Draft, request: DescriptorRequest): string {
  const [bare, bracket] = splitQualifier(expand(draft, 'B4', request.text));
  const direct = inDirectOrder(draft, 'B2', bare);
  // An article before "Universidad" belongs to the sentence, and one before "Corona" to the name.
  const unarticled = direct.replace(/^(?:el|la) /i, '');
  const taken = takeTrailing(
    OPENS_WITH_UNIT.test(unarticled) ? draft.apply('G1', direct, unarticled) : direct,
  );
  const inBracket = bracket.split(', ').filter(Boolean);
  const kind = ruleFor(taken.name, KINDS);
  const isDated = kind !== undefined && DATED.includes(kind);
  // Before a qualifier, a year with no comma was meant as part of the name.
  const [undated, closingYear] =
    isDated && !bracket && !request.place && !request.jurisdiction ? splitYear(taken.name) : [taken.name, ''];
  const bracketYear = inBracket.find((part) => YEARS.test(part));
  const year = request.year ?? taken.year ?? bracketYear ?? closingYear;
  draft.cite('B1');
  if (kind) draft.cite(kind, Boolean(closingYear || bracketYear));

  let name = spellOut(draft, undated, request.expansion);
  askAbbreviations(draft, 'B4', name);
  if (kind === 'B8' || kind === 'B9')
    name = draft.apply(kind, name, name.replace(/^(\S+) (?=(?:san|sant[ao]|nuestr[ao]) )/i, '$1 de '));
  draft.heading = name;
  name = linkHierarchy(draft, name, request.parent);
  const { country, seat, number } = request;
  if (country && !keyOf(name).includes(keyOf(country)))
    name = name.replace(/(?= en )|$/i, () => ` de ${country}`);
  if (seat && !/ en /i.test(name)) name += ` en ${seat}`;
  if (number && !name.startsWith(`${number} `)) name = `${number} ${name}`;

  const given = (request.jurisdiction ?? request.place)?.split(', ') ?? [
    ...taken.places,
    ...inBracket.filter((part) => part !== bracketYear),
  ];
  // A meeting's place is kept as the document gives it.
  const places = isDated ? given : jurisdictionOf(new Draft(), '', given);
  const isInName = places.length === 1 && ` ${keyOf(name)}`.endsWith(` ${keyOf(places[0] ?? '')}`);
  if (given.length > 0) draft.cite('B5', taken.places.length > 0 || isInName);

  if (kind === 'B7' && !/ del? .+ en /i.test(name))
    draft.doubt(kind, 'which-seat', '', / del? /i.test(name) ? 'seat' : 'country');
  if (kind === 'B9' && /^orden de l[ao]s \S+$/i.test(name)) draft.doubt(kind, 'popular-name');
  if (kind === 'B16B' && given.length === 0) draft.doubt(kind, 'which-jurisdiction', name, 'jurisdiction');
  if (kind && /^B1(?:3|6[DEF])$/.test(kind) && !year && !/\d{4}/.test(name))
    draft.doubt(kind, 'which-year', '', 'year');
  if (!kind && !bracket && !request.qualifier && !name.includes(' '))
    draft.doubt('B16A', 'what-is-it', name, 'qualifier');
  return qualified(
    year && !name.endsWith(year) ? `${name}, ${year}` : name,
    isInName ? '' : places.join(', '),
    request.qualifier,
  );
}
