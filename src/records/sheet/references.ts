/** Cells as a spreadsheet names them: `C7`, `A2:A3`. */
import { LIMITS } from '../limits';
import type { Merge } from './sheet';

export const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));

export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + reference.charCodeAt(at) - 64;
  return Math.min(column, LIMITS.columns) - 1;
}

export function mergeOf(range: string): Merge {
  const [first = '', last = first] = range.split(':');
  const rowOf = (reference: string): number => Number(/\d{1,7}/.exec(reference)?.[0] ?? 0);
  return { top: rowOf(first), bottom: rowOf(last), left: columnOf(first), right: columnOf(last) };
}
