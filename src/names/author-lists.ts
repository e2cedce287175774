import { isForename, isOnlyForename, isOnlySurname } from './name-lists';
import { isParticle } from './particles';
import { isInitial, wordSet, type Word } from './words';

const AND = wordSet('y e and et und con with');

function opensWithForename([first, second]: Word[]): boolean {
  return first !== undefined && second !== undefined && (isInitial(first) || isForename(first));
}

/** An initial before a full word: no heading's surnames look like "R. Figueroa" or "Andrew S. Tanenbaum". */
function hasLeadingInitial(words: Word[]): boolean {
  return words.some((word, index) => {
    const next = words[index + 1];
    if (!next || !isInitial(word) || isParticle(word) || isInitial(next)) return false;
    const first = words[0] as Word;
    return index === 0
      ? word.stopped
      : !(AND.has(word.key) && !word.stopped) && (isInitial(first) || isForename(first));
  });
}

/** Could not be the surnames of a heading. */
export function isPlainlyDirect(words: Word[]): boolean {
  if (words.length < 2) return false;
  return hasLeadingInitial(words) || (isOnlyForename(words[0] as Word) && !words.every(isForename));
}

/** Whether a comma parts two authors in direct order, and not one author's surnames from his forenames. */
export function partsAuthors(before: Word[], after: Word[], hasMoreParts: boolean): boolean {
  if (before.length < 2) return false;
  if (before.length > 2 && hasLeadingInitial(before)) return true;
  const last = after.findLast((word) => !isInitial(word));
  if (after.length < 2 || !last || last === after[0]) return hasLeadingInitial(before) && after.length > 1;
  if (isParticle(last) || isOnlyForename(last)) return false;
  if (isPlainlyDirect(before)) return !after.every(isForename) || !isForename(last) || before.length > 2;
  if (isOnlySurname(before[0] as Word) || isForename(last)) return false;
  return hasMoreParts || isOnlySurname(last) || hasLeadingInitial(after);
}

/** The first author of "Ana Ruiz y Luis Paz". "José Ortega y Gasset" is one author. */
export function takeFirstAuthor(words: Word[]): Word[] {
  const end = words.findIndex((word, index) => {
    if (index < 2 || word.stopped || !AND.has(word.key) || index === words.length - 1) return false;
    if (word.key.length > 1) return true;
    const previous = words[index - 1] as Word;
    return !isInitial(previous) && !isOnlyForename(previous) && opensWithForename(words.slice(index + 1));
  });
  return end < 0 ? words : words.slice(0, end);
}
