import { isForename, isListedSurname, isOnlyForename, isOnlySurname } from './name-lists';
import { isConjunction, isParticle } from './particles';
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
    if (index === 0) return word.stopped;
    const first = words[0] as Word;
    return word.stopped ? !isListedSurname(first) : !isConjunction(word) && isOnlyForename(first);
  });
}

/** Does not look like the surnames of a heading. */
export function isPlainlyDirect(words: Word[]): boolean {
  if (words.length < 2) return false;
  return hasLeadingInitial(words) || (isOnlyForename(words[0] as Word) && !words.every(isForename));
}

function fullWords(words: Word[]): Word[] {
  return words.filter((word) => !isInitial(word) && !isParticle(word));
}

/** What a comma parts: surnames from forenames, or an author in direct order from whatever follows him. */
export function judgeComma(
  before: Word[],
  after: Word[],
  further: Word[] = [],
): 'heading' | 'list' | 'perhaps list' {
  if (before.length < 2) return 'heading';
  if (hasLeadingInitial(before) && before.length + after.length > 3) return 'list';
  const last = after.length > 1 ? after.findLast((word) => !isInitial(word)) : undefined;
  if (!last || last === after[0]) {
    const isLong = before.length > 2 && fullWords(before).length > 2;
    return isLong && isPlainlyDirect(before) && !after.some(isForename) ? 'perhaps list' : 'heading';
  }
  const first = before[0] as Word;
  if (isParticle(last) || isParticle(first) || isOnlyForename(last) || isListedSurname(first))
    return 'heading';
  const endsInSurname = isOnlySurname(last);
  const hasMoreNames =
    opensWithForename(further) || (further.length > 1 && isOnlySurname(further.at(-1) as Word));
  if (isPlainlyDirect(before)) {
    if (hasMoreNames || endsInSurname || hasLeadingInitial(after)) return 'list';
    return 'perhaps list';
  }
  if (isForename(last)) return 'heading';
  if (hasMoreNames && endsInSurname) return 'list';
  return hasMoreNames || endsInSurname ? 'perhaps list' : 'heading';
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
