/** What surrounds a personal name: each title, date or condition is taken off it and put where the manual wants. */
import { isPlainlyDirect } from '../names/author-lists';
import { isForename, isListedSurname } from '../names/name-lists';
import { splitWords } from '../names/words';
import { fold } from '../text/spelling';
import type { Draft } from './draft';
import { isCountry } from './gazetteer';
import {
  CONDITION,
  leadingTitle,
  type LeadingTitle,
  opensWithForename,
  ORDER,
  titleWord,
} from './person-titles';

export interface Around {
  additions: string[];
  qualifiers: string[];
  /** P4: a sovereign, a pope or a saint. */
  direct: boolean;
}

export const REGNAL = /^\p{L}+(?: \p{L}+)? (?:[IVX]{2,}|[IVX](?!\.))(?= |$)/u;
const firstKey = (text: string): string => fold(/\p{L}+/u.exec(text)?.[0] ?? '');

export function kindOf(part: string): 'direct' | 'addition' | 'qualifier' | undefined {
  if (!part) return undefined;
  const key = firstKey(part);
  const { treatment, rest = '' } = leadingTitle(part) ?? {};
  const isTitle = /^(?:consorte\b ?)?(?:(?:del?|of)(?: .*)?)?$/i.test(rest);
  if ((treatment === 'sovereign' && isTitle) || (treatment === 'saint' && !rest)) return 'direct';
  const isHouse = /^(?:casa|dinast[ií]a)(?: del? .*)?$/i.test(part);
  if ((treatment === 'noble' && isTitle) || isHouse || /\d/.test(part.replace(/^\S+ista .*/i, '')))
    return 'addition';
  if ((treatment === 'addition' || treatment === 'qualifier') && !opensWithForename(rest)) return treatment;
  return !opensWithForename(part) && !(treatment && opensWithForename(rest)) && CONDITION.test(key)
    ? 'qualifier'
    : undefined;
}

/** A title that stands alone after the name, written in full. */
function inFull(part: string): string {
  const title = leadingTitle(part);
  return title?.rest === '' && title.treatment !== 'dropped' ? title.wording : part;
}

/** Gives the name that follows, or nothing if it is no sovereign's: "Reina María Rodríguez". */
function takeSovereign({ wording, rest, mayBeName }: LeadingTitle, around: Around): string | undefined {
  const isCommonName = mayBeName && !/^(?:papa|sult[aá]n)$/i.test(wording);
  if (isCommonName && !REGNAL.test(rest) && !/^\S+$| de /i.test(rest)) return undefined;
  const [, name = rest, realm = ''] = /^(.+?) de (.+)$/i.exec(rest) ?? [];
  const rules = realm && (/ [IVX]+$/.test(name) || isCountry(realm));
  around.additions.unshift(rules ? `${wording} de ${realm}` : wording);
  return rules ? name : rest;
}

/** An occupation before a whole name: "Virrey Francisco de Toledo". */
function leadingCondition(text: string): LeadingTitle | undefined {
  const [, wording = '', rest = ''] = /^(\p{L}+) (\S+ .+)$/u.exec(text) ?? [];
  const [word] = CONDITION.test(fold(wording)) ? splitWords(wording) : [];
  if (!word || !opensWithForename(rest) || isForename(word) || isListedSurname(word)) return undefined;
  return { treatment: 'qualifier', wording, rest, mayBeName: false, endIsGuessed: false };
}

/** Takes the titles and forms of address that open a name. In a heading's surnames only abbreviated ones can be such. */
export function takeLeading(draft: Draft, text: string, around: Around, onlyShort: boolean): string {
  if (onlyShort && !/^\p{L}+[.ª]/u.test(text)) return text;
  const unarticled = text.replace(/^(?:el|la) /i, '');
  const title = leadingTitle(unarticled) ?? leadingCondition(unarticled);
  if (!title || !/\p{L}/u.test(title.rest)) return text;
  const { treatment, wording, rest, mayBeName } = title;
  const next = (name = rest): string => takeLeading(draft, name, around, onlyShort);
  if (treatment === 'dropped')
    return draft.apply('P11', text, next(/^sr\b/i.test(wording) ? rest.replace(/^D\. /, '') : rest));
  if (treatment === 'sovereign' || treatment === 'saint') {
    const name = treatment === 'saint' ? rest : takeSovereign(title, around);
    if (name === undefined) return text;
    if (treatment === 'saint') around.additions.unshift(wording);
    if (/^san/i.test(wording)) draft.doubt('P4', 'saint-or-surname', text);
    around.direct = true;
    draft.cite('P4', true);
    return next(name);
  }
  if (mayBeName && unarticled === text && !opensWithForename(rest) && !leadingTitle(rest)) {
    draft.doubt('P13', 'title-or-surname', wording);
    // "Coronel Zegarra Félix" has its surnames first.
    if (opensWithForename(rest.slice(rest.lastIndexOf(' ') + 1))) return text;
  }
  if (title.endIsGuessed || /^del? /i.test(rest)) draft.doubt('P13', 'title-extent', wording);
  (treatment === 'qualifier' ? around.qualifiers : around.additions).unshift(wording);
  draft.cite('P13', true);
  return next();
}

const OF = 'del?(?: l[ao]s?)?';
const ONLY_OF = new RegExp(`^${OF}$`, 'i');
const OF_ESTATE = new RegExp(`^(${OF}) (.+)$`, 'i');

/** G4: a noble known by the title alone is entered under it. Gives the parts that it used. */
export function invertTitle(draft: Draft, opening: string, second: string): string[] | undefined {
  const written = leadingTitle(second);
  if (written?.treatment === 'noble' && ONLY_OF.test(written.rest)) {
    draft.cite('G4');
    return [opening, second];
  }
  const title = leadingTitle(opening.replace(/^(?:(?:el|la|sra?\.|señora?|excm[oa]\.) )+/i, ''));
  const [, link, estate] = OF_ESTATE.exec(title?.rest ?? '') ?? [];
  if (title?.treatment !== 'noble' || !estate || opensWithForename(second)) return undefined;
  draft.cite('G4', true);
  return [`${estate}, ${title.wording} ${link}`];
}

/** Whether a title or a condition begins at `word`, in the middle of a name. */
function opensAddition(previous: string, word: string): boolean {
  if (/^(?:el|la|gran|primera?|segund[oa])$/i.test(previous) || titleWord(previous)) return false;
  if (/^\p{Ll}/u.test(word)) return kindOf(word) !== undefined;
  const title = titleWord(word);
  return title?.treatment === 'noble' && !title.mayBeName && !/^[IVX]+$/.test(previous);
}

/** Sets off with commas what documents run on: a nickname, "viuda de…", "rey de…". */
export function punctuate(text: string): string {
  if (!/[«"“(]| del? |alias/.test(text)) return text;
  const [, before, nickname, after] = /^(.+?),? [«"“]([^«»"“”]+)[»"”](.*)$/.exec(text) ?? [];
  return (before ? `${before}${after}, alias ${nickname}` : text)
    .replace(/(?<!,) (?:\(a\)|alias) /, ', alias ')
    .replace(/(\p{L}+) (?=(\p{L}+)(?: consorte)? del? )/gu, (whole, previous: string, word: string) =>
      opensAddition(previous, word) ? `${previous}, ` : whole,
    );
}

/** "Conde de Pozos Dulces, Francisco de Frías" has the person second. */
export function withNameFirst(parts: string[]): string[] {
  const [first = '', second = '', ...rest] = parts;
  const opensWithTitle = second !== '' && / del? /i.test(first) && kindOf(first) !== undefined;
  return opensWithTitle && isPlainlyDirect(splitWords(second)) ? [second, first, ...rest] : parts;
}

export function placeParts(draft: Draft, parts: string[], around: Around, isHeading: boolean): void {
  for (const part of parts) {
    const kind = ORDER.test(part) ? 'qualifier' : kindOf(part);
    const continues = around.qualifiers.length > 0 && /^\d{4}$/.test(part);
    if (kind === 'direct' && !isHeading) around.direct = true;
    if (continues) around.qualifiers.push(`${around.qualifiers.pop()}, ${part}`);
    else if (kind === 'qualifier') around.qualifiers.push(inFull(part));
    else around.additions.push(inFull(part).replace(/^alias /, ''));
    draft.cite('P13', kind === 'qualifier');
    if (!kind && !/^(?:alias|el|la) /i.test(part))
      draft.doubt('P13', 'addition-or-qualifier', part, 'qualifier');
  }
}
