/** The manual's general rules, and the pieces that every type shares. */
import type { RuleId } from './codes';
import { fold } from '../text/spelling';
import type { Draft } from './draft';

/** From `short=Long` pairs, in which `_` is a space. The keys are folded. */
export function glossary(pairs: string): Map<string, string> {
  return new Map(
    pairs
      .trim()
      .split(/\s+/)
      .flatMap((pair) => {
        const [shorts = '', long = ''] = pair.replaceAll('_', ' ').split('=');
        return shorts.split('/').map((short): [string, string] => [short, long]);
      }),
  );
}

const NAMES = `ma=María fco/franco=Francisco fca=Francisca fdo=Fernando gmo=Guillermo ant/anto=Antonio jph=José ml=Manuel
  hdez/hernz=Hernández fdez/fernz=Fernández glez/gzlez/gonz=González rguez/rdguez/rodz/rdz=Rodríguez mtnez/mnez/mtz=Martínez
  dguez=Domínguez gtrrez/gtez=Gutiérrez schez=Sánchez vda=viuda sta=Santa sto=Santo`;
export const NAME_ABBREVIATIONS = glossary(NAMES);
const ABBREVIATIONS = glossary(`${NAMES} hnos=Hermanos hnas=Hermanas hno=Hermano univ=Universidad fac=Facultad
  dpto/depto=Departamento inst=Instituto asoc=Asociación soc=Sociedad nac/nal=Nacional gral=General mpal=Municipal
  ntra=Nuestra ntro=Nuestro sra=Señora sr=Señor esc=Escuela hosp=Hospital admon=Administración coop=Cooperativa
  gob=Gobierno rep=República pto=Puerto pta=Punta sn=San stgo=Santiago avda/av=Avenida mpio=Municipio cdad=Ciudad`);
// These cannot be a word, so they need no full stop.
const PLAINLY_SHORT =
  /(?:^| )(?:fc[oa]|fdo|gmo|[hf]dez|gz?lez|rd?guez|mtnez|hn[oa]s|dpto|ntr[oa]|st[ao]|stgo|vda)(?:$|[ ,])/i;
const LEGAL_FORM =
  /^(?:s\.?a\.?[ac]?|s\.?r?\.?l|s\.? en c|c\.?a|e\.?i\.?r\.?l|c[ií]a|co|ltda?|inc|corp|llc|gmbh)\.?$/i;

export const isLegalForm = (text: string): boolean => LEGAL_FORM.test(text.replace(/(?<=\.) /g, ''));

export function tidy(text: string): string {
  if (/^[A-Za-zÀ-ÿ]+(?:,? [A-Za-zÀ-ÿ]+)*$/.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/ ?, ?/g, ', ')
    .replace(/\( /g, '(')
    .replace(/ \)/g, ')')
    .replace(/^[ ,;]+|[ ,;]+$/g, '');
}

export function expand(draft: Draft, rule: RuleId, text: string, known = ABBREVIATIONS): string {
  if (!/[.ª]/.test(text) && !PLAINLY_SHORT.test(text)) return text;
  const spelled = text
    .replace(/(?<!\p{L})M\.?ª\.?/gu, 'María')
    .replace(
      /(?<![\p{L}\d])(\p{L}{2,})(\.?)( ?)/gu,
      (whole, word: string, stop: string, space: string, at: number, all: string) => {
        const key = fold(word);
        const isLast = at + whole.length === all.length;
        // A closing full stop ends "Francisco Franco." and abbreviates nothing.
        const long = (stop && !isLast) || PLAINLY_SHORT.test(key) ? known.get(key) : undefined;
        if (long) return long + (space || (stop && /\p{L}/u.test(all.charAt(at + whole.length)) ? ' ' : ''));
        return whole;
      },
    );
  return draft.apply(rule, text, spelled);
}

export function askAbbreviations(draft: Draft, rule: RuleId, text: string): void {
  if (!text.includes('.')) return;
  const short = text.match(/(?<![\p{L}\d])\p{L}{2,5}\.(?= )/gu)?.filter((word) => !isLegalForm(word));
  if (short?.length) draft.doubt(rule, 'abbreviation', short.join(' '));
}

/** A sentence's full stop goes; an initial's or an abbreviation's stays. */
export function withoutStop(text: string): string {
  if (!text.endsWith('.')) return text;
  const last = /\p{L}{3,}\.$|\d\.$|\)\.$/u.exec(text)?.[0];
  return last && !isLegalForm(last) ? text.slice(0, -1) : text;
}

/** Takes off a closing bracket. */
export function splitQualifier(text: string): [name: string, qualifier: string] {
  if (!text.endsWith(')')) return [text, ''];
  const [, name, qualifier = ''] = /^(.+?) ?\(([^()]+)\)$/.exec(text) ?? [];
  return [name ?? text, qualifier];
}

export function qualified(name: string, ...qualifiers: (string | undefined)[]): string {
  const brackets = qualifiers.filter(Boolean).map((qualifier) => `(${qualifier?.toUpperCase()})`);
  return brackets.length > 0 ? [name, ...new Set(brackets)].join(' ') : name;
}

export const YEARS = /^(?:1\d|20)\d\d(?: ?[-–] ?(?:1\d|20)\d\d)?$/;

/** "Guerra 1990-1991" and "Guerra, 1990-1991"; but in "Revolución de 1933" the year is part of the name. */
export function splitYear(text: string): [name: string, year: string] {
  const [, name, year = ''] =
    /^(.*?\p{L}.*?)(?<! de| del|\d| -|#),? (\d{4}(?: ?[-–] ?\d{4})?)$/iu.exec(text) ?? [];
  return name && YEARS.test(year) ? [name, year.replace(/ ?[-–] ?/, '-')] : [text, ''];
}

/** "Fincas, Expropiaciones de" and "Habana, La". */
export function inDirectOrder(draft: Draft, rule: RuleId, text: string): string {
  const [, last, first = ''] =
    /^([^,]+), ((?:[^,]+ )?(?:del?|en|para|por|sobre|contra|al?|el|l[ao]s?))$/i.exec(text) ?? [];
  return last ? draft.apply(rule, text, `${first} ${last}`) : text;
}

/** The rule of the first pattern that the folded name fits. */
export function ruleFor(name: string, patterns: [RuleId, RegExp][]): RuleId | undefined {
  const folded = fold(name);
  return patterns.find(([, pattern]) => pattern.test(folded))?.[0];
}
