import { capitalise } from '../../text/alphabet';
import { refuse } from '../../text/refusal';
import { fold, isLatinWord, wordsOf } from '../../text/spelling';

/** A heading or title, read and ready to be looked up. All words are folded Latin ones. */
export interface Entry {
  /** For people to read. */
  label: string;
  /** The words of each surname. A body or title is one "surname" that holds all its words. */
  surnames: string[][];
  forenames: string[];
  isPerson: boolean;
  /** Ranks namesakes. An undated father or son has a year before or after any real one. */
  birthYear?: number;
}

export function entryWords(entry: Pick<Entry, 'surnames'>): string[] {
  // Several times quicker than `flat`, and every rule asks.
  const { surnames } = entry;
  if (surnames.length < 2) return surnames[0] ?? [];
  const words: string[] = [];
  for (const surname of surnames) for (const word of surname) words.push(word);
  return words;
}

/** Rule H6. Later words in another script are left out, since the mark does not rest on them. */
export function latinWords(words: string[], text: string): string[] {
  if (words.length > 0 && words.every(isLatinWord)) return words;
  const first = words.find((word) => /\p{L}/u.test(word));
  if (first === undefined) refuse('no-letters', { text });
  if (!isLatinWord(first)) refuse('not-latin', { text });
  return words.filter(isLatinWord);
}

export function wordsEntry(words: string[], text: string): Entry {
  return { label: text, surnames: [latinWords(words, text)], forenames: [], isPerson: false };
}

export function fromFirstLetter(folded: string): string {
  return folded.replace(/^[^\p{L}\p{N}]+/u, '');
}

/** A word that the text lacks, such as a figure spelt out, stays as it is. */
function asTyped(word: string, text: string): string {
  const typed = text.normalize().match(/\p{L}+/gu);
  return typed?.find((one) => fold(one) === word) ?? word;
}

/** The first surname, or the first word of a body or title, as it was typed. */
export function firstName({ label, surnames: [words = []], isPerson }: Entry): string {
  if (!isPerson) return capitalise(asTyped(words[0] ?? '', label));
  const typed = label.split(/[ ,-]+/, words.length).join(' ');
  // The label may part its words otherwise, or have some in another script.
  return capitalise(wordsOf(typed).join(' ') === words.join(' ') ? typed : words.join(' '));
}
