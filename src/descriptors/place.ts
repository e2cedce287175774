import { type Draft, keyOf } from './draft';
import { inSpanish, isContinent, isCountry, isCubanProvince, RENAMED } from './gazetteer';
import { askAbbreviations, expand, inDirectOrder, qualified, ruleFor, splitQualifier } from './general';
import type { DescriptorRequest } from './types';

const JURISDICTION_TYPE =
  /^(?:barrio|reparto|base naval|comandancia \w+|distrito (?:mar|jud|mil)\w+|provincia maritima|tenencia de gobierno|parroquia|diocesis|partido judicial)$/;

/** L3 to L6: a Cuban place takes its municipality and province, and any other its country alone. */
export function jurisdictionOf(draft: Draft, name: string, given: string[]): string[] {
  let parts = given.map((part) => draft.apply('L3', part, inSpanish(part)));
  const last = parts.at(-1) ?? '';
  if (keyOf(last) === 'cuba') {
    draft.cite('L4', true);
    parts.pop();
  } else if (isCountry(last)) {
    draft.cite('L6', parts.length > 1);
    return [last];
  }
  if (parts.length === 2 && isCubanProvince(parts[0] ?? '') && !isCubanProvince(parts[1] ?? '')) {
    draft.cite('L4', true);
    parts = parts.reverse();
  }
  const distinct = parts.filter((part, at) => keyOf(part) !== keyOf(parts[at - 1] ?? name));
  if (distinct.length < parts.length) draft.cite('L5', true);
  return distinct;
}

/** L10. `wider` is the province or the continent, where the rule wants one. */
function spanOf(draft: Draft, territories: string[], wider: string[]): string[] {
  draft.cite('L10');
  const ends = [[...new Set([territories[0], territories.at(-1)])].join(' - ')];
  const areCountries = territories.every(isCountry);
  if (territories.every(isCubanProvince) || (areCountries && territories.length < 3)) return ends;
  if (wider.length === 0)
    draft.doubt('L10', areCountries ? 'which-continent' : 'which-province', '', 'jurisdiction');
  return territories.length > 2 ? wider : [...ends, ...wider];
}

export function formulatePlace(draft: Draft, request: DescriptorRequest): string {
  const [bare, bracket] = splitQualifier(expand(draft, 'G5', request.text));
  const [opening = '', ...trailing] = inDirectOrder(draft, 'L4', bare).split(', ');
  const name = draft.apply('L3', opening, inSpanish(opening));
  draft.cite('L1', trailing.length > 0);
  draft.heading = name;
  askAbbreviations(draft, 'G5', name);

  const [places = '', written] = (request.jurisdiction ?? (bracket || trailing.join(', '))).split(/ ?: ?/);
  const given = places.split(', ').filter(Boolean);
  const type =
    request.jurisdictionType ??
    written ??
    (JURISDICTION_TYPE.test(keyOf(given.at(-1) ?? '')) ? given.pop() : undefined);
  if (type) draft.cite(/^(?:barrio|reparto|base)/i.test(type) ? 'L4' : 'L7');
  const feature = ruleFor(name, [
    [
      'L9',
      /^(?:rio|valle|golfo|bahia|peninsula|punta|sierra|loma|llanura|cordillera|alturas|archipielago|isla|cayo|lago|laguna|cabo|pico)\b/,
    ],
    [
      'L11',
      /^(?:puente|canal|presa|acueducto|tunel|edificio|castillo|teatro|faro|plaza|fortaleza|palacio)\b/,
    ],
  ]);
  if (feature) draft.cite(feature);

  const territories =
    request.territories
      ?.split(/ ?[;,] ?| [-–] /)
      .filter(Boolean)
      .map(inSpanish) ?? [];
  const own = jurisdictionOf(draft, name, given);
  const parts = territories.length > 0 ? spanOf(draft, territories, own) : own;
  const widest =
    parts
      .at(-1)
      ?.split(/ [-–—] /)
      .at(-1) ?? (type ? undefined : name);
  if (
    widest &&
    territories.length === 0 &&
    ![isCubanProvince, isCountry, isContinent].some((is) => is(widest))
  )
    draft.doubt(
      'L1',
      parts.length > 0 ? 'unknown-jurisdiction' : 'which-jurisdiction',
      widest,
      'jurisdiction',
    );
  const current = RENAMED.get(keyOf(name));
  if (current) {
    draft.doubt('L2', 'renamed', name);
    draft.alternatives.push(...current);
  }
  return qualified(name, [parts.join(', ').replace(/ [–—] /g, ' - '), type].filter(Boolean).join(': '));
}
