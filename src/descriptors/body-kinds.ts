/** What kind of body a name is, and so which of the manual's rules it falls under. */
import { isBodyNoun } from '../names/bodies';
import { fold } from '../text/spelling';
import type { RuleId } from './codes';
import { ruleFor } from './general';

const opening = (words: string): RegExp => new RegExp(`^(?:${words.trim().replace(/\s+/g, '|')})\\b`);

const STANDING: [RuleId, RegExp][] = [
  ['B7', /^(?:embajada|(?:vice)?consulado|legacion)\b/],
  ['B8', opening('iglesia parroquia monasterio convento catedral capilla ermita basilica')],
  ['B9', /^orden\b/],
  ['B14', /^(?:delegacion|mision) de .* (?:en la|en el|al?|ante) /],
  ['B10', /^(?:filial|sucursal|delegacion|comite (?:municipal|provincial))\b/],
  ['B12', /\b(?:senado|camara de (?:representantes|diputados|senadores))\b/],
  ['B12', /^congreso(?:$| nacional$| de la (?:republica|nacion|union)\b| de los diputados)/],
  ['B11', /^(?:comision|comite (?!de defensa))/],
  ['B13', /^(?:asamblea|congreso) (?:nacional )?constituyente\b/],
  ['B15', /\b(?:regimiento|batallon|brigada|ejercito)\b/],
  ['B16A', /^(?:goleta|vapor|buque|fragata|bergantin|yate|avion|nave|estacion espacial)\b/],
  [
    'B16B',
    opening(`hacienda cafetal finca fundo ingenio restaurante tienda hotel bar bodega farmacia botica
      (?:cafet|tintor|panad|dulc|libr|ferret|zapat|sastr|joy|reloj|carnic|pastel|helad|peluqu|barb|lavand|papel)eria`),
  ],
  ['B16C', /^(?:revista|periodico|diario|gaceta|radio|television|agencia de prensa)\b/],
];
const EVENTS: [RuleId, RegExp][] = [
  ['B16F', /\b(?:campeonato|liga mundial|juegos|olimpiadas?|copa|torneo|serie nacional|carrera)\b/],
  ['B16D', /\b(?:exposicion|expo|concurso|certamen|feria|festival|salon|muestra)\b/],
  ['B16E', /\b(?:congres[os]|reunion|conferenc\w+|coloquio|simposio|symposium|taller|encuentro|seminario)\b/],
  ['B16E', /\b(?:convencion|bienal|cumbre|jornadas?|foro|concilio|mesa redonda|asamblea general)\b/],
];
const NO_EVENT = /^(?:conferencia episcopal|seminario (?:conciliar|mayor|menor|permanente))/;

export const DATED: RuleId[] = ['B11', 'B13', 'B14', 'B16D', 'B16E', 'B16F'];

/** From the highest bodies to those that are always part of another. */
const LEVELS = [
  opening(`ministerio universidad pontificia municipalidad ayuntamiento gobierno presidencia banco congreso senado camara
    ejercito marina armada tribunal corte academia partido iglesia naciones organizacion`),
  opening('secretaria instituto facultad escuela biblioteca archivo museo centro consejo concejo'),
  opening(`departamento seccion negociado oficina direccion subdireccion catedra gerencia division unidad sucursal
    comision comite programa proyecto servicio`),
];

/** The higher the body, the lower the figure. Nothing for a name that opens with no body's noun. */
export function levelOf(name: string): number | undefined {
  // "Proyectó" is a verb.
  if (/^\p{L}+ó /u.test(name)) return undefined;
  const folded = fold(name);
  const level = LEVELS.findIndex((pattern) => pattern.test(folded));
  if (level >= 0) return level;
  return isBodyNoun(folded.split(' ', 1)[0] ?? '') ? 1 : undefined;
}

export function bodyKind(name: string): RuleId | undefined {
  const standing = ruleFor(name, STANDING);
  if (standing) return standing;
  const [first = ''] = name.split(' ', 1);
  // "Fundación Congreso de Americanistas" is no meeting.
  const isOtherBody =
    levelOf(first) !== undefined && !/^asamblea$|^mesa$/i.test(first) && !ruleFor(first, EVENTS);
  return isOtherBody || NO_EVENT.test(fold(name)) ? undefined : ruleFor(name, EVENTS);
}
