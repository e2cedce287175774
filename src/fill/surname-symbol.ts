/** When a cataloguer's own mark says that her library gives a surname another symbol than the table does. */
import { readCallNumber } from '../call-number/read';
import { markKey, symbolParts } from '../call-number/symbol';
import { readHeading } from '../notation/entry/heading';
import { castRoles } from '../notation/entry/subject';
import { withParticles } from '../notation/follow/particles';
import type { House } from '../notation/house';
import { Trace } from '../notation/trace';
import type { Answer, MarkRequest } from '../notation/types';
import { unlessRefused } from '../text/refusal';
import { fold } from '../text/spelling';

/** The surname that an answer was looked up by. */
export interface Surname {
  /** As `surnameMarks` has it. */
  key: string;
  written: string;
  /** What the table gives it, and what the answer did. */
  symbol: string;
  proposed: string;
  classPart: string;
}

export interface Change {
  surname: Surname;
  /** The call number, or the mark, that she used instead. */
  used: string;
  /** The code of the alternative's reason; absent where she typed it. */
  reason?: string;
}

// The others read the name otherwise, or make room on one shelf.
const OTHER_ROWS = ['by-printed-table', 'by-rival', 'neighbouring-row', 'by-variant', 'by-other-number', 'in-record']; // prettier-ignore
const FEWEST_FIGURES = 2;

export function surnameOf(
  request: MarkRequest,
  answer: Answer,
  { style, library, surnameMarks }: House,
): Surname | undefined {
  const { heading } = castRoles({ nameOrder: library?.nameOrder, ...request }, answer.profile);
  const read = heading && unlessRefused(() => readHeading(heading, style, new Trace()));
  if (!read?.isPerson || request.ownNumber) return undefined;
  const words = withParticles(read, style.particles).surnames[0] ?? [];
  const [key, [excerpt]] = [words.join(' '), answer.excerpts];
  const symbol = surnameMarks[key] ?? excerpt?.rows[excerpt.chosen]?.mark;
  if (!symbol) return undefined;
  const typed = heading?.author?.normalize().match(/\p{L}+/gu) ?? [];
  const written = words.map((word) => typed.find((one) => fold(one) === word) ?? word).join(' ');
  return { key, written, symbol, proposed: answer.mark, classPart: answer.classPart };
}

/** Nothing where only the class, an added digit, a letter for the title or the copy has changed. */
export function newSymbol({ surname, used, reason }: Change): string | undefined {
  if (reason && !OTHER_ROWS.includes(reason)) return undefined;
  const initial = surname.key.charAt(0);
  const mark = /^\p{L}{1,2}\d+$/u.test(used.trim())
    ? used.trim()
    : readCallNumber(used, { classes: [surname.classPart], initial }).mark;
  const length = symbolParts(surname.symbol).digits.length;
  const figuresOf = (text: string): string =>
    symbolParts(text).digits.slice(0, Math.max(length, FEWEST_FIGURES));
  const [{ letter }, figures] = [symbolParts(mark), figuresOf(mark)];
  const isSymbol =
    markKey(letter).startsWith(initial) &&
    /^[1-9]+$/.test(figures) &&
    figures.length >= Math.min(length, FEWEST_FIGURES);
  const isKnown = figures.startsWith(figuresOf(surname.symbol)) || figures === figuresOf(surname.proposed);
  return isSymbol && !isKnown ? letter.charAt(0).toUpperCase() + letter.slice(1) + figures : undefined;
}
