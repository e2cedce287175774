/** A number as its cell shows it. */
import { SSF } from '@e965/xlsx';
import { format, getFormatDateInfo, isDateFormat, isValidFormat } from 'numfmt';
import { memoised } from '../../text/collections';

const DAYS_FROM_1900_TO_1904 = 1462;
const WHOLE_DATE = 'dd/mm/yyyy';

export const builtInFormat = (id: number): string | undefined => SSF.get_table()[id];

// 869.56 is stored as 869.55999999999995.
const general = (value: number): string => String(Number(value.toPrecision(15)));

const formatter = memoised((pattern): ((value: number, is1904: boolean) => string) => {
  if (/^(?:general|@)$/i.test(pattern) || !isValidFormat(pattern)) return general;
  if (!isDateFormat(pattern)) return (value) => format(pattern, value, { throws: false, nbsp: false }).trim();
  // Excel's short date follows the computer's region. Any date that hides its century would lose the year.
  const { year, day } = getFormatDateInfo(pattern);
  const shown = (year || day) && !/yyy/i.test(pattern) ? WHOLE_DATE : pattern;
  return (value, is1904) =>
    format(shown, value + (is1904 ? DAYS_FROM_1900_TO_1904 : 0), {
      locale: 'es',
      throws: false,
      nbsp: false,
    });
});

export function shownNumber(value: number, pattern = 'General', is1904 = false): string {
  return formatter(pattern)(value, is1904);
}
