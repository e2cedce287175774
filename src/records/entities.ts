/** The names that HTML and MarcEdit give to accents and signs. */

export const ACCENTS: Record<string, string> = {
  acute: '\u0301',
  grave: '\u0300',
  circ: '\u0302',
  tilde: '\u0303',
  uml: '\u0308',
  ring: '\u030a',
  cedil: '\u0327',
  caron: '\u030c',
  macr: '\u0304',
  breve: '\u0306',
};

// prettier-ignore
const SIGNS = new Map(Object.entries({
  iexcl: '¡', iquest: '¿', ordf: 'ª', ordm: 'º', deg: '°', laquo: '«', raquo: '»', ldquo: '“', rdquo: '”', lsquo: '‘',
  rsquo: '’', ndash: '–', mdash: '—', hellip: '…', copy: '©', reg: '®', middot: '·', szlig: 'ß', oslash: 'ø', Oslash: 'Ø',
  aelig: 'æ', AElig: 'Æ', oelig: 'œ', OElig: 'Œ', lstrok: 'ł', Lstrok: 'Ł',
}));

/** `ntilde`, `iquest`. */
export function namedCharacter(name: string): string | undefined {
  const accent = name.slice(1);
  return Object.hasOwn(ACCENTS, accent) ? `${name.charAt(0)}${ACCENTS[accent]}`.normalize() : SIGNS.get(name);
}

const MARKUP: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;' };

/** All but those that would become markup. */
export function decodeEntities(html: string): string {
  return html.replace(/&(?:#(x[\da-f]{1,4}|\d{1,5})|(\w+));/gi, (entity, code?: string, name = '') => {
    const character = code ? String.fromCharCode(Number(`0${code}`)) : namedCharacter(name);
    return character ? (MARKUP[character] ?? character) : entity;
  });
}
