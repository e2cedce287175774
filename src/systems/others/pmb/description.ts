/** A book as PMB prints it. PMB's own punctuation has a no-break space, which tells it from a title's. */
import { all, textOf } from '../../dom';
import type { PlainBook } from '../../plain-record';

const AFTER_SERIES = '.\u00a0';
const BETWEEN_AREAS = '.\u00a0-\u00a0';
const BEFORE_AUTHORS = '\u00a0/ ';
const BEFORE_OTHER_TITLE = /\u00a0[=:;] /;
const MEDIUM = / \[[^[\]]*\]\s*$/;

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim();
const withoutSeries = (title: string): string => title.split(AFTER_SERIES).at(-1) ?? '';

/** The description that follows a record's heading, whose links name its authors and its class. */
export function bookUnder(heading: Element): PlainBook | undefined {
  const range = heading.ownerDocument.createRange();
  range.selectNodeContents(heading.parentElement ?? heading);
  range.setStartAfter(heading);
  const description = range.cloneContents();
  // A related record is folded into the page, with links of its own.
  for (const other of all('script, .notice-parent, .notice-child', description)) other.remove();
  for (const lineBreak of all('br', description)) lineBreak.replaceWith('\n');

  const [titleArea = '', ...areas] = description.textContent.split(BETWEEN_AREAS);
  const [titles = '', authors] = titleArea.split(BEFORE_AUTHORS);
  const title = tidy(withoutSeries(titles.replace(MEDIUM, '').split(BEFORE_OTHER_TITLE)[0] ?? ''));
  if (!title) return undefined;
  const linkTo = (kind: string): Element | null => description.querySelector(`a[href*="sub=${kind}"]`);
  return {
    title,
    author: authors === undefined ? '' : mainAuthor(linkTo('author'), heading),
    year: areas.map((area) => /(?:^|, )\D{0,5}(\d{4})\]?(?:\.|$)/.exec(area)?.[1]).find(Boolean),
    class: classInLink(textOf(linkTo('indexint'))),
  };
}

/** A book with only a translator or an illustrator links to him too, but leaves him out of its heading. */
function mainAuthor(link: Element | null, heading: Element): string | undefined {
  const name = textOf(link);
  const hasOtherRole = /^, (?!aut)\p{L}/iu.test(link?.nextSibling?.textContent ?? '');
  return name && hasOtherRole && !textOf(heading)?.includes(name) ? '' : name;
}

/** `[Scheme] 94 (85) (Caption)`. */
function classInLink(text: string | undefined): string | undefined {
  return text?.replace(/^\[.*?\] /, '').replace(/ \((?=[^)]*\p{L}).*\)$/u, '');
}

/** `2. Ollantay`. After a series, the number is the book's place in it. */
export function volumeIn(heading: Element): string | undefined {
  const [number = '', title] = heading.textContent.split(AFTER_SERIES);
  const isOfSeries = heading.parentElement?.querySelector('a[href*="sub=serie"]');
  return title && !isOfSeries ? tidy(number) : undefined;
}

/** `Title / Author`, but a title may hold a slash, and the library may add to the heading or leave the author out. */
export function bookInHeading(heading: string): { title: string; author?: string; isSure: boolean } {
  const parts = withoutSeries(heading.replace(/ \(\d{4}\)(?= \/ |$)/, '')).split(' / ');
  const at = parts.findLastIndex((part, index) => index > 0 && /^[^,\d]+, \p{L}/u.test(part));
  const authorAt = at > 0 ? at : Math.max(1, parts.length - 1);
  return {
    title: tidy(parts.slice(0, authorAt).join(' / ')),
    author: parts[authorAt] && tidy(parts[authorAt]),
    isSure: at === 1 && parts.length === 2,
  };
}
