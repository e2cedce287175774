/** Figures spelled out in Spanish, folded, for filing (rule H4). */

const list = (words: string): string[] => words.split(' ');
const SMALL = list(
  'cero uno dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciseis diecisiete ' +
    'dieciocho diecinueve veinte veintiuno veintidos veintitres veinticuatro veinticinco veintiseis veintisiete ' +
    'veintiocho veintinueve',
);
const TENS = list('- - - treinta cuarenta cincuenta sesenta setenta ochenta noventa');
const HUNDREDS = list(
  '- ciento doscientos trescientos cuatrocientos quinientos seiscientos setecientos ochocientos novecientos',
);
const ORDINAL_UNITS = list('- primer segund tercer cuart quint sext septim octav noven');
const ORDINAL_TENS = list(
  '- decim vigesim trigesim cuadragesim quincuagesim sexagesim septuagesim octogesim nonagesim',
);

/** The ending of an ordinal written in figures: 1er, 2.º, 3ra, 4th. */
export const ORDINAL_ENDING = '(?:\\.?(?:°|[oa]|era?|ero|[rdtmvn][oa])|st|nd|rd|th|e|eme)(?![\\p{L}\\p{N}])';
const FIGURE = new RegExp(`(\\d{1,3}(?:[., ]\\d{3})+(?!\\d)|\\d+)(${ORDINAL_ENDING})?`, 'gu');

/** An ordinal written out, in Spanish or English. */
export const ORDINAL_WORD = new RegExp(
  `^(?:(?:(?:un|duo)?decim|${ORDINAL_TENS.slice(1).join('|')})[oa]?)?` +
    `(?:primer|tercer|(?:${ORDINAL_UNITS.slice(1).join('|')}|ctav|setim)[oa])?$|` +
    '^(?:first|second|third|(?:four|fif|six|seven|eigh|nin|ten|eleven|twelf|\\w+teen|\\w+tie)th)$',
);

function cardinal(number: number): string {
  const rest = (unit: number, joint = ' '): string => (number % unit ? joint + cardinal(number % unit) : '');
  const times = (unit: number): number => Math.floor(number / unit);
  if (number < 30) return SMALL[number] ?? '';
  if (number < 100) return `${TENS[times(10)]}${rest(10, ' y ')}`;
  if (number < 1e3) return number === 100 ? 'cien' : `${HUNDREDS[times(100)]}${rest(100)}`;
  if (number < 1e6) return `${times(1e3) === 1 ? '' : `${cardinal(times(1e3))} `}mil${rest(1e3)}`;
  return `${times(1e6) === 1 ? 'un millon' : `${cardinal(times(1e6))} millones`}${rest(1e6)}`;
}

function ordinal(number: number, ending: string): string {
  const vowel = ending.endsWith('a') ? 'a' : 'o';
  const tens = number >= 10 ? `${ORDINAL_TENS[Math.floor(number / 10)]}${vowel} ` : '';
  return tens + (number % 10 ? `${ORDINAL_UNITS[number % 10]}${ending.endsWith('r') ? '' : vowel}` : '');
}

export function spellFigures(folded: string): string {
  if (!/\d/.test(folded)) return folded;
  return folded.replace(FIGURE, (_match, figure: string, ending: string | undefined) => {
    const digits = figure.replace(/\D/g, '');
    const number = Number(digits);
    if (digits.length > 12 || /^00/.test(digits))
      return ` ${[...digits].map((digit) => SMALL[Number(digit)]).join(' ')} `;
    return ` ${ending && number > 0 && number < 100 ? ordinal(number, ending) : cardinal(number)} `;
  });
}
