// A made-up catalogue of any size, the same on every run: a fifth of it copies, and one book in fifty with a wrong mark.
import { headingMarker } from '../dist/index.js';

const SYLLABLES = 'ma ro pe za lu ca vi ter gon sal men qui ra do fer bel tor na chi la'.split(' ');

export function nameMaker(): () => string {
  let seed = 1947;
  const pick = () => SYLLABLES[(seed = (seed * 48271) % 2147483647) % SYLLABLES.length];
  const word = (length: number) =>
    Array.from({ length }, pick)
      .join('')
      .replace(/^./, (letter) => letter.toUpperCase());
  return () => `${word(3)} ${word(3)}, ${word(2)}`;
}

export function catalogueOf(items: number): Buffer {
  const [markOf, nextName] = [headingMarker(), nameMaker()];
  const taken = new Set();
  const rows = ['Signatura;Autor;Título'];
  for (let book = 0; rows.length <= items; book++) {
    const author = nextName();
    // The last digit keeps apart the eight books of a class, as a cataloguer would.
    const own = markOf(author);
    if (book % 8 === 0) taken.clear();
    const mark = book % 50 === 49 ? 'B22' : taken.has(own) ? `${own}${1 + (book % 8)}` : own;
    taken.add(own);
    const classNumber = `${100 + (Math.floor(book / 8) % 900)}.${Math.floor(book / 7200) + 1}1`;
    for (const copy of book % 4 === 0 ? ['', ' ej. 2'] : [''])
      rows.push(`${classNumber} ${mark}${copy};${author};Tratado ${book}`);
  }
  return Buffer.from(rows.slice(0, items + 1).join('\n'));
}
