import { guessByEnding, isMostlyForename, looksSpanish, lookUp, type Tradition } from './name-lists';
import { isBareInitial, isConjunction, type Unit } from './particles';
import type { NameOrder, PersonalName } from './types';
import { wordSet } from './words';

/** One way to divide a name. Costs add up like negative log odds: the cheapest split is the likeliest. */
export interface Split {
  form: Exclude<PersonalName['form'], 'heading'>;
  forenames: Unit[];
  surnames: Unit[];
  cost: number;
}

interface Weighed {
  unit: Unit;
  asForename: number;
  asSurname: number;
  forenameOf?: Tradition;
  surnameOf?: Tradition;
}

const UNLIKELY = 5;
const RULED_OUT = 20;
/** Indexed by the number of forenames or of surnames; any more are unlikely. */
const FORENAME_COUNT_COST = [0, 0, 0.3, 1.5];
const SURNAME_COUNT_COST = [0, 0, 0, 3];
const APPENDED_COST = 0.6;
/** By the order that the name's file is known to have. */
const FORM_COST = {
  unknown: { direct: 0, 'surnames-only': 0.7, 'surnames-first': 1.8 },
  direct: { direct: 0, 'surnames-only': 1.2, 'surnames-first': 4 },
  'surnames-first': { direct: 4, 'surnames-only': 0.7, 'surnames-first': 0 },
};
/** Open most double forenames: Miguel Ángel, Luis Felipe. */
const OPEN_DOUBLE_FORENAMES = wordSet('ana jose juan luis maria miguel');
/** Two words that are one surname. */
const DOUBLE_SURNAMES = wordSet(`
  paz-soldan miro-quesada garcia-calderon vega-centeno diez-canseco alvarez-calderon garcia-sayan riva-aguero
  fernandez-baca fernandez-maldonado sanchez-concha sanchez-moreno
  garcia-rosell gonzalez-vigil gonzales-vigil leon-barandiaran leon-prado`);
/** Complete a forename: María del Carmen, Juan de Dios. */
const DEVOTIONS = wordSet(`
  carmen pilar rosario socorro rocio mar consuelo angeles dolores mercedes nieves milagros remedios jesus
  dios lourdes fatima guadalupe maria asis paula padua loreto lujan`);

function weigh(unit: Unit): Weighed {
  if (isBareInitial(unit)) return { unit, asForename: 0, asSurname: 1 };
  const { forename, surname } = lookUp(unit.head);
  const surnameOf = surname ?? (forename ? undefined : guessByEnding(unit.head));
  const [particle] = unit.particles;
  if (particle) {
    const isDevotion = DEVOTIONS.has(unit.head.key) && particle.key.startsWith('de');
    // Juan de la Cruz Gómez Ruiz has it as a forename, and most people as a surname.
    if (unit.head.key === 'cruz' && particle.key === 'de')
      return { unit, asForename: 2.2, asSurname: 0, surnameOf };
    if (isDevotion) return { unit, asForename: 0, asSurname: 2, surnameOf };
    return { unit, asForename: RULED_OUT, asSurname: 0, surnameOf };
  }
  const costs = (asForename: number, asSurname: number): Weighed => ({
    unit,
    asForename,
    asSurname,
    forenameOf: forename,
    surnameOf,
  });
  if (isMostlyForename(unit.head)) return costs(0, 2.4);
  if (forename && surname) return costs(0.3, 1.2);
  if (forename) return costs(0, forename === 'hispanic' ? UNLIKELY : 3);
  if (surname) return costs(surname === 'hispanic' ? UNLIKELY : 3, 0);
  if (surnameOf) return costs(2.4, 0.1);
  // The lists hold most Spanish forenames, and far fewer of the surnames.
  return costs(looksSpanish(unit.head) ? 2 : 1.3, 1);
}

function sum(words: Weighed[], costOfWord: (word: Weighed, index: number, all: Weighed[]) => number): number {
  let total = 0;
  for (let at = 0; at < words.length; at++) total += costOfWord(words[at] as Weighed, at, words);
  return total;
}

function isTied({ particles, head }: Unit): boolean {
  return (particles[0] ?? head).tied;
}

/** "John Maynard Keynes" has one surname and "Alfredo Bryce Echenique" two: the tradition decides. */
function secondSurnameCost([forename]: Weighed[], [first, second]: Weighed[]): number {
  if (!first || !second || isBareInitial(second.unit) || isTied(second.unit)) return 0;
  if (first.unit.particles.length > 0 || second.unit.particles.some(isConjunction)) return 0;
  const traditions = [first.surnameOf, second.surnameOf];
  if (traditions.includes('hispanic') || forename?.forenameOf === 'hispanic') return 0;
  if (traditions.includes('other')) return forename?.forenameOf === 'other' ? UNLIKELY : 2;
  // An English forename proves little, since many Peruvians have one.
  return [first, second].every(({ unit }) => looksSpanish(unit.head)) ? 0 : 1;
}

/** A Hispanic name of three or four words more often has two surnames than one. */
function loneSurnameCost(forenames: Weighed[], [surname, second]: Weighed[]): number {
  const middle = forenames.length > 1 ? forenames.at(-1) : undefined;
  if (!middle || second || isBareInitial(middle.unit) || middle.unit.particles.length > 0) return 0;
  if (forenames[0]?.forenameOf !== 'hispanic' && surname?.surnameOf !== 'hispanic') return 0;
  if (forenames.filter(({ unit }) => !isBareInitial(unit)).length > 2) return 3;
  if (middle.asForename > 0) return 0.8;
  const isDoubleForename = OPEN_DOUBLE_FORENAMES.has(forenames[0]?.unit.head.key ?? '');
  return middle.surnameOf === 'hispanic' && !isDoubleForename ? 1.2 : 0;
}

/** Names in lists and on spines open with a surname, but only a surname that is known shows it. */
function openingSurnameCost(forenames: Weighed[], [entry]: Weighed[]): number {
  const isKnown = entry?.asSurname === 0;
  // "Behrouz A. Forouzan" is in direct order, whoever he is.
  const isMiddleInitial = forenames[0] !== undefined && isBareInitial(forenames[0].unit);
  return (isKnown ? 0 : 0.6) + (isMiddleInitial ? 3 : 0);
}

function orderCost(
  form: Split['form'],
  forenames: Weighed[],
  surnames: Weighed[],
  order?: NameOrder,
): number {
  if (forenames.length > 0 && forenames.every(({ unit }) => isBareInitial(unit))) return 0;
  const shapeCost = form === 'direct' ? loneSurnameCost : openingSurnameCost;
  const isExpected = order === 'surnames-first' && form !== 'direct';
  return FORM_COST[order ?? 'unknown'][form] + (isExpected ? 0 : shapeCost(forenames, surnames));
}

/** A husband's surname, or the second word of a double one, adds little to the two that everybody has. */
function isAppended({ unit }: Weighed, index: number, surnames: Weighed[]): boolean {
  const previous = index > 0 ? surnames[index - 1]?.unit : undefined;
  if (surnames.length < 3 || !previous || isTied(unit)) return false;
  if (unit.particles.length > 0) return index > 1;
  return DOUBLE_SURNAMES.has(`${previous.head.key}-${unit.head.key}`);
}

function isImpossible(form: Split['form'], [forename]: Weighed[], [entry]: Weighed[]): boolean {
  const afterCut = form === 'direct' ? entry : forename;
  if (afterCut && isTied(afterCut.unit)) return true;
  return Boolean(entry?.unit.particles.some(isConjunction) || forename?.unit.particles.length);
}

/** An initial stands for a second surname ("Venero B."), hardly ever for the first. */
function initialCost({ unit }: Weighed, index: number, surnames: Weighed[]): number {
  return isBareInitial(unit) && (index === 0 || index < surnames.length - 1) ? UNLIKELY + 2 : 0;
}

function costOf(form: Split['form'], forenames: Weighed[], surnames: Weighed[], order?: NameOrder): number {
  const forenameCount = sum(forenames, ({ unit }) => Number(!isTied(unit)));
  const appended = sum(surnames, (word, at) => Number(isAppended(word, at, surnames)));
  const surnameCount = sum(surnames, ({ unit }) => Number(!isTied(unit))) - appended;
  return (
    (isImpossible(form, forenames, surnames) ? RULED_OUT : 0) +
    orderCost(form, forenames, surnames, order) +
    (FORENAME_COUNT_COST[forenameCount] ?? forenameCount - 1) +
    (SURNAME_COUNT_COST[surnameCount] ?? surnameCount + 1) +
    sum(forenames, (word) => word.asForename) +
    sum(surnames, (word) => word.asSurname) +
    sum(surnames, initialCost) +
    appended * APPENDED_COST +
    secondSurnameCost(forenames, surnames)
  );
}

/** Every way to divide the units in two, cheapest first. */
export function weighSplits(units: Unit[], order?: NameOrder): Split[] {
  const weighed = units.map(weigh);
  const split = (form: Split['form'], forenames: Weighed[], surnames: Weighed[]): Split => ({
    form,
    forenames: forenames.map(({ unit }) => unit),
    surnames: surnames.map(({ unit }) => unit),
    cost: costOf(form, forenames, surnames, order),
  });
  const splits = [split('surnames-only', [], weighed)];
  for (let cut = 1; cut < units.length; cut++) {
    const before = weighed.slice(0, cut);
    const after = weighed.slice(cut);
    splits.push(split('direct', before, after), split('surnames-first', after, before));
  }
  return splits.sort((a, b) => a.cost - b.cost);
}

export function isPossible(split: Split): boolean {
  return split.cost < RULED_OUT;
}
