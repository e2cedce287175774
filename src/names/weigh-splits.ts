import { guessByEnding, lookUp, type Tradition } from './name-lists';
import { isBareInitial, isConjunction, type Unit } from './particles';
import type { PersonalName } from './types';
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
const FORM_COST = { direct: 0, 'surnames-only': 0.7, 'surnames-first': 1.8 };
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
    if (isDevotion) return { unit, asForename: 0, asSurname: 2, surnameOf };
    return { unit, asForename: RULED_OUT, asSurname: 0, surnameOf };
  }
  const known = { unit, forenameOf: forename, surnameOf };
  if (forename) return { ...known, asForename: surname ? 0.5 : 0, asSurname: surname ? 1 : UNLIKELY };
  if (surname) return { ...known, asForename: surname === 'hispanic' ? UNLIKELY : 3, asSurname: 0 };
  return { ...known, asForename: surnameOf ? 2.5 : 1.3, asSurname: surnameOf ? 0.3 : 1 };
}

function sum(costs: number[]): number {
  return costs.reduce((total, cost) => total + cost, 0);
}

/** "John Maynard Keynes" has one surname and "Alfredo Bryce Echenique" two: the tradition decides. */
function secondSurnameCost(forenames: Weighed[], [first, second]: Weighed[]): number {
  if (!first || !second || isBareInitial(second.unit)) return 0;
  if (second.unit.particles.some(isConjunction) || (second.unit.particles[0] ?? second.unit.head).tied)
    return 0;
  if (first.unit.particles.length > 0 || first.surnameOf === 'hispanic') return 0;
  if (second.surnameOf === 'hispanic' || forenames[0]?.forenameOf === 'hispanic') return 0;
  if (forenames[0]?.forenameOf === 'other') return UNLIKELY;
  return first.surnameOf === 'other' || second.surnameOf === 'other' ? 2 : 0.5;
}

/** A Hispanic name in full seldom stops at one surname after two forenames, unless the second is plainly one. */
function loneSurnameCost(forenames: Weighed[], surnames: Weighed[]): number {
  const middle = forenames.length > 1 ? forenames.at(-1) : undefined;
  if (!middle || surnames.length > 1 || middle.asForename === 0) return 0;
  return forenames[0]?.forenameOf === 'hispanic' || surnames[0]?.surnameOf === 'hispanic' ? 0.8 : 0;
}

function costOf(form: Split['form'], forenames: Weighed[], surnames: Weighed[]): number {
  const entry = (surnames[0] as Weighed).unit;
  const opening = forenames[0]?.unit;
  const afterCut = form === 'direct' ? entry : opening;
  const isImpossible =
    entry.particles.some(isConjunction) ||
    (opening !== undefined && opening.particles.length > 0) ||
    (afterCut !== undefined && (afterCut.particles[0] ?? afterCut.head).tied);
  const onlyInitials = forenames.length > 0 && forenames.every(({ unit }) => isBareInitial(unit));
  const innerInitials = surnames.filter(
    ({ unit }, index) => isBareInitial(unit) && (index === 0 || index < surnames.length - 1),
  );
  // Surnames that a hyphen ties count as one.
  const surnameCount = surnames.filter(({ unit }) => !(unit.particles[0] ?? unit.head).tied).length;
  return sum([
    onlyInitials ? 0 : FORM_COST[form],
    isImpossible ? RULED_OUT : 0,
    innerInitials.length * (UNLIKELY + 2),
    FORENAME_COUNT_COST[forenames.length] ?? forenames.length - 1,
    SURNAME_COUNT_COST[surnameCount] ?? surnameCount + 1,
    ...forenames.map((word) => word.asForename),
    ...surnames.map((word) => word.asSurname),
    secondSurnameCost(forenames, surnames),
    form === 'direct' ? loneSurnameCost(forenames, surnames) : 0,
  ]);
}

/** No name has more forenames or surnames in front than this, and the limit keeps a pasted page cheap. */
const LONGEST_OPENING = 8;

/** Every way to divide the units in two, cheapest first. */
export function weighSplits(units: Unit[]): Split[] {
  const weighed = units.map(weigh);
  const split = (form: Split['form'], forenames: Weighed[], surnames: Weighed[]): Split => ({
    form,
    forenames: forenames.map(({ unit }) => unit),
    surnames: surnames.map(({ unit }) => unit),
    cost: costOf(form, forenames, surnames),
  });
  const splits = [split('surnames-only', [], weighed)];
  for (let cut = 1; cut < units.length && cut <= LONGEST_OPENING; cut++) {
    const [before, after] = [weighed.slice(0, cut), weighed.slice(cut)];
    splits.push(split('direct', before, after), split('surnames-first', after, before));
  }
  return splits.sort((a, b) => a.cost - b.cost);
}

export function isPossible(split: Split): boolean {
  return split.cost < RULED_OUT;
}
