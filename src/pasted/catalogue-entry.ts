/** A book as a catalogue shows it: in ISBD, on a card, or field by field. */
import { isForename } from '../names/name-lists';
import { dropByline } from '../names/roles';
import { isInitial, splitWords, wordKey } from '../names/words';
import { endOfAuthors, isBody, isName, isTitle, namesPerson, YEAR, yearIn } from './citation-parts';
import { readShelfMark } from './shelf-mark';

export interface Citation {
  /** As cited, perhaps with co-authors. Absent for a work that goes by its title. */
  author?: string;
  title: string;
  year?: string;
  /** Unsure where the text could as well be two authors, or all one title. */
  isSure: boolean;
}

const { raw } = String;
const FIELD =
  /(?:^| )(autor(?:es|\(es\)|a)?(?: principal| personal| corporativo)?|authors?|por|by|t[ií]tulo|title|editor(?:ial)?|publisher|edici[oó]n|a[ñn]o|year|fecha|isbn|materias?|temas?|descripci[oó]n|pie de imprenta|publicaci[oó]n|idioma|signatura|clasificaci[oó]n|tipo de material|colaborador(?:\(es\)|es)?) ?: ?/i;
const SLASH = /^(.+?)(?: \/ ?|\/ )(.*)$/;
const SLASH_OR_UNSPACED = /^(.+?)(?: \/ ?|\/ |\/(?=\p{Lu}[^/]*$))(.*)$/u;
const NEXT_AREA = /\.? (?:--|[–—]) ?|\. ?-{1,2} |\.--/;
const IMPRINT = new RegExp(raw`\p{L}\]? ?: [^:]+, \[?c?${YEAR}`, 'u');
/** A person's dates close his heading: `1936-`, `1892-1938.` */
const DATES = new RegExp(raw`^(.+?),? \(?\d{4} ?[-–] ?(?:\d{4})?\)?[.,]? (?:(?:autora?|aut)\.? )?(.+)$`);
const MOST_CALL_NUMBER_WORDS = 5;

const withoutStop = (text: string): string => text.trim().replace(/(?<=[\p{L}\d]{2}|[)\]]) ?[.,;]$/u, '');

/** `Título: Trilce Autor: Vallejo, César`. Koha's pages give the title first, with no label. */
export function readLabelled(text: string): Citation | undefined {
  const [opening = '', ...cells] = text.split(FIELD);
  const field = (label: RegExp): string | undefined => {
    const at = cells.findIndex((cell, index) => index % 2 === 0 && label.test(cell));
    return at < 0 ? undefined : withoutStop(cells[at + 1] ?? '') || undefined;
  };
  const author = field(/^(?:aut|por|by)/i)?.replace(/ ?[[|].*/, '');
  const hasMoreFields = cells.length > 2;
  const title = field(/^t[ií]t/i) ?? (author && (hasMoreFields || isTitle(opening)) ? opening : '');
  // "Poema sin título: antología" has no field.
  if (!title || (opening && !author)) return undefined;
  const year = yearIn(field(/^(?:a[ñn]o|year|fecha)/i) ?? field(/^(?:edit|pub|pie)/i) ?? '');
  return { author, title: withoutStop(title.split(/ [/:] /, 1)[0] ?? ''), year, isSure: true };
}

/** A card has its call number in the margin, which is copied first. */
export function withoutCallNumber(text: string): string {
  const words = text.split(' ');
  for (let count = Math.min(MOST_CALL_NUMBER_WORDS, words.length - 2); count > 0; count--) {
    const endsInFigure = /\d/.test(words[count - 1] ?? '');
    const rest = words.slice(count).join(' ');
    const opensWithHeading = /^[^,]{2,40}, \p{Lu}/u.test(rest) || /\./.test(words[0] ?? '');
    if (endsInFigure && opensWithHeading && readShelfMark(words.slice(0, count).join(' ')).length > 0)
      return rest;
  }
  return text;
}

interface Headed {
  heading?: string;
  title: string;
}

const INVERTED = /^([^,.:]+), (.+)$/;
const ENDS_SENTENCE = /\p{L}{2}\.$/u;

/** How many of the words after a heading's comma are forenames: the first, and those that follow it as part of a name. */
function countForenames(words: string[], isOfName: (word: string) => boolean): number {
  const opensTitle = (word: string, at: number): boolean =>
    at > 0 && (!isOfName(word) || ENDS_SENTENCE.test(words[at - 1] ?? ''));
  return Math.max(1, words.findIndex(opensTitle));
}

/** Whether the text up to its first full stop is that heading, with one more forename at most. */
function closesHeading(sentence: string, heading: string): boolean {
  const words = splitWords(sentence);
  return words.length <= splitWords(heading).length + 1 && isForename(words.at(-1) ?? { key: '' });
}

/** A card's heading and title, which only a line break may have parted. The statement tells which words are the name. */
export function splitHeading(text: string, statement: string): Headed {
  const [, dated, afterDates = ''] = DATES.exec(text) ?? [];
  if (dated?.includes(',') && namesPerson(dated)) return { heading: dated, title: afterDates };

  const end = endOfAuthors(text);
  const atStop = { heading: withoutStop(text.slice(0, end)), title: text.slice(end).trim() };
  const hasStop = atStop.title !== '';
  const stated = new Set(splitWords(statement).map(({ key }) => key));
  const [, surnames = '', rest = ''] = INVERTED.exec(text) ?? [];
  const isStated = stated.has(splitWords(surnames)[0]?.key ?? '');
  const looksLikePerson = (hasStop || !statement) && namesPerson(atStop.heading);
  const opensWithPerson = isName(surnames) && (isStated || looksLikePerson);
  if (!opensWithPerson) return hasStop && isBody(atStop.heading) ? atStop : { title: text };

  const isOfName = (word: string): boolean =>
    stated.has(wordKey(word)) ||
    splitWords(word).some((one) => isInitial(one) && one.stopped) ||
    (!isStated && isForename({ key: wordKey(word) }));
  const words = rest.split(' ');
  const count = countForenames(words, isOfName);
  const heading = withoutStop(`${surnames}, ${words.slice(0, count).join(' ')}`);
  if (hasStop && closesHeading(atStop.heading, heading)) return atStop;
  return count < words.length ? { heading, title: words.slice(count).join(' ') } : { title: text };
}

const FURTHER_STATEMENT = / ?; | ?(?:\.\.\.|…)/;
const AFTER_TITLE_PROPER = / [:=] | \[/;

/** The authors that open a statement of responsibility. */
function firstStatement(responsibility: string): string {
  const [named = ''] = dropByline(responsibility.replace(/[[\]]/g, '')).split(FURTHER_STATEMENT, 1);
  return withoutStop(named.slice(0, endOfAuthors(named)));
}

/** With no other sign of ISBD, a slash may as well part two authors or two halves of a title. */
function isTitleAndName(title: string, statement: string): boolean {
  const isAuthorList = !isTitle(title) && (title.includes(',') || isBody(title));
  return /^\p{Lu}\D+$/u.test(statement) && isName(statement) && !isAuthorList;
}

/** ISBD: `Title : subtitle / Author ; others. -- Place : Publisher, year.`, perhaps under a heading. */
export function readCatalogueEntry(text: string): Citation | undefined {
  const [first = '', ...areas] = text.split(NEXT_AREA);
  const slash = areas.length > 0 ? SLASH_OR_UNSPACED : SLASH;
  const [, described = first, responsibility = ''] = slash.exec(first) ?? [];
  const hasImprint = IMPRINT.test(text);
  const hasAreas = areas.length > 0 && yearIn(areas.join(' ')) !== undefined;
  if (!responsibility && !(hasAreas && hasImprint)) return undefined;

  const statement = firstStatement(responsibility);
  const { heading, title } = splitHeading(described, statement);
  const isEntry = hasImprint || hasAreas || heading !== undefined;
  if (!isEntry && !isTitleAndName(title, statement)) return undefined;
  return {
    author: heading ?? (statement || undefined),
    title: withoutStop(title.split(AFTER_TITLE_PROPER, 1)[0] ?? ''),
    year: yearIn(areas.join(' ') || responsibility),
    isSure: isEntry || namesPerson(statement) || isBody(statement),
  };
}
