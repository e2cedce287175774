/** The latest items of an author and of each word of a title: a few short pages, whatever the catalogue's size. */
import type { CatalogueItem, SimilarQuery } from '../../fill/types';
import { readPage } from './items-api';
import { authorPatterns } from './like-patterns';

// Koha has few workers, and the cataloguer's own pages need one.
const AT_ONCE = 2;

/** A stem's closing c may stand for a z: luz, luces. */
const wordPatterns = (stem: string): string[] =>
  ['', '% '].map((before) => `${before}${stem.replace(/(?<=[aeiou])c$/, '_')}%`);

export async function readSimilar(query: SimilarQuery): Promise<CatalogueItem[]> {
  const having = (column: string, patterns: string[]): object[] =>
    patterns.map((pattern) => ({ callnumber: { '-like': '_%' }, [column]: { '-like': pattern } }));
  const waiting = [
    having('biblio.author', authorPatterns(query)),
    ...query.titleStems.map((stem) => having('biblio.title', wordPatterns(stem))),
  ].filter(({ length }) => length > 0);
  const items: CatalogueItem[] = [];
  while (waiting.length > 0) {
    const pages = waiting.splice(0, AT_ONCE).map((one) => readPage(one, 1, query.itemsEach, '-item_id'));
    items.push(...(await Promise.all(pages)).flatMap((page) => page.items));
  }
  return items;
}
