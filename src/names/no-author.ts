/** What libraries type in the author's place when there is none. */
import { cleanText } from './clean-text';
import { firstAuthorOf, splitParts } from './first-author';

/** Without spaces or stops, since "VV. AA." is typed in every way. */
const NO_AUTHOR = new Set(
  `anonimo, anonima, anonimos, anon, anonymous, anonyme, autor anonimo, obra anonima,
  varios, varias, varios autores, varias autoras, autores varios, diversos autores, autores diversos,
  various, various authors, vv aa, aa vv, vv,
  sin autor, sin autores, sin autoria, sin nombre, sin datos, no tiene, no tiene autor, no indica, no figura, no consta,
  ninguno, desconocido, autor desconocido, autor no identificado, unknown, no author, s a, s n, n a, n n`
    .replaceAll(' ', '')
    .split(/,\s*/),
);
const SLASHED = /^([^\p{L}]*[sn])\s?\/\s?(?=[an](?!\p{L})|autor)/iu;
/** Spares nearly every name the reading. */
const MAY_BE =
  /^[^\p{L}]*(?:an[oóò]n|vari|aut|obra|divers|vv|aa|sin\s|no\s|ning|desco|unk|[snva]\s?[./]|s\s)/iu;

export const NO_AUTHOR_OPENERS = [...NO_AUTHOR, 'autores', 'diversos', 'obra', 'sin'];

/** An empty cell, or "Anónimo", "Varios autores", "s/a" and their like: the book is entered by its title. */
export function namesNoAuthor(cell: string | undefined): boolean {
  if (!cell?.trim()) return true;
  if (!MAY_BE.test(cell)) return false;
  const { text } = cleanText(cell.replace(SLASHED, '$1 '));
  const isListed = (words: { key: string }[]): boolean => NO_AUTHOR.has(words.map(({ key }) => key).join(''));
  return isListed(splitParts(firstAuthorOf(text)).flat());
}
