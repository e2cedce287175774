import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { mark, NO_SETTINGS } from '../../src';

export const SEEDED = { seed: 1947, numRuns: 150 };

export function readCases(name) {
  const text = readFileSync(new URL(`../cases/${name}.jsonl`, import.meta.url), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** The answer to a request that must not be refused. */
export function answer(request, options?) {
  const result = mark(request, options);
  if ('error' in result) throw new Error(result.error.message);
  return result;
}

export const codes = (notes) => notes.map((note) => note.code);
export const offered = (result) => result.alternatives.map((alternative) => alternative.mark);

/** Shelves the books one after another, as a cataloguer would. */
export function shelveAll(books, common, options?) {
  const shelf = [];
  for (const book of books) {
    const { callNumber, warnings } = answer({ ...common, ...book, shelf }, options);
    shelf.push({ ...book, callNumber, warnings });
  }
  return shelf;
}

/** Runs the built command line. */
export function malaga(args, input?) {
  return spawnSync(process.execPath, ['dist/cli.js', ...args], {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
}

/** Options for a library with this house style. */
export const styled = (style, rest = {}) => ({ settings: { ...NO_SETTINGS, style, ...rest } });

/** A file of real libraries, which the project may not hold; undefined where it is absent. */
export function sample(name) {
  const path = new URL(`../../../shared/samples/${name}`, import.meta.url);
  return existsSync(path) ? readFileSync(path) : undefined;
}

/** A MARC record from lines such as `245 14 $aTitle`. */
export function record(...lines) {
  const fields = lines.map((line) => {
    const tag = line.slice(0, 3);
    if (tag < '010') return { tag, value: line.slice(4) };
    return {
      tag,
      indicators: line.slice(4, 6),
      subfields: line
        .split('$')
        .slice(1)
        .map((part) => [part[0], part.slice(1)]),
    };
  });
  return { leader: '00000nam a2200000 a 4500', fields };
}
