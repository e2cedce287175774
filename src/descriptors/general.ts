/** The manual's general rules, and the pieces that every type shares. */
import type { RuleId } from './codes';
import { fold } from '../text/spelling';
import { type Draft, keyOf } from './draft';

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

const NAMES = `ma=María fco/franco=Francisco fca=Francisca fdo=Fernando gmo=Guillermo ant/anto=Antonio jph=José ml/manl=Manuel
  frco=Francisco franca=Francisca domo=Domingo sebn=Sebastián bme/barme=Bartolomé migl=Miguel ferndo=Fernando vte=Vicente
  hdez/hernz=Hernández fdez/fernz=Fernández glez/gzlez/gonz=González rguez/rdguez/rodz/rdz=Rodríguez mtnez/mnez/mtz=Martínez
  dguez=Domínguez gtrrez/gtez=Gutiérrez schez=Sánchez vda=viuda sta=Santa sto=Santo`;
export const NAME_ABBREVIATIONS = glossary(NAMES);
const ABBREVIATIONS = glossary(`${NAMES} hnos=Hermanos hnas=Hermanas hno=Hermano univ=Universidad fac=Facultad
  dpto/depto=Departamento inst=Instituto asoc=Asociación soc=Sociedad nac/nal=Nacional gral=General mpal=Municipal
  ntra=Nuestra ntro=Nuestro sra=Señora sr=Señor esc=Escuela hosp=Hospital admon=Administración coop=Cooperativa
  gob=Gobierno rep=República pto=Puerto pta=Punta sn=San stgo=Santiago avda/av=Avenida mpio=Municipio cdad=Ciudad
  minist/mto=Ministerio secret=Secretaría direcc=Dirección bibl=Biblioteca acad=Academia fund=Fundación
  ayto/ayunt=Ayuntamiento munic=Municipalidad bco=Banco regto=Regimiento internac/intl=Internacional`);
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

/** A scribe's abbreviation, whose last letters were raised: "Ant.o", "Fran.co", "Antº". */
const RAISED_ENDING = /(?<![\p{L}\d.])\p{Lu}\p{Ll}*(?:\.\p{Ll}{1,3}|\.?[ºª])(?![\p{L}.])/gu;

export function expand(draft: Draft, rule: RuleId, text: string, known = ABBREVIATIONS): string {
  if (!/[.ªº]/.test(text) && !PLAINLY_SHORT.test(text)) return text;
  const spelled = text
    .replace(/(?<!\p{L})M\.?ª\.?/gu, 'María')
    .replace(RAISED_ENDING, (whole) => known.get(keyOf(whole).replace(' ', '')) ?? whole)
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
  const stopped = text.match(/(?<![\p{L}\d])(?:\p{L}{2,5}\.(?= )|\p{L}{6,}\.(?= \p{Ll}))/gu) ?? [];
  const short = [...stopped, ...(text.match(RAISED_ENDING) ?? [])].filter((word) => !isLegalForm(word));
  if (short.length > 0) draft.doubt(rule, 'abbreviation', short.join(' '));
}

/** A sentence's full stop goes; an initial's or an abbreviation's stays. */
export function withoutStop(text: string): string {
  if (!text.endsWith('.')) return text;
  const last = /\p{L}{3,}\.$| (?:de|la)\.$|\d\.$|\)\.$/u.exec(text)?.[0];
  return last && !isLegalForm(last) ? text.slice(0, -1) : text;
}

/** A library's "Tabaco -- Cultivo" joins several concepts, and a descriptor names one. */
export function splitSubdivisions(text: string): [main: string, subdivisions: string[]] {
  if (!/--|—/.test(text)) return [text, []];
  const [main = '', ...rest] = text.split(/ ?(?:-{2,}|(?<!\d ?)—)(?![^(]*\)) ?/).filter(Boolean);
  return /\p{L}/u.test(main) ? [withoutStop(main), rest] : [text, []];
}

/** Punctuation that may join two names, or a name and a remark. */
export const JOINS_PARTS =
  /[:;/]|(?<=\p{L}) ?[-–] (?=\p{L})|(?<=\p{L}) [-–](?=\p{L})|(?:\p{L}{6}|\))\. \p{Lu}/u;

/** B5 and L11: the leading places that the name already ends with are not said again. */
export function withoutRepeated(name: string, places: string[]): string[] {
  const start = places.findIndex((place) => !endsWithPlace(name, place));
  return start < 0 ? [] : places.slice(start);
}

export const endsWithPlace = (name: string, place: string): boolean =>
  ` ${keyOf(name).replace(/ del /g, ' de el ')}`.endsWith(` ${keyOf(place).replace(/ del /g, ' de el ')}`);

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
  return last && !last.includes(':') ? draft.apply(rule, text, `${first} ${last}`) : text;
}

/** The rule of the first pattern that the folded name fits. */
export function ruleFor(name: string, patterns: [RuleId, RegExp][]): RuleId | undefined {
  const folded = fold(name);
  return patterns.find(([, pattern]) => pattern.test(folded))?.[0];
}
