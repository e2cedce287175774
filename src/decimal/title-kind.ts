/** What a title's wording says of its kind of book, whatever things it names. */
import { fold } from '../text/spelling';
import { isRegion, type Query } from './query';

export interface Kind {
  /** A class or a genre of the schedule. */
  notation: string;
  /** On the scale of the search, where a subject that accounts for every word has 1. */
  score: number;
}

const [STATED, LIKELY, POSSIBLE] = [1.1, 0.18, 0.09];

const GENRES = {
  '-1': 'poemas|poesias?|poemario|sonetos|versos',
  '-2': 'comedias?|dramas?|obras de teatro',
  '-3': 'cuentos|relatos|novelas?|narraciones',
};
/** "… y otros cuentos", "…: poemas", "… (novela)". */
const STATED_GENRES = Object.entries(GENRES).map(([notation, names]) => ({
  notation,
  pattern: new RegExp(`\\by otr[oa]s (?:${names})\\b|[:;.(/-] ?(?:\\w+ )?(?:${names})(?! ?\\p{L})`, 'u'),
}));

const STATED_BIOGRAPHY = /[:;.(-] ?(?:una )?(?:auto)?biografia\b/;
const LIFE_OF = /(?:^|[:;.] )(?:(?:[Ll]a|LA) )?(?:[Vv]ida|VIDA)(?: [yeYE] \p{L}+)? (?:del?|DEL?) (\p{L}+)/u;
const NOT_A_NAME = /^(?:el|la|los|las|una?|mis?|sus?)$/;
const HISTORY = /\bhistoria\b(?! de una?\b)/;
const YEARS = /\b1\d{3} ?[-–] ?(?:1\d|20)\d{2}\b|\bsiglos? [xvi]+\b/;
const NARRATIVE = /^[^\p{L}\d]*(?:el|la|los|las|una?|en|cuando|donde|no)\b|\b(?:historias|antologia)\b/u;
const TEXTBOOK =
  /^\P{L}*como\b|\b(?:introduccion|fundamentos|elementos|principios|curso|guia|manual|tratado|teoria|compendio)\b/u;
const LEARNED_WORD = /(?:log|graf|metr|nom)i[ac]|(?:ismo|izacion|ncial|cional|tiv[oa]|tic[oa])(?:e?s)?$/;

/** "Vida de Bolívar", but not "Vida de las abejas" or "Vida de perros". */
function isLifeOf({ text, words }: Query): boolean {
  const [, next] = LIFE_OF.exec(text) ?? [];
  if (!next || NOT_A_NAME.test(fold(next))) return false;
  const isCapitalised = /^\p{Lu}\p{Ll}/u.test(next);
  return isCapitalised || !words.find((word) => word.text === next)?.register;
}

export function kindsOf(query: Query): Kind[] {
  const { words, whole, classless } = query;
  const plain = fold(query.text);
  const stated = STATED_GENRES.find(({ pattern }) => pattern.test(plain));
  if (stated) return [{ notation: stated.notation, score: STATED }];
  if (isLifeOf(query) || STATED_BIOGRAPHY.test(plain)) return [{ notation: '92', score: STATED }];
  if (classless.size > 0) return [];

  const hasEverydayWord = words.some(({ register }) => register === 'everyday');
  const isStudy =
    TEXTBOOK.test(plain) ||
    words.some((word) => word.register === 'general' || LEARNED_WORD.test(word.plain));
  const isHistory = HISTORY.test(plain);
  const hasRegion = whole.some(({ term }) => isRegion(term));
  const kinds: [applies: boolean, notation: string, score: number][] = [
    [/\bdiccionario\b/.test(plain), '41.3', LIKELY],
    [/\benciclopedia\b/.test(plain), '03', LIKELY],
    [isHistory || (hasRegion && YEARS.test(plain)), '9', LIKELY],
    [hasEverydayWord && !isStudy && !hasRegion && !isHistory, '8', LIKELY],
    [NARRATIVE.test(plain) && !isStudy && !hasRegion, '8', POSSIBLE],
  ];
  return kinds.filter(([applies]) => applies).map(([, notation, score]) => ({ notation, score }));
}
