/** Spanish plurals. */
import { fold } from '../text/spelling';
import { glossary } from './general';

const LINK = /^(?:del?|en|para|por|con|sin|sobre|contra|al?|entre|ante|desde|hacia|hasta|tras|según)$/i;
const INVARIABLE = /^(?:[yeou]|no|muy|más|\P{L}.*)$/u;
/** In the first three the stress moves. */
const IRREGULAR = glossary(`regimen=regímenes especimen=especímenes caracter=caracteres canon=cánones
  liquen=líquenes club=clubes album=álbumes menu=menús champu=champús jersey=jerséis`);
const ONE_SYLLABLE_IN_S = /^(?:mes|gas|dios|res|tos|gris|as|mies|fax)$/;
/** Stressed on the last syllable but one, which the plural must then mark: crimen, crímenes. */
const GAINS_ACCENT = /[aeiou](?=[^aeiou]*(?:men|gen)$|rden$|ven$|len$)/;

function plural(word: string): string {
  const lower = word.toLowerCase();
  const irregular = IRREGULAR.get(fold(lower));
  if (irregular) return irregular;
  if (
    INVARIABLE.test(lower) ||
    (/[aeiou][sx]$|[^aeiouáéíóúl]s$/.test(lower) && !ONE_SYLLABLE_IN_S.test(lower))
  )
    return word;
  // Borrowed words end in the consonants that Spanish ones do not: robots, cómics.
  if (/[aeiouáéóbcfgkmptvw]$/.test(lower)) return `${lower}s`;
  if (lower.endsWith('z')) return `${lower.slice(0, -1)}ces`;
  if (!/[áéíóú]/.test(lower)) return `${lower.replace(GAINS_ACCENT, '$&\u0301').normalize()}es`;
  // The accent is no longer needed in naciones, but still parts the vowels of países.
  return `${lower.replace(/(?<![aeo])[íú](?=[ns]$)|[áéó](?=[ns]$)/, fold)}es`;
}

/** The noun and its adjectives, as far as a preposition. */
export function inPlural(name: string): string {
  const words = name.split(' ');
  const end = words.findIndex((word) => LINK.test(word));
  return words.map((word, at) => (end < 0 || at < end ? plural(word) : word)).join(' ');
}
