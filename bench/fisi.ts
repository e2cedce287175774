// The one real catalogue that the project is measured on. It has no licence, so it is not in the repository.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';

const folder = process.env.MALAGA_SAMPLES ?? '../shared/samples';

export const sample = (name: string): Buffer | undefined =>
  existsSync(join(folder, name)) ? readFileSync(join(folder, name)) : undefined;

/** Each distinct pair of an author, as typed, and the letter and digits of his mark. */
export function fisiPairs(): { author: string; stem: string }[] {
  const rows = Papa.parse<string[]>(String(sample('fisi-catalogue.csv') ?? ''), { delimiter: ';' }).data;
  const pairs = rows.flatMap(([, , , author = '', callNumber = '']) => {
    const stem = /\.((?:CH|Ch|[A-ZÑ])\d+)[A-Za-z]?\d?\.?(?:\s|$)/.exec(callNumber)?.[1];
    return stem && author.trim() ? [{ author: author.trim(), stem: stem.toUpperCase() }] : [];
  });
  return [...new Map(pairs.map((pair) => [JSON.stringify(pair), pair])).values()];
}
