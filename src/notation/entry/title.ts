import { languageCode } from '../../text/language-codes';
import { fold, skipNonFilingSpan, splitWords } from '../../text/spelling';
import type { Trace } from '../trace';
import { foreignArticle, onlyLooksLikeArticle, openingArticle, opensWithPlace } from './articles';
import { type Entry, fromFirstLetter, wordsEntry } from './entry';
import { spellFigures } from '../../text/numbers';

export interface TitleSource {
  title: string;
  language?: string;
  nonFiling?: number;
}

/** Rule H4. */
export function readTitle({ title, language, nonFiling }: TitleSource, trace: Trace): Entry {
  const entryFrom = (folded: string): Entry => wordsEntry(splitWords(spellFigures(folded)), title);
  const whole = fromFirstLetter(fold(title));
  const stated = afterStatedSkip(title, nonFiling, trace);
  const filed =
    stated === undefined ? afterArticle(whole, language, trace, entryFrom) : fromFirstLetter(fold(stated));
  const entry = entryFrom(filed);
  const figure = /^\d+(?:[.,]\d{3})*/.exec(filed)?.[0];
  if (figure)
    trace.step('H4', 'figure-spelled', { figure, words: spellFigures(filed).trim().split('  ')[0] ?? '' });
  return entry;
}

function afterStatedSkip(title: string, count: number | undefined, trace: Trace): string | undefined {
  const unmarked = skipNonFilingSpan(title);
  if (unmarked === title && !count) return undefined;
  const rest = unmarked === title ? afterCount(title, count ?? 0) : unmarked;
  if (rest === undefined) trace.warn('H4', 'bad-non-filing', { count: String(count) });
  else trace.step('H4', 'non-filing', { rest: rest.trim().normalize() });
  return rest;
}

/** MARC counts an accent as a character and people do not; a count that cuts a word is wrong either way. */
function afterCount(title: string, count: number): string | undefined {
  for (const text of [title.normalize('NFD'), title.normalize('NFC')]) {
    const [skipped, rest] = [text.slice(0, count), text.slice(count)];
    const cutsWord = /[\p{L}\p{M}\p{N}]$/u.test(skipped) && /^[\p{L}\p{M}\p{N}]/u.test(rest);
    if (!cutsWord && /[\p{L}\p{N}]/u.test(rest)) return rest;
  }
  return undefined;
}

function afterArticle(
  whole: string,
  language: string | undefined,
  trace: Trace,
  entryFrom: (folded: string) => Entry,
): string {
  const code = languageCode(language);
  const article = openingArticle(whole, code ?? 'es');
  if (!article) {
    const foreign = foreignArticle(whole);
    if (foreign && (code ?? 'es') === 'es') {
      trace.warn('H4', 'foreign-article', { article: foreign.trim() });
      trace.offer('H4', 'without-article', { article: foreign.trim() }, () => ({
        title: entryFrom(whole.slice(foreign.length)),
      }));
    }
    return whole;
  }
  const values = { article: article.trim() };
  const rest = fromFirstLetter(whole.slice(article.length));
  if (onlyLooksLikeArticle(whole)) {
    trace.step('H4', 'no-article', values);
    if (opensWithPlace(whole))
      trace.offer('H4', 'without-article', values, () => ({ title: entryFrom(rest) }));
    return whole;
  }
  trace.step('H4', 'article-skipped', values);
  if (opensWithPlace(whole)) trace.offer('H4', 'with-article', values, () => ({ title: entryFrom(whole) }));
  return rest;
}
