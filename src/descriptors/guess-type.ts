/** The type of descriptor that a text stands for, where nobody says. In doubt it is a person. */
import { isPlainlyDirect } from '../names/author-lists';
import { bodyType } from '../names/bodies';
import { isForename, isListedSurname, lookUp } from '../names/name-lists';
import { isConjunction, isParticle } from '../names/particles';
import { isInitial, splitWords, type Word } from '../names/words';
import { HOME_COUNTRIES } from '../notation/style';
import { bodyKind, levelOf } from './body-kinds';
import { Draft } from './draft';
import { isKnownPlace, isNamed } from './gazetteer';
import { expand, NAME_ABBREVIATIONS, splitQualifier, splitSubdivisions } from './general';
import { CONDITION, leadingTitle, opensWithForename } from './person-titles';
import { featureOf } from './place';
import { eventOf } from './subject';
import { ALL_FIELDS, DESCRIPTOR_TYPES, type DescriptorType, FIELDS, type OpenRequest } from './types';

export interface TypeGuess {
  type: DescriptorType;
  sure: boolean;
}

const FAMILY =
  /^(?:(?:[Ll]a )?(?:[Ff]amilia|[Ff]lia\.?|[Dd]inast[ií]a) (?:del? (?:l[ao]s? )?)?\p{Lu}|FAMILIA )/u;
const FAMILY_LAST = /(?:, | \()(?:familia|family|casa de|dinast[ií]a)(?: del?)?\)?$|^\S+(?: \S+)? family$/i;
const ENGLISH_BODY = /^order of |^\S+ (?:church|missionaries)$|\((?:organization|firm)\)$/i;
const FIRM = /[ ,]S\. ?(?:A\.(?: ?[AC]\.?)?|R\. ?L\.?)$/;
const ABSTRACT_NOUN =
  /...(?:[cs]ion(?:es)?|ismo|logia|grafia|nomia|[dt]ad(?:es)?|mientos?|[lt]ura|encia|icas?)$/;

const MOST_SURNAMES = 4;

const surely = (type: DescriptorType): TypeGuess => ({ type, sure: true });
const isGiven = (word: Word): boolean =>
  isForename(word) || NAME_ABBREVIATIONS.has(word.key) || (isInitial(word) && !isConjunction(word));
const isName = (word: Word): boolean => isGiven(word) || isListedSurname(word);
const isProper = (word: Word): boolean =>
  isName(word) || (/^\p{Lu}\p{Ll}/u.test(word.text) && !isKnownPlace(word.text));
const isFull = (word: Word): boolean => !isParticle(word) && !isConjunction(word);

/** "Sevilla, España" and "Jaén (España)", but not "Juan Pérez (Cuba)" or "Díaz Lozano, Argentina". */
function isLocated(head: string, tail: string[]): boolean {
  const last = tail.at(-1)?.split(/ ?:/, 1)[0] ?? '';
  if (!isKnownPlace(last) || isPlainlyDirect(splitWords(head))) return false;
  const isForenames = (part: string): boolean => splitWords(part).filter(isFull).every(isGiven);
  const isNearCountry = HOME_COUNTRIES.some((country) => isNamed(country, last));
  return !tail.some(isForenames) || (isKnownPlace(head) && isNearCountry);
}

/** What a noun such as "Río", "Hotel" or "Guerra" announces. */
function announcedType(name: string): DescriptorType | undefined {
  if (eventOf(name)) return 'subject';
  if (bodyKind(name.split(' ', 3).join(' ')) ?? levelOf(name) !== undefined) return 'body';
  return featureOf(name) ? 'place' : undefined;
}

function guessFromText(text: string): TypeGuess {
  const [main, subdivisions] = splitSubdivisions(text);
  const [bare, bracket] = splitQualifier(main);
  const [head = '', ...afterCommas] = bare.split(', ');
  const name = head.replace(/^(?:el|l[ao]s?) /i, '');
  const words = splitWords(name).filter(isFull);
  const [first, ...later] = words;
  if (!first) return { type: 'person', sure: false };
  if (FAMILY.test(main) || FAMILY_LAST.test(main)) return surely('family');

  const opensLikeName = isName(first);
  if (isKnownPlace(main)) return { type: 'place', sure: later.length > 0 || !opensLikeName };
  const isCommon = (word: Word): boolean => /^\p{Ll}/u.test(word.text) && !word.tied && !isName(word);
  const isTitled = leadingTitle(name) !== undefined || CONDITION.test(first.key);
  // Adjectives such as "internacional" tell a body from a person, but not from a subject.
  const isPhrase = !opensLikeName && !isTitled && later.length > 0 && later.every(isCommon);
  const announced = announcedType(name);
  if (isPhrase && !announced && afterCommas.length === 0 && /^\p{Lu}/u.test(head)) return surely('subject');

  const [opening = '', unit] = main.split('. ');
  const isGovernment = unit !== undefined && !opensLikeName && isKnownPlace(splitQualifier(opening)[0]);
  const isFirm = FIRM.test(main) && !/^[^,]+, S\. ?[AR]\.[^,]*$/.test(main);
  const isBody = bodyType(main) !== undefined && !eventOf(name) && !featureOf(name);
  // "Perú, Consejo Nacional" and "UNAD, Universidad Abierta".
  const isPrefixed = /^\p{Lu}+$/u.test(head) ? !opensLikeName : isKnownPlace(head);
  const namesBodySecond = isPrefixed && levelOf(afterCommas[0] ?? '') !== undefined;
  if (isBody || namesBodySecond || isGovernment || isFirm || ENGLISH_BODY.test(main)) return surely('body');

  const tail = [...afterCommas, ...bracket.split(', ')].filter(Boolean);
  const located = isLocated(head, tail);
  const isHeading = !located && words.length <= MOST_SURNAMES && opensWithForename(afterCommas[0] ?? '');
  // "Castillo Rojas Ana" and "Guerra García" open with such a noun too.
  const isSurname =
    !/^río /i.test(name) &&
    (opensLikeName || lookUp(first).surname !== undefined) &&
    (later.some(isGiven) ||
      (later.length > 0 && later.every(isName)) ||
      (!located && afterCommas.length > 0));
  if (announced && !isHeading && !(isSurname && !located) && later.length > 0)
    return { type: announced, sure: !opensLikeName || located || / del? /i.test(name) };
  if (announced && !located && afterCommas.length === 0 && !words.some(isGiven))
    return { type: 'person', sure: false };
  if (located)
    return { type: 'place', sure: isKnownPlace(head) || !(words.every(isName) && afterCommas.length === 1) };

  if (
    main
      .split('. ')
      .slice(1)
      .some((part) => bodyType(part))
  )
    return { type: 'person', sure: false };
  if (isHeading || words.some(isGiven) || (isTitled && later.some((word) => !isCommon(word))))
    return surely('person');
  // "toni Negri" only lacks a capital.
  const hasCommonWords = words.some(isCommon) && !(/^\S+ \S+$/.test(name) && later.some(isProper));
  const isAbstract = ABSTRACT_NOUN.test(first.key) && afterCommas.length === 0;
  const isTerm = hasCommonWords || isAbstract || subdivisions.length > 0;
  const isInvertedTerm = /^[^,]+, \p{L}+(?:ci[oó]n|ones|ia|ía|[ao]s|miento) (?:del?|en|para)$/iu.test(bare);
  if (!opensLikeName && (isTerm || isInvertedTerm) && !/\d/.test(afterCommas.join('')))
    return { type: 'subject', sure: !later.some(isProper) && afterCommas.length === 0 };
  return { type: 'person', sure: words.some(isName) || afterCommas.length > 0 };
}

/** A field that only one type has settles a text that does not speak for itself. */
export function guessType(request: OpenRequest): TypeGuess {
  const guess = guessFromText(expand(new Draft(), 'G5', request.text));
  if (guess.sure) return guess;
  if (request.countable !== undefined) return surely('subject');
  const filled = ALL_FIELDS.filter((field) => request[field]);
  const [only, ...others] = DESCRIPTOR_TYPES.filter((type) =>
    filled.every((field) => (FIELDS[type] as readonly string[]).includes(field)),
  );
  return only && others.length === 0 ? surely(only) : guess;
}
