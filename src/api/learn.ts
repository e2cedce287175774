/** What a library's books show of its table and its ways: as data, in words, and as settings. */
import { settingsFrom } from '../house/learn/as-settings';
import { learn as learnFrom } from '../house/learn/learn';
import { NO_SETTINGS, type Settings } from '../house/settings';
import { verdictSentences } from '../locales/verdict';
import type { Learnt } from '../notation/follow/learnt';
import type { ShelfItem } from '../shelf/book';
import type { Options } from './answering';

export interface Lesson extends Learnt {
  /** The verdict in a sentence, then the habits. */
  sentences: string[];
  /** The given settings with what was learnt, for use where the books are not at hand. */
  settings: Settings;
}

export interface LearnOptions extends Options {
  /** The ids of tables to leave untried, as in rebuilding one of them. */
  without?: string[];
}

/** Takes a catalogue, or any list of items. */
export function learn(
  books: { holdings: readonly ShelfItem[] } | readonly ShelfItem[],
  options: LearnOptions = {},
): Lesson {
  const { settings = NO_SETTINGS, catalogue, without, language = 'es' } = options;
  const learnt = learnFrom('holdings' in books ? books.holdings : books, { settings, catalogue, without });
  return {
    ...learnt,
    sentences: verdictSentences(learnt, language),
    settings: settingsFrom(learnt, settings),
  };
}
