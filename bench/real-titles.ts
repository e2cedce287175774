// Real titles with the class that their cataloguers gave them, each once, and half of them kept from all tuning.
import { createHash } from 'node:crypto';
import { fold } from '../src/text/spelling';
import type { Item } from './catalogues';

export interface RealTitle extends Item {
  heldOut: boolean;
}

const wordsOf = (title: string): string[] => fold(title).match(/[a-zñ]+/g) ?? [];

/** The opening words decide the half, so that a work's volumes and editions stay together. */
export function distinctTitles(items: Item[]): RealTitle[] {
  const byTitle = new Map(items.map((item) => [wordsOf(item.title).join(' '), item]));
  byTitle.delete('');
  return [...byTitle.values()].map((item) => ({
    ...item,
    heldOut: createHash('sha1').update(wordsOf(item.title).slice(0, 4).join(' ')).digest()[0]! % 2 === 0,
  }));
}

/** After any collection's prefix. */
export const deweyOf = ({ callNumber }: Item): string | undefined =>
  /^\s*(?:[A-Z]{1,3}[ /-]*)?(\d{3}(?:\.\d+)?)(?!\d)/.exec(callNumber)?.[1];
