/** What a fill has to say beyond the engine's answer: of the form's other fields, and of the system's habits. */
import { readCallNumber, readInClass } from '../call-number/read';
import { markKey, symbolParts } from '../call-number/symbol';
import type { Answer } from '../notation/types';
import type { ClassChoice } from './choose-class';
import { kohaOrderNotice } from './koha-order';
import { copyInItem } from './numbering';
import type { FormFacts, Notice, Verdict } from './types';

export function noticesOn(answer: Answer, form: FormFacts, { doubts }: ClassChoice): Notice[] {
  // Under the wrong scheme any order is wrong, and that has been said.
  const hasWrongScheme = doubts.some(({ code }) => code === 'scheme-missing');
  const sortedBy = form.sortedByKoha && !hasWrongScheme ? form.scheme : undefined;
  const notices = [
    ...doubts,
    newLabelNotice(answer, form),
    copyFieldNotice(answer, form),
    sortedBy && kohaOrderNotice(answer, sortedBy),
  ];
  return notices.filter((notice) => notice !== undefined);
}

/** A saved mark is on a spine already. */
function newLabelNotice(
  { callNumber, classPart }: Answer,
  { copies, itemId }: FormFacts,
): Notice | undefined {
  const saved = itemId && copies?.find((copy) => copy.itemId === itemId)?.callNumber;
  const hadMark = saved && readCallNumber(saved, { classes: [classPart] }).mark;
  if (!hadMark || markKey(saved) === markKey(callNumber)) return undefined;
  return { code: 'new-label', values: { saved }, onlyFor: callNumber };
}

/** Duplicating an item leaves its copy number in the new one's own field. */
function copyFieldNotice({ callNumber, classPart }: Answer, form: FormFacts): Notice | undefined {
  const [said, written] = [copyInItem(form.copy), readInClass(callNumber, classPart)?.copy];
  if (said === undefined || written === undefined || said === written) return undefined;
  return {
    code: 'copy-field-differs',
    values: { said: String(said), written: String(written) },
    onlyFor: callNumber,
  };
}

export function verdictOn(shown: string, { mark, excerpts: [excerpt] }: Answer): Verdict {
  const stem = excerpt?.rows[excerpt.chosen]?.mark ?? symbolParts(mark).letter;
  const values = { shown, stem, mark };
  if (markKey(shown) === markKey(mark)) return { code: 'same', values };
  return { code: markKey(shown).startsWith(markKey(stem)) ? 'extended' : 'other', values };
}
