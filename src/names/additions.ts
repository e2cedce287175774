import { isPlainlyDirect } from './author-lists';
import { isForename } from './name-lists';
import { isAlsoName, isRelator, opensRelator, roleWords } from './roles';
import { isInitial, wordSet, type Word } from './words';

const OTHERS = wordSet('otros otras others outros autres al alii cols col colaboradores');
const AND = wordSet('y et and e');

/** Never a surname before another one, so these go even from a heading's first part. */
const ABBREVIATED_ADDRESS = wordSet(`
  dr dra drs ing inga lic lcdo lcda mg mag mgtr mtro mtra msc mba phd prof profa arq abog econ cpc cpcc bach
  sr sra srta mr mrs ms mme mlle dna fr pbro rvdo rev mons hno hna gral crnl cnel tte excmo`);
const ADDRESS = wordSet(`
  don dona fray frei sor padre madre hermano hermana monsenor doctor doctora ingeniero ingeniera licenciado
  licenciada profesor profesora professor magister arquitecto arquitecta senor senora sir dame lord`);
/** Of both kinds, those that people also bear as a name: Inga, Bach, Frei, Don. */
const ADDRESS_OR_NAME = wordSet('inga bach mba mons mag don dona frei sor lord dame');
const SUFFIXES = wordSet('jr sr phd msc mba sj osb ofm');
const GENERATIONS = wordSet('ii iii iv junior hijo padre fils');
/** Follow a name that is entered under its forename: "Teresa de Jesús, Santa". */
const RANKS = wordSet(`
  san santo santa saint beato beata papa pope rey reina king queen emperador emperatriz emperor inca
  principe princesa apostol sor`);

/** The part of a heading that some words are, or the whole of a name without a comma. */
type Place = 'surnames' | 'forenames' | 'whole name';

function isAddress(word: Word): boolean {
  return ABBREVIATED_ADDRESS.has(word.key) || ADDRESS.has(word.key);
}

function opensOthers(word: Word, next: Word | undefined): boolean {
  return word.key === 'etal' || (AND.has(word.key) && next !== undefined && OTHERS.has(next.key));
}

/** Without "et al." or "y otros" and whatever follows. */
export function dropOthers(words: Word[]): Word[] {
  const start = words.findIndex((word, index) => opensOthers(word, words[index + 1]));
  return start < 0 ? words : words.slice(0, start);
}

function opensWithAddress(words: Word[], place: Place): boolean {
  const [first, second] = words;
  if (!first || !second || !isAddress(first)) return false;
  if (ADDRESS.has(first.key))
    return place !== 'surnames' && (!ADDRESS_OR_NAME.has(first.key) || isForename(second));
  if (!ADDRESS_OR_NAME.has(first.key)) return true;
  return first.stopped && (place === 'forenames' || !words.slice(1).every(isForename));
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

/** Without a closing "Jr." or a relator that no comma sets off. */
export function dropClosing(words: Word[], place: Place): Word[] {
  const last = words.at(-1);
  const previous = words.at(-2);
  if (!last || !previous) return words;
  const isGeneration = GENERATIONS.has(last.key) && words.length > 2 && !isForename(previous);
  if (isGeneration || SUFFIXES.has(last.key)) return dropClosing(words.slice(0, -1), place);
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
  return isAddress(first)
    ? !ADDRESS_OR_NAME.has(first.key)
    : GENERATIONS.has(first.key) && first.key !== 'junior';
}

/** After a comma "Ed" is a forename in "Yourdon, Ed." and a relator in "Vargas Llosa, ed." */
export function isNamelikeRelator(before: Word[], [word, next]: Word[]): boolean {
  if (!word || next || !isAlsoName(word)) return false;
  return isPlainlyDirect(before) || (word.stopped && before.length > 1 && word.key !== 'ann');
}

export function isRank(words: Word[]): boolean {
  const [first, second] = words;
  return (
    first !== undefined && RANKS.has(first.key) && (!second || second.key === 'de' || second.key === 'of')
  );
}

/** Words that may be no name at all, so that a heading with one needs the whole reader. */
export function mayOpenNoHeading(): string[] {
  const opensDateOrOthers = ['siglo', 'siglos', 'seculo', 'etal'];
  // Inga and Bach are forms of address only with a full stop.
  const abbreviations = [...ABBREVIATED_ADDRESS].filter((word) => !ADDRESS_OR_NAME.has(word));
  return [roleWords(), abbreviations, ADDRESS, SUFFIXES, GENERATIONS, opensDateOrOthers].flatMap((words) => [
    ...words,
  ]);
}
