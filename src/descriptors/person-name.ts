/** A bare personal name in the manual's order. The splitting is the one name reader's. */
import { guessByEnding, isMostlyForename, isOnlyForename, lookUp } from '../names/name-lists';
import { countMovable, groupUnits, isConjunction, isParticle } from '../names/particles';
import { asHeading, readName } from '../names/read-name';
import type { NameReading } from '../names/types';
import { isInitial, joinWords, splitWords, type Word } from '../names/words';
import { fold } from '../text/spelling';
import { Draft } from './draft';
import { glossary } from './general';

/** P2. Only spellings that no one bears today: Ximena and Xavier are asked about. */
const OLD_SPELLINGS =
  glossary(`texeiro=Tejeiro texeira=Tejeira texada=Tejada texera=Tejera ximenez/ximenes=Jiménez xuarez=Juárez
  mexia=Mejía truxillo=Trujillo roxas=Rojas quixano=Quijano faxardo=Fajardo xaramillo=Jaramillo carvaxal=Carvajal alexandro=Alejandro
  alexo=Alejo joachin=Joaquín christoval/christobal/xptoval=Cristóbal phelipe=Felipe
  ygnacio=Ignacio ysabel=Isabel ynes=Inés ysidro=Isidro yglesias=Iglesias ybarra=Ibarra yzquierdo=Izquierdo thomasa=Tomasa
  bartholome=Bartolomé matheo=Mateo cathalina=Catalina balthasar=Baltasar estevan=Esteban gonçalez=González çuñiga=Zúñiga`);
const MAY_BE_OLD = /(?<!\p{L})(?:x[aeiou]|y[^aeiouáéíóú .,])\p{L}+/iu;

export function modernise(draft: Draft, text: string): string {
  const folded = fold(text);
  if (!/[xyç]/i.test(text) && !folded.split(/[^a-zñ]/).some((word) => OLD_SPELLINGS.has(word))) return text;
  const modern = text.replace(
    /\p{L}+/gu,
    (word) => OLD_SPELLINGS.get(word.toLowerCase()) ?? OLD_SPELLINGS.get(fold(word)) ?? word,
  );
  const old = MAY_BE_OLD.exec(modern)?.[0];
  if (old) draft.doubt('P2', 'old-spelling', old);
  return draft.apply('P2', text, modern);
}

const isGivenOnly = (words: Word[]): boolean =>
  words.every(
    (word) => isParticle(word) || isInitial(word) || isOnlyForename(word) || isMostlyForename(word),
  );

/** P11. A lone "Y" at either end is an initial. */
export function withoutConjunctions(draft: Draft, words: Word[]): Word[] {
  const kept = words.filter(
    (word, at) => !isConjunction(word) || word.tied || at === 0 || at === words.length - 1,
  );
  if (kept.length < words.length) draft.cite('P11', true);
  return kept;
}

function takeInitials(draft: Draft, words: Word[]): Word[] {
  const count = words.findIndex((word) => !isInitial(word) || isParticle(word));
  if (count > 0) draft.cite('P7', true);
  return words.splice(0, Math.max(0, count));
}

function arrange(draft: Draft, surnameText: string, forenames: string): string {
  const words = splitWords(surnameText);
  const initials = joinWords(takeInitials(draft, words));
  const [entry] = groupUnits(words);
  const particles = joinWords(words.splice(0, entry && !words[1]?.tied ? countMovable(entry) : 0));
  if (particles || / (?:del?|de l[ao]s?)$/i.test(forenames)) draft.cite('P9', Boolean(particles));
  if (/^(?:el|l[ao]s?)$/.test(words[0]?.key ?? '')) draft.cite('P10');
  if (words.some(({ tied }) => tied)) draft.cite('P8');
  const after = [forenames, initials, particles].filter(Boolean).join(' ');
  return joinWords(withoutConjunctions(draft, words)) + (after && `, ${after}`);
}

/** The reader parts "Duque-Estrada" in two, and the manual keeps it one. */
function surnamesOf({ surnames }: NameReading, text: string): string {
  if (!text.includes('-')) return surnames.join(' ');
  return surnames
    .join(' ')
    .replace(/(\S+) (?=(\S+))/g, (whole, word: string, next: string) =>
      text.includes(`${word}-${next}`) ? `${word}-` : whole,
    );
}

/** P5: a Spanish forename with a foreign surname may be a translation. */
function askLanguage(draft: Draft, surnames: string, forenames: string): void {
  const [given] = splitWords(forenames);
  if (!given || lookUp(given).forename === 'other' || isInitial(given)) return;
  const isSpanish = lookUp(given).forename ?? given.key.endsWith('o');
  const [surname] = isSpanish ? splitWords(surnames) : [];
  if (!surname) return;
  const tradition = lookUp(surname).surname ?? guessByEnding(surname);
  if (tradition === 'other' || (!tradition && /[bcfgkpw]$/.test(surname.key)))
    draft.doubt('P5', 'translated-name', given.text);
}

export function invertName(draft: Draft, text: string, forenames?: string): string {
  if (forenames !== undefined) {
    draft.cite('P4');
    askLanguage(draft, text, forenames);
    draft.heading = `${text}, ${forenames}`;
    return arrange(draft, text, forenames);
  }
  const words = splitWords(text);
  if (words.length === 1 || isGivenOnly(words)) {
    draft.doubt('P12', 'lone-name', '', 'qualifier');
    draft.cite('P3');
    const initials = takeInitials(draft, words);
    return joinWords([...words, ...initials]);
  }

  const { readings, form, ambiguous } = readName(text.replaceAll('/', ' '));
  const [first] = readings;
  if (!first) return text;
  draft.heading = asHeading(first);
  draft.cite('P4', Boolean(first.forenames));
  const name = arrange(draft, surnamesOf(first, text), first.forenames);
  const rivals = (ambiguous ? readings.slice(1, 3) : [])
    .filter((reading) => reading.forenames)
    .map((reading) => arrange(new Draft(), surnamesOf(reading, text), reading.forenames));
  draft.alternatives.push(...new Set(rivals.filter((rival) => rival !== name)));
  if (draft.alternatives.length > 0) draft.doubt('P4', 'ambiguous-name');
  else if (form === 'surnames-only') draft.doubt('P4', 'no-forename');

  const dropped = words.filter((word) => !name.includes(word.text) && !isConjunction(word));
  if (dropped.length > 0) draft.doubt('P3', 'dropped', joinWords(dropped));
  askLanguage(draft, first.surnames[0] ?? '', first.forenames);
  return name;
}
