/** Tells a body or a meeting from a person, where no record says which an author is. */
import { isPlainlyDirect } from './author-lists';
import { isForename, isForenameOrInitial, isListedSurname } from './name-lists';
import { dropByline, statementStart } from './roles';
import { splitWords, wordSet, type Word } from './words';

const MEETINGS = wordSet(`
  bienal coloquio concilio conferencia congreso convencion cumbre encuentro feria festival foro jornada jornadas
  reunion seminario simposio taller conference congress symposium workshop`);
const BODIES = wordSet(`
  academia agencia agrupacion alianza archivo asamblea asociacion ayuntamiento banco biblioteca caja camara centro
  circulo club colectivo colegio comision comite comites compania comunidad concejo confederacion congregacion
  consejo consorcio contraloria cooperacion cooperativa coordinadora corporacion corte cuerpo defensoria
  delegacion departamento diario diputacion direccion ediciones editora editorial ejercito embajada empresa equipo
  escuela facultad federacion fondo fundacion gerencia gobierno grupo hospital iglesia instituto junta jurado
  libreria mesa ministerio ministerios movimiento municipalidad museo naciones observatorio oficina organismo
  organizacion partido patronato pontificia presidencia programa proyecto publicaciones red secretaria senado
  servicio servicios sindicato sociedad superintendencia tribunal union universidad
  cepal concytec fao inei minedu oea oit oms onu pnud pucp unesco unicef
  academy agency association bureau college committee commission council department foundation institut institute
  institution library ministry museum nations organization society universidade universite university`);
/** Of both, those that people bear too. Alone they prove nothing. */
const ALSO_SURNAMES = wordSet('caja camara corte feria iglesia jurado mesa red seminario bureau');
/** No person's name has one, whatever the noun before it and however that is spelt. */
const ADJECTIVES = wordSet(`
  nacional internacional regional provincial distrital municipal departamental mundial interamericano interamericana
  latinoamericano latinoamericana iberoamericano iberoamericana panamericano panamericana peruana suprema
  cultural educativo educativa universitario universitaria episcopal national international`);
const LEGAL_FORMS = wordSet(`
  inc incorporated corp corporation company ltd ltda limited llc gmbh plc sac srl eirl cia`);
/** Close a firm's name. */
const TRADES = wordSet(`
  group systems microsystems software technologies solutions networks consulting associates asociados consultores
  team labs laboratories publishing publishers publications verlag`);
/** The same, but not after a person's name: "Frank Press", "Ana Paz y Luis Soto editores". */
const TRADES_OR_NOT = wordSet('press bank editores');
/** A body's noun comes early: later ones name a person's employer. */
const OPENING_WORDS = 4;

/** "Ed. Verbo Divino". Before a forename it stands for editor. */
const PUBLISHER = /^\s*ed(?:i[ct]?)?\s?\./i;
/** "Perú: Asamblea Constituyente". */
const PLACE_AND_COLON = /^([^\s:]+)\s?:/;
/** What stands before and after the first comma, as far as any other separator. */
const FIRST_TWO_PARTS = /^([;:/(]?[^;:/(,]*)(?:,([^;:/(,]*))?/;
const NEXT_BODY = /(?!^)(?:;(?![^(]*\))|\s\/\s)/;
const PAUSE = /[:.,](?=\s*\p{L})/gu;

const TELLING = new Set([...MEETINGS, ...BODIES, ...ADJECTIVES, ...LEGAL_FORMS, ...TRADES, ...TRADES_OR_NOT]);

/** The words that show a body, by how far each can be trusted. */
export function bodyWords(): Record<'nouns' | 'others' | 'alsoSurnames', string[]> {
  const sure = [...TELLING].filter((key) => !ALSO_SURNAMES.has(key));
  return {
    nouns: sure.filter(isBodyNoun),
    others: sure.filter((key) => !isBodyNoun(key)),
    alsoSurnames: [...ALSO_SURNAMES],
  };
}

export const isBodyNoun = (key: string): boolean => BODIES.has(key) || MEETINGS.has(key);
export const isLegalForm = (key: string): boolean => LEGAL_FORMS.has(key);

function namesBody(words: Word[], at: number): boolean {
  const { key } = words[at] as Word;
  if (LEGAL_FORMS.has(key) || TRADES.has(key)) return at > 0 && (key.length > 3 || at === words.length - 1);
  if (TRADES_OR_NOT.has(key)) return words.length > 1 && !words.some(isForenameOrInitial);
  if (at >= OPENING_WORDS || isPlainlyDirect(words.slice(0, at))) return false;
  if (!ALSO_SURNAMES.has(key)) return TELLING.has(key);
  // "Cámara de Comercio" and "II Seminario de Archivos", but not "Ana Mesa de Gisbert".
  const [link, next] = words.slice(at + 1);
  const opens = words
    .slice(0, at)
    .every((word) => /^(?:\d.*|[ivxl]+|la|el|primera?)$/.test(word.key) && !word.stopped);
  if (!opens || !link) return false;
  if (link.key === 'catolica' || link.key === 'sobre') return true;
  return (
    /^del?$/.test(link.key) &&
    next !== undefined &&
    !isListedSurname(next) &&
    !words.slice(at).some(isForename)
  );
}

/** Nothing for a person, or when in doubt. */
export function bodyType(cell: string): 'body' | 'meeting' | undefined {
  const name = dropByline(cell);
  const parts = FIRST_TWO_PARTS.exec(name.includes(':') ? name.replace(PLACE_AND_COLON, '$1.') : name);
  const all = splitWords(parts?.[1] ?? '');
  const after = splitWords(parts?.[2] ?? '');
  if (after.length === 1 && isLegalForm((after[0] as Word).key)) return 'body';
  if (PUBLISHER.test(cell) && all[0] && !isForenameOrInitial(all[0]) && after.length === 0) return 'body';
  if (!all.some(({ key }) => TELLING.has(key))) return undefined;
  const end = statementStart(all, 1);
  const words = end < 0 ? all : all.slice(0, end);
  const found = words.find((_, at) => namesBody(words, at));
  const hasForenames = after[0] !== undefined && isForenameOrInitial(after[0]);
  // "Hospital, Carolina" and "Banco Ruiz, Ana" are headings; "Biblioteca Nacional, Santiago" is not.
  const isHeading = hasForenames && words.every((word) => word === found || isListedSurname(word));
  if (!found || isHeading || (hasForenames && !isBodyNoun(found.key) && words.length < 3)) return undefined;
  return words.slice(0, OPENING_WORDS).some(({ key }) => MEETINGS.has(key)) ? 'meeting' : 'body';
}

/** A body's name without its byline, its co-authors or a statement. A colon may open one of its parts, and stays. */
export function firstBodyOf(cell: string): string {
  const name = dropByline(cell);
  const end = name.search(NEXT_BODY);
  const first = end < 0 ? name : name.slice(0, end);
  for (PAUSE.lastIndex = 0; PAUSE.test(first);) {
    const rest = first.slice(PAUSE.lastIndex);
    if (dropByline(rest) !== rest) return first.slice(0, PAUSE.lastIndex - 1);
  }
  return first;
}
