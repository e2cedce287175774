/** What every style of citation is made of. */
import { isPlainlyDirect } from '../names/author-lists';
import { bodyType, isBodyNoun } from '../names/bodies';
import { guessKind } from '../names/guess-kind';
import { isForename, isForenameOrInitial, isListedSurname } from '../names/name-lists';
import { isParticle } from '../names/particles';
import { dropByline, roleWords } from '../names/roles';
import { splitWords, type Word } from '../names/words';
import { readAcronym } from './acronym';

export const YEAR = String.raw`(?:1[5-9]|20)\d\d`;
/** Not one of a person's dates, nor part of a longer number. */
const LONE_YEAR = new RegExp(String.raw`(?<![\d–-])${YEAR}(?![\d–-])`);
const ABBREVIATION = /(?:^|[ (])(?:dra?|sra?|sta?|sto|fr|mons|ing|lic|prof|vda|ma|vol|no|vs|ee|uu)$/i;
const ENDS_IN_INITIAL = /(?:^|[^\p{L}])(?:\p{Lu}|Ch|Ll)$/u;
/** After an initial, more of the same list: another initial, or the next author. */
const GOES_ON = /^(?:\p{Lu}\.|(?:y|e|and|et|de|del) |[&(])/u;
const ONLY_NAMES = /^[^,(\d]+(?:,(?: \S+){1,4})? ?(?:(?:;| y )[^(\d]+)?$/;
const MOST_NAME_WORDS = 6;

export const yearIn = (text: string): string | undefined => LONE_YEAR.exec(text)?.[0];

export const isBody = (text: string): boolean =>
  guessKind(text).kind === 'body' || readAcronym(text)?.isSure === true;

export const isTitle = (text: string): boolean => guessKind(text).kind === 'title';

const ROLE_WORDS = new Set(roleWords());

export const opensWithRole = (text: string): boolean => ROLE_WORDS.has(splitWords(text)[0]?.key ?? '');

/** "Traducción de José Luis Etcheverry" is one, and "Introducción a la lógica" is a title. */
export function isStatement(text: string): boolean {
  const rest = dropByline(text);
  const [first] = splitWords(rest);
  return rest !== text && first !== undefined && (isForenameOrInitial(first) || isListedSurname(first));
}

export const isCapitalised = (word: Word): boolean => isParticle(word) || !/^\p{Ll}/u.test(word.text);

/** Whether it could open with an author. */
export function isName(text: string): boolean {
  const words = splitWords(text.split(/[,;(]| (?:y|and|&|et) /, 1)[0] ?? '');
  const couldBePerson = words.length > 0 && words.length <= MOST_NAME_WORDS && !isTitle(text);
  return couldBePerson || isBody(text);
}

/** Whether it surely opens with a person, by a forename or an initial in its place. */
export function namesPerson(text: string, order?: 'direct'): boolean {
  const [before = [], after = []] = text.split(',', 2).map(splitWords);
  if (!isName(text) || bodyType(text) || !before.slice(0, 3).every(isCapitalised)) return false;
  const isDirect =
    isPlainlyDirect(before) || (before.length > 1 && isForename(before[0] as Word) && after.length === 0);
  return (
    isDirect ||
    (order !== 'direct' && after[0] !== undefined && isForenameOrInitial(after[0]) && after[0].key !== 'y')
  );
}

/** "Forouzan, Behrouz A. Redes" ends at the initial, and "Behrouz A. Forouzan" does not. */
function endsAtInitial(before: string, after: string): boolean {
  const lastAuthor = before.split(/[;&]| (?:y|e|and) /).at(-1) ?? '';
  const [next, second] = splitWords(after);
  const isForenameNext =
    next !== undefined && isForename(next) && (next.stopped || !second || /^\S+[,;]/.test(after));
  const isInverted = lastAuthor.split(',').length % 2 === 0;
  return isInverted && !GOES_ON.test(after) && !isForenameNext;
}

/** Just past the stop or colon that closes the authors; the text's length if none does. */
export function endOfAuthors(text: string): number {
  for (const { 0: sign, index } of text.matchAll(/[.:](?= )/g)) {
    const [before, after] = [text.slice(0, index), text.slice(index + 2)];
    // A later colon is a subtitle's or an imprint's.
    if (sign === ':' && !(ONLY_NAMES.test(before) && namesPerson(before))) continue;
    if (ABBREVIATION.test(before)) continue;
    const isAfterInitial = sign === '.' && ENDS_IN_INITIAL.test(before) && !isBody(before);
    if (isAfterInitial && !endsAtInitial(before, after)) continue;
    // "Perú. Ministerio de Educación" is one heading.
    const [next = ''] = after.split(/[.:] /, 1);
    const isUnit =
      splitWords(next)
        .slice(0, 2)
        .some(({ key }) => isBodyNoun(key)) &&
      isBody(next) &&
      !/\d/.test(next);
    if (isUnit && !namesPerson(before)) continue;
    return index + 1;
  }
  return text.length;
}

/** Whether a stop after it would be an abbreviation's or an initial's. I, V and X are more often numbers. */
export const endsShortened = (text: string): boolean =>
  ABBREVIATION.test(text) || /(?:^|[ .])[A-HJ-UWYZ]$/.test(text);

/** The title at the start of what follows the authors. */
export function openingTitle(text: string): string {
  const quoted = /^["“«]([^"”»]+?)[.,]?["”»]/.exec(text)?.[1];
  if (quoted) return quoted;
  const end = [...text.matchAll(/\.(?= |$)|(?<=[?!]) (?=\p{Lu})| [([]/gu)].find(
    ({ 0: sign, index }) => sign !== '.' || !endsShortened(text.slice(0, index)),
  );
  return text.slice(0, end?.index);
}
