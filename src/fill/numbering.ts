/** Which volume and copy an item is, when the form may still hold what was true of the item before it. */
import { type CallNumber, inFigures, printElements } from '../call-number/call-number';
import { plainText } from '../call-number/plain-text';
import { markKey } from '../call-number/symbol';
import { readTail } from '../call-number/tail';
import type { Numbering } from '../call-number/write';
import { fold } from '../text/spelling';
import type { FormFacts } from './types';

/** A volume as a request takes it, and in figures, to be compared. */
interface Volume {
  text: string;
  figures: string;
}

const BARE_NUMERAL = /^(?:\d{1,4}|[IVXL][IVXLC]*)$/;
// Anything longer is a note, or a serial's whole enumeration and date.
const LONGEST_VOLUME = 16;

/** `saved` are the call numbers of the record's other items, and `initial` is the letter of this book's mark. */
export function numberingOf(
  form: FormFacts,
  field: CallNumber | undefined,
  saved: CallNumber[],
  initial: string,
): Numbering {
  const isAnotherBooks =
    field?.mark &&
    !form.itemId &&
    !fold(field.mark).startsWith(initial) &&
    !saved.some(({ mark }) => markKey(mark) === markKey(field.mark));
  const inField = isAnotherBooks ? undefined : field;

  // Duplicating an item fills in both places, so the one that says something new is the one that was retyped.
  const volumes = [volumeInItem(form.volume), volumeIn(inField)].filter((one) => one !== undefined);
  const volume = volumes.find(({ figures }) => !saved.some((one) => one.volume === figures)) ?? volumes[0];
  const taken = saved.filter((one) => one.volume === volume?.figures).map(({ copy = 1 }) => copy);
  const isDuplicate = saved.some((one) => one.volume === inField?.volume && one.copy === inField?.copy);
  const copies = [copyInItem(form.copy), isDuplicate ? undefined : inField?.copy];
  return { volume: volume?.text, copy: copies.find((copy) => copy !== undefined && !taken.includes(copy)) };
}

/** `2`, `ej. 2` or `c.2`. An accession number kept in that field is no copy's. */
export function copyInItem(text: string | undefined): number | undefined {
  const figures = /^\D{0,10}([1-9]\d{0,2}|0[1-9])$/.exec(text?.trim() ?? '')?.[1];
  return figures ? Number(figures) : undefined;
}

/** A plain volume loses its wording, to take the library's. */
function volumeInItem(written: string | undefined): Volume | undefined {
  const text = plainText(written ?? '').plain.trim();
  const [first, more] = readTail(text, 0, { unmarked: true });
  const numeral = BARE_NUMERAL.test(text) ? text : first?.kind === 'volume' && !more && first.value;
  if (numeral) return { text: inFigures(numeral), figures: inFigures(numeral) };
  return /\d/.test(text) && text.length <= LONGEST_VOLUME ? { text, figures: text } : undefined;
}

function volumeIn(field: CallNumber | undefined): Volume | undefined {
  if (!field?.volume) return undefined;
  return {
    text: printElements(field.elements.filter(({ kind }) => kind === 'volume')),
    figures: field.volume,
  };
}
