import { languageCode } from '../../text/language-codes';
import { fold, skipNonFilingSpan, splitWords } from '../../text/spelling';
import type { Style } from '../style';
import type { Trace } from '../trace';
import { openingArticle, opensWithPlace } from './articles';
import { type Entry, firstName, fromFirstLetter, wordsEntry } from './entry';
import { openingJurisdiction } from './jurisdictions';
import { ORDINAL_ENDING, ORDINAL_WORD, spellFigures } from '../../text/numbers';
import type { Heading } from './subject';

// Numerals stop short of C, D and M, which would swallow "CD", "DC" and "MIDI".
const ROMAN = /^(?=[ivxl])(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})(?=[.°]?\s)/;
const FIGURE_ORDINAL = new RegExp(`^\\d+${ORDINAL_ENDING}`, 'u');
const MEETING =
  /^(?:asamblea|bienal|coloquio|conferenc|congres|convenci|cumbre|encuentro|feria|festival|foro|jornada|reunion|seminar|simposi|sympos|taller)/;

/** Rule H3 for a body or meeting: its first word, after any article or ordinal. */
export function readBody(name: string, book: Heading, style: Style, trace?: Trace): Entry {
  const entryFrom = (folded: string): Entry => wordsEntry(splitWords(spellFigures(folded)), name);
  const named = fromFirstLetter(fold(skipNonFilingSpan(name)));
  const place = style.skipJurisdiction ? openingJurisdiction(named, book.jurisdiction) : '';
  if (place)
    trace?.step('H3', 'jurisdiction-skipped', {
      place: name.slice(0, place.length).trim().replace(/\.$/, ''),
    });
  const whole = named.slice(place.length);
  let rest = whole;
  for (let opening = skippable(rest, book); opening; opening = skippable(rest, book)) {
    rest = fromFirstLetter(rest.slice(opening.length));
  }
  const entry = entryFrom(rest);
  if (rest !== whole) {
    const skipped = whole.slice(0, whole.length - rest.length).trim();
    trace?.step('H3', 'opening-skipped', { skipped });
    if (book.authorType === 'body')
      trace?.offer('H3', 'with-opening', { skipped }, () => ({ entry: entryFrom(whole) }));
  }
  trace?.step('H3', 'body-word', { word: firstName(entry) });
  return entry;
}

function skippable(folded: string, book: Heading): string {
  const opening = article(folded, book) || ordinal(folded, book);
  return /\p{L}/u.test(folded.slice(opening.length)) ? opening : '';
}

function article(folded: string, book: Heading): string {
  if (opensWithPlace(folded)) return '';
  // A body's name need not be in the language of its book, so only unmistakable articles are taken from that.
  const own = openingArticle(folded, languageCode(book.language) ?? 'es');
  return openingArticle(folded, 'es') || /^(?:the\s|l')/.exec(folded)?.[0] || (own.length > 2 ? own : '');
}

function ordinal(folded: string, book: Heading): string {
  const [word = '', next = ''] = folded.match(/[\p{L}\p{N}]+/gu) ?? [];
  const countsMeeting = /^\d+$/.test(word) && (book.authorType === 'meeting' || MEETING.test(next));
  const written = countsMeeting || ORDINAL_WORD.test(word) ? word : '';
  return FIGURE_ORDINAL.exec(folded)?.[0] ?? ROMAN.exec(folded)?.[0] ?? written;
}
