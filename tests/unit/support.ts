import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { mark } from '../../src';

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
