/** Takes apart a body's name as a library catalogue writes it: "Perú. Congreso", "Congreso (3º : 1981 : Lima)". */
import { levelOf } from './body-kinds';
import { type Draft, keyOf } from './draft';
import { isKnownPlace } from './gazetteer';
import { isLegalForm, splitQualifier, YEARS } from './general';

export interface Bracket {
  number?: string;
  year?: string;
  others: string[];
}

const ORDINAL =
  /^(?:(\d{1,3})\.?([ºª°oa]|er|r[oa]|d[oa]|t[oa]|m[oa]|v[oa]|n[oa])?(?:st|nd|rd|th)?\.?|[IVXL]+)$/;
const RAISED: Record<string, string> = { o: 'º', a: 'ª', '°': 'º' };

export function readBracket(bracket: string): Bracket {
  const parts = bracket.split(/ ?[:;] ?|, |(?<=[ºª°.]) (?=\d{4})/).filter(Boolean);
  const year = parts.find((part) => YEARS.test(part));
  const [written, figure, ending = ''] = ORDINAL.exec(parts[0] ?? '') ?? [];
  return {
    number: figure ? figure + (RAISED[ending] ?? ending) : written,
    year,
    others: parts.filter((part) => part !== year && part !== written),
  };
}

/** Its letters come in the name, in order and from the first. */
function abbreviates(acronym: string, name: string): boolean {
  const isAcronym = /^(?:\p{Lu}\.?){2,12}$/u.test(acronym) && !isLegalForm(acronym) && !isKnownPlace(acronym);
  if (!isAcronym || /^[IVXL]+$/.test(acronym) || !/ \S*\p{Ll}/u.test(name)) return false;
  const letters = keyOf(name);
  let from = 0;
  return [...keyOf(acronym).replaceAll(' ', '')].every((letter, at) => {
    from = letters.indexOf(letter, from) + 1;
    return at === 0 ? from === 1 : from > 0;
  });
}

/** B4: a name in full needs no acronym beside it. */
export function withoutOwnAcronym(draft: Draft, text: string): string {
  const pairs = [
    splitQualifier(text),
    /^(.+?) ?[-–:,] ?([^ ,:–-]+)$/.exec(text)?.slice(1) ?? [],
    /^([^ ,:–-]+?) ?[-–:.,] (.+)$/.exec(text)?.slice(1) ?? [],
  ];
  for (const [one = '', other = ''] of pairs) {
    if (abbreviates(other, one)) return draft.apply('B4', text, one);
    if (abbreviates(one, other)) return draft.apply('B4', text, other);
  }
  return text;
}

const placesIn = (part: string): string[] =>
  splitQualifier(part).flatMap((piece) => piece.split(/ ?: ?/, 1)[0]?.split(', ').filter(Boolean) ?? []);
const isJurisdiction = (part: string): boolean =>
  levelOf(part) === undefined && placesIn(part).some(isKnownPlace);

/** At each full stop that ends a name, and not an abbreviation or an initial. */
function splitAtStops(text: string): string[] {
  const parts: string[] = [];
  let from = 0;
  for (const { index } of text.matchAll(/\. (?=\p{L})(?![^(]*\))/gu)) {
    const [before, after] = [text.slice(from, index), text.slice(index + 2)];
    const endsInWord = /(?:(?<![\p{L}\d])\p{L}{3,}|\)|\.\p{Lu})$/u.test(before);
    const isName = before.includes(' ') || /^\p{L}{6,}$/u.test(before);
    if (!isJurisdiction(before) && !(endsInWord && isName && levelOf(after) !== undefined)) continue;
    parts.push(/\.\p{Lu}$/u.test(before) ? `${before}.` : before);
    from = index + 2;
  }
  return [...parts, text.slice(from)];
}

/** "Ministerio de Economía, Dirección de Política", but not "Ministerio de Cultura, Archivo y Museos". */
function splitAtCommas(text: string): string[] {
  const parts = text.split(', ');
  const levels = parts.map((part) => (/^\S+(?: [ye] |$)/i.test(part) ? undefined : levelOf(part)));
  return levels.includes(undefined) || levels[0] === levels.at(-1) ? [text] : parts;
}

const GOVERNS =
  /^(?:municipalidad|ayuntamiento|concejo|cabildo|gobierno|diputaci[oó]n|ministerio|prefectura)\b/i;

/** The jurisdiction that opens a heading, and its units from the lowest to the highest. */
export function readUnits(draft: Draft, text: string): { jurisdiction: string[]; units: string[] } {
  const [, place = '', body = ''] = /^([^,.]+), (.+)$/.exec(text) ?? [];
  const parts = splitAtStops(
    isJurisdiction(place) && levelOf(body) !== undefined ? `${place}. ${body}` : text,
  );
  const [first = '', second] = parts;
  const opensWithPlace =
    second !== undefined && (isJurisdiction(first) || (levelOf(first) === undefined && GOVERNS.test(second)));
  const named = opensWithPlace ? parts.slice(1) : parts;
  const units = named.length === 1 ? splitAtCommas(named[0] ?? '') : named;
  const [top, bottom] = [levelOf(units[0] ?? ''), levelOf(units.at(-1) ?? '')];
  if (opensWithPlace) draft.cite('B2', true);
  const isUnsure =
    units.length > 1 ? top === undefined || top === bottom : opensWithPlace && top === undefined;
  if (isUnsure) draft.doubt('B6', 'which-is-higher', text);
  const ascends = top !== undefined && bottom !== undefined && bottom < top;
  return { jurisdiction: opensWithPlace ? placesIn(first) : [], units: ascends ? units : units.reverse() };
}
