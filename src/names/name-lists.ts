import hispanicForenames from '../../data/names/forenames-hispanic.txt?raw';
import otherForenames from '../../data/names/forenames-other.txt?raw';
import mostlyForenames from '../../data/names/mostly-forenames.txt?raw';
import hispanicSurnameList from '../../data/names/surnames-hispanic.txt?raw';
import otherSurnames from '../../data/names/surnames-other.txt?raw';
import { isInitial, wordSet, type Word } from './words';

/** Hispanic names carry two surnames and are entered under the first; most others under the last word. */
export type Tradition = 'hispanic' | 'other';

/** What the lists and the word's ending say. Neither field is set for an unknown word. */
export interface Evidence {
  forename?: Tradition;
  surname?: Tradition;
}

const HISPANIC_ENDING =
  /..(ez|[aiou]z|ed[ao]|er[ao]s?|ales|ares|ill[ao]s?|ll?anos?|ad[ao]s?|ueva|egui|aga|eta|[ae]ch[eo]a|goitia|uren|oza)$|^(hua|hui|cc|qqu|quis|chuqui|choque|llan|paucar|villa|valde|monte)|..(hua[a-z]*|marca|pampa|bamba|poma|cocha|yupa|condor|vilca)$/;
const OTHER_ENDING =
  /..(son|sen|mann?|berg|burg|stein|baum|feld|field|ford|wood|worth|ton|ley|sk[iy]|[oe]v|[oe]va|off|vich|wicz|ini|[ae]lli|[eo]tti|ucci|eau|ault|ier|ger|ner|ler|ker|ing)$|^mc|sch|ck/;

let lists: Record<'forename' | 'surname', Record<Tradition, Set<string>>> | undefined;

function findIn(names: Record<Tradition, Set<string>>, key: string): Tradition | undefined {
  if (names.hispanic.has(key)) return 'hispanic';
  return names.other.has(key) ? 'other' : undefined;
}

export function listedNames(): NonNullable<typeof lists> {
  return (lists ??= {
    forename: { hispanic: wordSet(hispanicForenames), other: wordSet(otherForenames) },
    surname: { hispanic: wordSet(hispanicSurnameList), other: wordSet(otherSurnames) },
  });
}

const UNLISTED: Evidence = {};
let evidence: Map<string, Evidence> | undefined;

function gatherEvidence(): Map<string, Evidence> {
  const { forename, surname } = listedNames();
  const keys = [...forename.hispanic, ...forename.other, ...surname.hispanic, ...surname.other];
  return new Map(
    keys.map((key) => [key, { forename: findIn(forename, key), surname: findIn(surname, key) }]),
  );
}

export function lookUp({ key }: Pick<Word, 'key'>): Readonly<Evidence> {
  return (evidence ??= gatherEvidence()).get(key) ?? UNLISTED;
}

let seldomSurnames: Set<string> | undefined;

/** Ángel in "Miguel Ángel Asturias": a surname too, but much more often a forename. */
export function isMostlyForename({ key }: Word): boolean {
  seldomSurnames ??= wordSet(mostlyForenames);
  return seldomSurnames.has(key);
}

/** The tradition in which an unlisted word looks like a surname. */
export function guessByEnding({ key }: Word): Tradition | undefined {
  if (HISPANIC_ENDING.test(key)) return 'hispanic';
  return OTHER_ENDING.test(key) ? 'other' : undefined;
}

export function isForename(word: Pick<Word, 'key'>): boolean {
  return lookUp(word).forename !== undefined;
}

export const isForenameOrInitial = (word: Word): boolean => isForename(word) || isInitial(word);

export function isOnlyForename(word: Word): boolean {
  const { forename, surname } = lookUp(word);
  return forename !== undefined && surname === undefined;
}

export function isListedSurname(word: Word): boolean {
  const { forename, surname } = lookUp(word);
  return forename === undefined && surname !== undefined;
}

export function isOnlySurname(word: Word): boolean {
  const { forename, surname } = lookUp(word);
  return forename === undefined && (surname ?? guessByEnding(word)) !== undefined;
}
