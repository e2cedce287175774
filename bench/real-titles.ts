// Real titles with the class that their cataloguers gave them, each once, and half of them kept from all tuning.
import { createHash } from 'node:crypto';
import { fold } from '../src/text/spelling';
import type { Item } from './catalogues';

export type RealTitle<Given> = Given & { heldOut: boolean };

const wordsOf = (title: string): string[] => fold(title).match(/[a-zñ]+/g) ?? [];

/** From 0 to 255, by the opening words, so that a work's volumes and editions stay together. */
export const lotOf = ({ title }: Item): number =>
  createHash('sha1').update(wordsOf(title).slice(0, 4).join(' ')).digest()[0]!;

export function distinctTitles<Given extends Item>(items: Given[]): RealTitle<Given>[] {
  const byTitle = new Map(items.map((item) => [wordsOf(item.title).join(' '), item]));
  byTitle.delete('');
  return [...byTitle.values()].map((item) => ({
    ...item,
    heldOut: lotOf(item) % 2 === 0,
  }));
}

/** After any collection's prefix. */
export const deweyOf = ({ callNumber }: Item): string | undefined =>
  /^\s*(?:[A-Z]{1,3}[ /-]*)?(\d{3}(?:\.\d+)?)(?!\d)/.exec(callNumber)?.[1];
