/** The words that say what somebody did for a book: "editor", "traducción y notas de". */
import { isPlainlyDirect } from './author-lists';
import { isListedSurname } from './name-lists';
import { splitWords, wordKey, wordSet, type Word } from './words';

/** Relator terms, their abbreviations and MARC codes, in Spanish, English, Portuguese and French. */
const RELATORS = wordSet(`
  autor autora autores autoras coautor coautora coautores editor editora editores editoras coeditor coeditora
  compilador compiladora compiladores coordinador coordinadora coordinadores director directora directores
  traductor traductora traductores ilustrador ilustradora ilustradores prologuista colaborador colaboradora
  colaboradores recopilador recopiladora adaptador adaptadora revisor revisora asesor asesora fotografo
  fotografa compositor compositora interprete entrevistador entrevistado entrevistada antologador antologo
  redactor narrador guionista productor creador comentarista impresor homenajeado prologo seleccion
  introduccion introducciones traduccion traducciones edicion compilacion coordinacion ilustracion ilustraciones
  recopilacion adaptacion presentacion revision version versiones texto textos notas fotografia fotografias
  comentarios prefacio compiladoras coordinadoras prologos
  author authors coauthor editors compiler compilers translator illustrator contributor photographer
  composer narrator creator coordinator interviewer interviewee honoree writer
  organizador organizadora organizadores coordenador coordenadora tradutor tradutora orientador
  auteur auteure autrice editeur editrice traducteur traductrice illustrateur illustratrice directeur
  directrice compilateur prefacier collaborateur
  ed eds edit edic coed adap selec selecc antol intr intro comp comps coord coords dir dirs trad tr trans il ilus ilust illus prol pref colab collab
  recop adapt sel introd org orgs coaut fot seud seudonimo pseud
  aut edt trl ill com ctb cmp cre pht aui ths dgs drt nrt prf ive ivr hnr pbl oth adp ann wpr win`);
/** Of those, the ones that people also bear as a name. */
const ALSO_NAMES = wordSet('ed il ann win sel edit');
/** Open a longer relator: "joint author", "editado por". */
const RELATOR_OPENERS = wordSet(`
  joint co editado editada coeditado compilado compilada traducido traducida coordinado coordinada dirigido
  dirigida ilustrado ilustrada escrito escrita recopilado recopilada seleccionado seleccionada adaptado adaptada
  revisado revisada anotado anotada prologado prologada elaborado elaborada preparado preparada
  edited compiled translated illustrated written organizado traduzido edite traduit`);
/** A role only beside another, or before a colon or a person: "Dirección de Minería" is a body. */
const ALSO_BODIES = wordSet('direccion coordinadora coordinacion editora editores seleccion estudio');
/** Go with a role: "estudio preliminar", "bajo la dirección", "edición a cargo". */
const FILLERS = wordSet(`
  y e and et la el bajo a al cargo cuidado nota general preliminar introductorio critica critico literario
  academico academicos responsable directa castellana espanola`);
const LINKS = wordSet('de por by par');
const BY = wordSet('por by par');
const LONGEST_SYLLABLE = 4;

/** "Colección Austral:" and "Documentos políticos N° 4:", before the author. */
const SERIES = /^\s*(?:(?:colecci[oóò]n|serie)\s[^:]*|[^:]*\sn[°º]\s?[\divx]+\s?):\s*(?=\p{L})/iu;
// Every role is spelt in Latin-1, and Unicode classes are slow.
const FIRST_WORD = /[\u0300-\u036fa-zA-ZÀ-ÿ]+/;
const WORD_AND_GAP = /([\p{L}\p{M}]+)([^\p{L}\p{N}]*)/gu;

export const isRelator = ({ key }: Word): boolean => RELATORS.has(key);
export const isAlsoName = ({ key }: Word): boolean => ALSO_NAMES.has(key);
export const opensRelator = ({ key }: Word): boolean => RELATOR_OPENERS.has(key);

const BYLINE_WORDS = new Set([...RELATORS, ...RELATOR_OPENERS, ...ALSO_BODIES, ...BY, 'bajo']);

/** Every word that can open a byline or a statement. */
export const roleWords = (): Iterable<string> => BYLINE_WORDS;

export const SERIES_OPENERS = ['coleccion', 'serie'];
export const mayHaveSeriesNumber = (cell: string): boolean => cell.includes(':') && /[°º]/.test(cell);

/** Without an opening series, "por", "Texto:", "Versión de" or "Introducción, traducción y notas de". */
export function dropByline(cell: string): string {
  const text = cell.includes(':') ? cell.replace(SERIES, '') : cell;
  if (!BYLINE_WORDS.has(wordKey(FIRST_WORD.exec(text)?.[0] ?? ''))) return text;
  const roles: string[] = [];
  let [gap, isLinked] = ['', false];
  for (const match of text.matchAll(WORD_AND_GAP)) {
    const [, word = '', after = ''] = match;
    const key = wordKey(word);
    const isInitial = key.length === 1 && after.startsWith('.');
    if (!isLinked && LINKS.has(key)) {
      if (BY.has(key)) roles.push(key);
      isLinked = true;
    } else if (BYLINE_WORDS.has(key) && (!ALSO_NAMES.has(key) || /^[.,:]/.test(after))) {
      roles.push(key);
      isLinked = false;
    } else if (isLinked || isInitial || !FILLERS.has(key)) {
      const rest = text.slice(match.index);
      return endsByline(roles, gap, isLinked, rest) ? rest : text;
    }
    gap = after;
    isLinked ||= gap.includes(':');
  }
  return text;
}

function endsByline(roles: string[], gap: string, isLinked: boolean, rest: string): boolean {
  const [role] = roles;
  if (role === undefined) return false;
  // "Prol-Ledesma"
  const opensHyphenatedName = roles.length === 1 && role.length <= LONGEST_SYLLABLE && gap === '-';
  if (opensHyphenatedName) return false;
  if (roles.length > 1 || /[:;]/.test(gap)) return true;
  // "Autor, David" and "Bajo Pérez, Elena" are headings.
  if (!isLinked && (gap.includes(',') || role === 'bajo' || role === 'co' || role === 'par')) return false;
  if (!ALSO_BODIES.has(role)) return true;
  const name = splitWords(rest.split(/[,;:]/, 1)[0] ?? '');
  return isPlainlyDirect(name) || name.slice(0, 2).some(isListedSurname);
}

/** Where "traducción de…" begins among some words; -1 if nowhere. A closing role alone is no statement. */
export function statementStart(words: Word[], from: number): number {
  for (let at = from; at < words.length - 1; at++) {
    const word = words[at] as Word;
    const isRole = RELATORS.has(word.key) || (RELATOR_OPENERS.has(word.key) && word.key !== 'co');
    // Short ones may be syllables of a name, or initials typed together.
    const isPlain = word.key.length > LONGEST_SYLLABLE || (word.stopped && at > 0);
    if (isRole && isPlain) return at;
  }
  return -1;
}
