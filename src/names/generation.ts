/** "(padre)", "(hijo)" and "Jr.", which tell two authors of one name apart. */
import type { PersonalName } from './types';
import { splitWords, wordSet } from './words';

const ELDER = wordSet('padre pere pai sr senior');
const YOUNGER = wordSet('hijo fils filho jr junior');
/** After a name and before nothing else of it, unlike "Padre Las Casas" or "Sr. Pérez". "(h)" is for hijo. */
const CLOSING =
  /(?<=[\s,(])(?:padre|p[eè]re|pai|[sj]r|senior|hijo|fils|filho|j[uú]nior)\.?\s*(?:$|[,;:()\d])|\(h\.?\)/iu;
const MAY_HAVE = /padre|p[eè]re\b|pai\b|[sj]r|nior|hijo|fil[sh]|\(h/i;

/** Of the name that was read from this text, not of a co-author after it. */
export function generationOf(
  text: string,
  { readings: [reading] }: PersonalName,
): PersonalName['generation'] {
  const found = reading && MAY_HAVE.test(text) ? CLOSING.exec(text) : undefined;
  if (!reading || !found) return undefined;
  const own = splitWords(`${reading.surnames.join(' ')} ${reading.forenames}`).map(({ key }) => key);
  const key = splitWords(found[0])[0]?.key ?? '';
  const before = splitWords(text.slice(0, found.index)).findLast((word) => !/\d/.test(word.key));
  const followsName =
    before !== undefined && own.includes(before.key) && !/[;:/&]/.test(text.slice(0, found.index));
  // "Quispe, Junior" has it as a forename.
  if (!followsName || (key !== 'h' && own.includes(key))) return undefined;
  if (ELDER.has(key)) return 'elder';
  return YOUNGER.has(key) || key === 'h' ? 'younger' : undefined;
}
