/** Persons and families: the name is freed of what surrounds it, put in order, and given its additions. */
import { isPlainlyDirect } from '../names/author-lists';
import { joinWords, splitWords } from '../names/words';
import { fold } from '../text/spelling';
import { type Draft, keyOf } from './draft';
import { isCountry } from './gazetteer';
import { askAbbreviations, expand, NAME_ABBREVIATIONS, qualified, splitQualifier } from './general';
import { invertName, opensWithForename, withoutConjunctions } from './person-name';
import {
  ADDRESS,
  CONDITION,
  DEGREES,
  MAY_BE_OLD,
  NOBLES,
  OLD_SPELLINGS,
  ORDER,
  RANKS,
  SAINTS,
  SOVEREIGNS,
} from './person-titles';
import type { DescriptorRequest } from './types';

interface Around {
  additions: string[];
  qualifiers: string[];
  /** P4: a sovereign, a pope or a saint. */
  direct: boolean;
}

const REGNAL = /^\p{L}+(?: \p{L}+)? (?:[IVX]{2,}|[IVX](?!\.))(?= |$)/u;
const firstKey = (text: string): string => fold(/\p{L}+/u.exec(text)?.[0] ?? '');

function modernise(draft: Draft, text: string): string {
  const folded = fold(text);
  if (!/[xyç]/i.test(text) && !folded.split(/[^a-zñ]/).some((word) => OLD_SPELLINGS.has(word))) return text;
  const modern = text.replace(
    /\p{L}+/gu,
    (word) => OLD_SPELLINGS.get(word.toLowerCase()) ?? OLD_SPELLINGS.get(fold(word)) ?? word,
  );
  const old = MAY_BE_OLD.exec(modern)?.[0];
  if (old) draft.doubt('P2', 'old-spelling', old);
  return draft.apply('P2', text, modern);
}

function kindOf(part: string): 'direct' | 'addition' | 'qualifier' | undefined {
  if (!part) return undefined;
  const key = firstKey(part);
  const isTitle = /^\S+(?: consorte)?(?: del? .*)?$/i.test(part);
  if ((SOVEREIGNS.has(key) && isTitle) || SAINTS.has(keyOf(part))) return 'direct';
  if ((NOBLES.has(key) && isTitle) || /\d/.test(part.replace(/^\S+ista .*/i, ''))) return 'addition';
  if (DEGREES.has(key) && !opensWithForename(part.replace(/^\S+/, ''))) return 'addition';
  return RANKS.has(key) || (CONDITION.test(key) && !opensWithForename(part)) ? 'qualifier' : undefined;
}

/** Takes the titles and forms of address that open a name. In a heading's surnames only abbreviated ones can be such. */
function takeLeading(draft: Draft, text: string, around: Around, onlyShort: boolean): string {
  const [, word = '', stop, rest = ''] =
    /^([\p{L}ª]+)(\.)? ?(\p{L}.*)$/u.exec(text.replace(/^D\.ª/, 'Dª')) ?? [];
  if (!rest || !/[ .]/.test(text) || (onlyShort && !stop)) return text;
  const key = fold(word);
  const next = (name = rest): string => takeLeading(draft, name, around, onlyShort);
  const titled = (list: string[], title: string, name?: string): string => {
    draft.cite(around.direct ? 'P4' : 'P13', true);
    list.unshift(title);
    return next(name);
  };
  if (/^(?:el|la)$/.test(key)) return ADDRESS.test(rest) || kindOf(firstKey(rest)) ? next() : text;
  if (ADDRESS.test(text))
    return draft.apply('P11', text, next(key === 'sr' ? rest.replace(/^D\. /, '') : rest));
  const [saint, degree, rank] = [SAINTS.get(key), DEGREES.get(key), RANKS.get(key)];
  // "Reina María Rodríguez" is no queen.
  if (SOVEREIGNS.has(key) && (!/^re/.test(key) || REGNAL.test(rest) || /^\S+$| de /i.test(rest))) {
    const [, name = rest, realm = ''] = /^(.+?) de (.+)$/i.exec(rest) ?? [];
    const rules = realm && (/ [IVX]+$/.test(name) || isCountry(realm));
    around.direct = true;
    return titled(around.additions, rules ? `${word} de ${realm}` : word, rules ? name : rest);
  }
  if (saint) {
    around.direct = true;
    if (key.startsWith('san')) draft.doubt('P4', 'saint-or-surname', text);
    return titled(around.additions, saint);
  }
  if (degree) return titled(around.additions, degree);
  return rank ? titled(around.qualifiers, rank) : text;
}

/** Sets off with commas what documents run on: a nickname, "viuda de…", "rey de…". */
function punctuate(text: string): string {
  if (!/[«"“(]| del? |alias/.test(text)) return text;
  const [, before, nickname, after] = /^(.+?),? [«"“]([^«»"“”]+)[»"”](.*)$/.exec(text) ?? [];
  return (before ? `${before}${after}, alias ${nickname}` : text)
    .replace(/(?<!,) (?:\(a\)|alias) /, ', alias ')
    .replace(/(?<=\p{L}) (?=(\p{Ll}+)(?: consorte)? del? )/gu, (space, word: string) =>
      kindOf(word) ? ', ' : space,
    );
}

export function formulatePerson(draft: Draft, request: DescriptorRequest): string {
  const [bare, bracket] = splitQualifier(request.text);
  const around: Around = { additions: [], qualifiers: [], direct: false };
  const [opening = '', ...parts] = punctuate(expand(draft, 'P6', bare, NAME_ABBREVIATIONS)).split(', ');
  const second = parts[0] ?? '';
  const isWhole =
    second === '' ||
    REGNAL.test(opening) ||
    (ORDER.test(second) && opensWithForename(opening) && opening.includes(' ')) ||
    (isPlainlyDirect(splitWords(opening)) && !opensWithForename(second.replace(ADDRESS, '')));
  const isHeading = second !== '' && !/^alias /.test(second) && !kindOf(second) && !isWhole;
  const name = modernise(draft, takeLeading(draft, opening, around, isHeading));
  const forenames = isHeading
    ? modernise(draft, takeLeading(draft, parts.shift() ?? '', around, false))
    : undefined;

  for (const part of parts) {
    const kind = ORDER.test(part) ? 'qualifier' : kindOf(part);
    const continues = around.qualifiers.length > 0 && /^\d{4}$/.test(part);
    if (kind === 'direct' && !isHeading) around.direct = true;
    if (continues) around.qualifiers.push(`${around.qualifiers.pop()}, ${part}`);
    else if (kind === 'qualifier') around.qualifiers.push(part);
    else
      around.additions.push(
        DEGREES.get(keyOf(part)) ?? SAINTS.get(keyOf(part)) ?? part.replace(/^alias /, ''),
      );
    draft.cite('P13', kind === 'qualifier');
    if (!kind && !/^(?:alias|el|la) /i.test(part))
      draft.doubt('P13', 'addition-or-qualifier', part, 'qualifier');
  }
  const isMisplaced =
    bracket !== '' &&
    !/^\p{L}+ista /iu.test(bracket) &&
    ['addition', 'direct'].includes(kindOf(bracket) ?? '');
  if (bracket) (isMisplaced ? around.additions : around.qualifiers).push(bracket);
  if (bracket || request.addition || request.qualifier) draft.cite('P13', isMisplaced);
  if (request.addition) around.additions.push(request.addition);
  around.direct ||=
    kindOf(request.addition ?? '') === 'direct' ||
    (!isHeading && REGNAL.test(name) && !/ [IVX] \p{Lu}/u.test(name));

  askAbbreviations(draft, 'P6', `${name} ${forenames ?? ''}`);
  if (/^D\. /.test(name) && splitWords(name).length > 2) draft.doubt('P11', 'don-or-initial');
  if (/^(?:tu|su|siempre|vuestr[oa]) /i.test(name)) draft.doubt('P12', 'lone-name', '', 'qualifier');
  if (around.direct && !isHeading) {
    draft.cite('P4');
    draft.heading = name;
    if (around.additions.length === 0) draft.doubt('P4', 'which-title', '', 'addition');
  }
  const ordered = around.direct && !isHeading ? name : invertName(draft, name, forenames);
  const whole = (one: string): string =>
    qualified([one, ...around.additions].join(', '), ...around.qualifiers, request.qualifier);
  draft.alternatives.forEach((other, at, all) => (all[at] = whole(other)));
  return whole(ordered);
}

export function formulateFamily(draft: Draft, request: DescriptorRequest): string {
  const [bare, bracket] = splitQualifier(expand(draft, 'P6', request.text, NAME_ABBREVIATIONS));
  const house = /^(?:la )?((?:casa|dinast[ií]a)(?: real)?(?: de(?: los)?)?) (.+)$/i.exec(bare);
  const written = /^(.+), ((?:casa|dinast[ií]a)\b.*)$/i.exec(bare);
  const surnames =
    house?.[2] ??
    written?.[1] ??
    bare.replace(/^(?:(?:la )?(?:familia|fam\.|flia\.?)(?: de los)?|los) |,? familia$/gi, '');
  const [, particle, rest = surnames] = /^(del|de(?: l[ao]s?)?) (.+)$/i.exec(surnames) ?? [];
  if (particle) draft.cite('P9', true);
  const name = joinWords(withoutConjunctions(draft, splitWords(modernise(draft, rest))));
  const addition = house?.[1] ?? written?.[2];
  draft.cite(addition ? 'G4' : 'P14', addition ? Boolean(house) : !/, familia(?: del?.*)?$/i.test(bare));
  draft.heading = surnames;
  const [, kept = name, moved = particle] = /^(.+) familia (del?(?: l[ao]s?)?)$/i.exec(name) ?? [];
  return qualified(
    `${kept}, ${addition ?? 'familia'}${moved ? ` ${moved}` : ''}`,
    /^familia$/i.test(bracket) ? '' : bracket,
    request.qualifier,
  );
}
