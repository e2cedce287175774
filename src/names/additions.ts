import { isPlainlyDirect } from './author-lists';
import { isForename, isOnlyForename } from './name-lists';
import { isAlsoName, isRelator, opensRelator, roleWords } from './roles';
import { type Title, TITLES } from './titles';
import { isFigure, isInitial, wordSet, type Word } from './words';

const OTHERS = wordSet('otros otras others outros autres al alii cols col colaboradores');
const AND = wordSet('y et and e');

const ALSO_BY_FORENAME = wordSet('principe princesa sor');
/** Religious orders, as two initials after a name in direct order. */
const ORDERS = wordSet('sj op');
const SUFFIXES = wordSet('jr sr phd msc mba sj osb ofm');
const GENERATIONS = wordSet('ii iii iv junior hijo padre fils');
const VOLUMES = wordSet('tomo vol volumen');

/** The part of a heading that some words are, or the whole of a name without a comma. */
type Place = 'surnames' | 'forenames' | 'whole name';

/** A sovereign's or a saint's title decides the entry, so it is not simply dropped. */
function droppableTitle({ key }: Pick<Word, 'key'>): Title | undefined {
  const title = TITLES.get(key);
  return title?.kind === 'sovereign' || title?.kind === 'saint' ? undefined : title;
}

function opensOthers({ key }: Word, index: number, words: Word[]): boolean {
  return key === 'etal' || (key.length < 4 && AND.has(key) && OTHERS.has(words[index + 1]?.key ?? ''));
}

/** Without "et al." or "y otros" and whatever follows. */
export function dropOthers(words: Word[]): Word[] {
  const start = words.findIndex(opensOthers);
  return start < 0 ? words : words.slice(0, start);
}

function opensWithAddress(words: Word[], place: Place): boolean {
  const [first, second] = words;
  const title = first && droppableTitle(first);
  if (!first || !second || !title) return false;
  const surnameFollows = (): boolean => place === 'forenames' || !words.slice(1).every(isForename);
  if (title.abbreviated) return !title.alsoName || (first.stopped && surnameFollows());
  // "Marqués de Sade" has no other name.
  if (place === 'surnames' || (title.kind === 'noble' && !isForename(second))) return false;
  if (!title.alsoName) return true;
  // "Coronel Luis Alberto" has his surname first.
  const isCommonSurname = title.kind === 'rank' || title.kind === 'noble';
  return isCommonSurname ? isOnlyForename(second) && surnameFollows() : isForename(second);
}

/** Without forms of address and degrees, as long as a name follows. */
export function dropAddress(words: Word[], place: Place): Word[] {
  if (words[0]?.key === 'ph' && words[1]?.key === 'd' && words.length > 2)
    return dropAddress(words.slice(2), place);
  return opensWithAddress(words, place) ? dropAddress(words.slice(1), place) : words;
}

function isClosingRelator(last: Word, previous: Word, place: Place): boolean {
  if (place === 'surnames' || !isRelator(last)) return false;
  if (isAlsoName(last)) return last.key === 'ed' && last.stopped;
  // In "David H. Autor" nothing else could be the surname.
  return place === 'forenames' || AND.has(previous.key) || !(isInitial(previous) || isForename(previous));
}

/** "Ruiz Ana Dra." */
function isClosingTitle(last: Word, place: Place): boolean {
  const title = place === 'whole name' && last.stopped ? droppableTitle(last) : undefined;
  return title !== undefined && title.abbreviated && !title.alsoName;
}

/** How many words a closing "T1" or "tomo 2" takes. After forenames alone a figure is a sovereign's, and stays. */
function countClosingFigure(words: Word[], place: Place): number {
  if (place !== 'whole name' || !isFigure(words.at(-1) as Word)) return 0;
  if (words.length > 2 && VOLUMES.has((words.at(-2) as Word).key)) return 2;
  return words.slice(0, -1).every(isForename) ? 0 : 1;
}

/** Without a closing "Jr.", a volume, a degree or a relator that no comma sets off. */
export function dropClosing(words: Word[], place: Place): Word[] {
  const last = words.at(-1);
  const previous = words.at(-2);
  if (!last || !previous) return words;
  const figure = countClosingFigure(words, place);
  if (figure > 0) return dropClosing(words.slice(0, -figure), place);
  const isGeneration = GENERATIONS.has(last.key) && words.length > 2 && !isForename(previous);
  if (isGeneration || SUFFIXES.has(last.key) || isClosingTitle(last, place))
    return dropClosing(words.slice(0, -1), place);
  const endsInOrder = place === 'whole name' && words.length > 3 && ORDERS.has(previous.key + last.key);
  if (endsInOrder && isInitial(last) && isOnlyForename(words[0] as Word)) return words.slice(0, -2);
  if (!isClosingRelator(last, previous, place)) return words;
  const followsAnd = words.length > 2 && AND.has(previous.key) && !previous.stopped;
  return dropClosing(words.slice(0, followsAnd ? -2 : -1), place);
}

/** A whole part between commas that names a role, a degree or a generation. */
export function isAddition([first, second]: Word[]): boolean {
  if (!first) return true;
  if (isRelator(first)) return !isAlsoName(first) || (second !== undefined && first.stopped);
  if (second) return opensRelator(first) || (first.key === 'ph' && second.key === 'd');
  if (SUFFIXES.has(first.key)) return true;
  const title = droppableTitle(first);
  return title ? !title.alsoName : GENERATIONS.has(first.key) && first.key !== 'junior';
}

/** After a comma "Ed" is a forename in "Yourdon, Ed." and a relator in "Vargas Llosa, ed." */
export function isNamelikeRelator(before: Word[], [word, next]: Word[]): boolean {
  if (!word || next || !isAlsoName(word)) return false;
  return isPlainlyDirect(before) || (word.stopped && before.length > 1 && word.key !== 'ann');
}

/** Follows a name that is entered under its forename: "Teresa de Jesús, Santa". */
export function isRank([first, second]: Word[]): boolean {
  if (!first || (second && second.key !== 'de' && second.key !== 'of')) return false;
  const kind = TITLES.get(first.key)?.kind;
  return kind === 'sovereign' || kind === 'saint' || ALSO_BY_FORENAME.has(first.key);
}

/** Words that may be no part of a name, wherever they stand. */
export function wordsBesideNames(): string[] {
  const centuries = ['siglo', 'siglos', 'seculo', 'sec'];
  return [...roleWords(), ...SUFFIXES, ...GENERATIONS, ...OTHERS, ...centuries, 'etal', 'ph'];
}

/** Words that may be no part of a name where they open it. Inga and Bach need a full stop for that. */
export function wordsBeforeNames(): string[] {
  return [...TITLES.keys()].filter((key) => {
    const title = droppableTitle({ key });
    return title && !(title.abbreviated && title.alsoName);
  });
}
