import { memoised } from '../../text/collections';

const ARTICLES: Record<string, string> = {
  es: 'el la lo los las un una unos unas',
  en: 'the a an',
  fr: "le la les l' un une",
  de: 'der die das dem den des ein eine einem einen einer eines',
  it: "il lo la i gli le l' gl' un uno una un'",
  pt: 'o a os as um uma uns umas',
  ca: "el la els les l' un una uns unes",
  gl: 'o a os as un unha',
  nl: 'de het een',
};

const patternFor = memoised((language): RegExp | undefined => {
  if (!Object.hasOwn(ARTICLES, language)) return undefined;
  // A whole-word article needs a space after it: "A.B.C." and "El-Khoury" begin with none.
  const forms = ARTICLES[language]
    ?.split(' ')
    .map((article) => (article.endsWith("'") ? article : `${article}\\s`));
  return new RegExp(`^(?:${forms?.join('|')})(?=.*[\\p{L}\\p{N}])`, 'su');
});

// Openings in which the word is no article, whatever the language of the book.
const NO_ARTICLE =
  /^(?:lo\s+(?:que|cual)|el\s+(?:salvador|y|o)|a\s+(?:traves\s+del?|to\s+z|b\s+c))(?!\p{L})/u;

// As a body these are jurisdictions. As a title they may be plain words, so there they are only offered.
const PLACE =
  /^(?:el\s+(?:salvador|agustino|alto|cairo|porvenir|tambo)|la\s+(?:habana|libertad|paz|plata|molina|victoria|perla|punta|rioja|haya|coruña|oroya|convencion)|las\s+(?:vegas|palmas)|los\s+(?:angeles|olivos))(?!\p{L})/u;

/** The article that opens folded text, with its space or apostrophe; empty if there is none. */
export function openingArticle(folded: string, language: string): string {
  return patternFor(language)?.exec(folded)?.[0] ?? '';
}

export function onlyLooksLikeArticle(folded: string): boolean {
  return NO_ARTICLE.test(folded);
}

export function opensWithPlace(folded: string): boolean {
  return PLACE.test(folded);
}

/** An opening that is an article abroad and no common Spanish word. */
export function foreignArticle(folded: string): string {
  return (
    /^(?:(?:the|an|les|une|der|die|das|eine?|il|gli|os|uma?|els|het)\s|l')(?=.*\p{L})/su.exec(folded)?.[0] ??
    ''
  );
}
