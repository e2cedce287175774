/** The ways in which systems hold a call number: in one field, in two, or in the subfields of one. */
import type { Scheme } from '../call-number/class-number';
import type { Placement } from '../notation/types';
import type { TextField } from './dom';
import { readSubfields, type SubfieldSyntax, withSubfield } from './subfield-text';

export type WriteProblem = 'read-only' | 'too-long' | 'not-kept' | 'no-field';

/** One value that can be written. */
export interface Cell {
  get(): string;
  refuses(value: string): WriteProblem | undefined;
  set(value: string): void | Promise<void>;
}

export interface Slot {
  read(): string;
  /** The class, where a mark stands apart from it and so shows where it ends. */
  knownClass?(): string | undefined;
  /** The MARC field that was last written, where there is a choice of them. */
  writtenTag?(): string | undefined;
  write(placement: Placement, scheme: Scheme): Promise<WriteProblem | undefined>;
  /** Returns a function that puts back what is there now. */
  remember(): () => Promise<WriteProblem | undefined>;
}

interface Manner {
  /** The longest value that the system stores whole. */
  longest?: number;
  /** Koha's call number builder rewrites the field on blur, so there it is never focused. */
  unfocused?: boolean;
  /** Alma makes a row editable only once it is clicked. */
  clicked?: boolean;
}

export function fieldCell(field: TextField, { longest = Infinity, unfocused, clicked }: Manner = {}): Cell {
  return {
    get: () => field.value,
    refuses(value) {
      if (field.readOnly || field.matches(':disabled')) return 'read-only';
      return value.length > Math.min(longest, field.maxLength > 0 ? field.maxLength : longest)
        ? 'too-long'
        : undefined;
    },
    async set(value) {
      const focused = document.activeElement?.shadowRoot?.activeElement ?? document.activeElement;
      if (clicked) field.click();
      if (!unfocused) field.focus();
      // From a content script's own world this is the browser's setter, which React does not intercept.
      field.value = value;
      field.dispatchEvent(new Event('input', { bubbles: true }));
      field.dispatchEvent(new KeyboardEvent('keyup', { bubbles: true }));
      field.dispatchEvent(new Event('change', { bubbles: true }));
      if (unfocused) return;
      field.blur();
      (focused as HTMLElement | null)?.focus({ preventScroll: true });
      // A framework that did not take the value puts the old one back on its next render.
      await new Promise((resolve) => setTimeout(resolve));
    },
  };
}

/** Writes every cell or none, and reads them back. */
async function writeCells(
  cells: Cell[],
  values: string[],
  isUndo = false,
): Promise<WriteProblem | undefined> {
  const changes = cells
    .map((cell, index) => ({ cell, value: values[index] ?? '' }))
    .filter(({ cell, value }) => cell.get() !== value);
  const problem = changes
    .map(({ cell, value }) => cell.refuses(value))
    .find((found) => found && !(isUndo && found === 'too-long'));
  if (problem) return problem;
  for (const { cell, value } of changes) await cell.set(value);
  return changes.every(({ cell, value }) => cell.get().trim() === value.trim()) ? undefined : 'not-kept';
}

function slotOver(cells: Cell[], read: () => string, compose: (placement: Placement) => string[]): Slot {
  return {
    read,
    write: (placement) => writeCells(cells, compose(placement)),
    remember() {
      const values = cells.map((cell) => cell.get());
      return () => writeCells(cells, values, true);
    },
  };
}

export function wholeSlot(cell: Cell): Slot {
  return slotOver([cell], cell.get, ({ callNumber }) => [callNumber]);
}

/** A class that is already there keeps its own spelling, Dewey's segmentation marks included. */
function keptClass(there: string, { classPart }: Placement): string {
  const plain = (text: string): string => text.replace(/[^\p{L}\d]/gu, '').toUpperCase();
  return plain(there) === plain(classPart) ? there : classPart;
}

function inTwoParts(
  cells: Cell[],
  parts: () => string[],
  compose: (classPart: string, itemPart: string) => string[],
): Slot {
  return {
    ...slotOver(
      cells,
      () => parts().join(' ').trim(),
      (placement) => compose(keptClass(parts()[0] ?? '', placement), placement.itemPart),
    ),
    knownClass: () => (parts()[1]?.trim() ? parts()[0] : undefined),
  };
}

export function splitSlot(classCell: Cell, markCell: Cell): Slot {
  return inTwoParts(
    [classCell, markCell],
    () => [classCell.get(), markCell.get()],
    (...parts) => parts,
  );
}

/** `codes` names the class's subfield and the mark's. Every other subfield stays as it is. */
export function subfieldSlot(
  cell: Cell,
  syntax: SubfieldSyntax,
  [classCode, markCode]: [string, string],
): Slot {
  const value = (code: string): string =>
    readSubfields(cell.get(), syntax).find(([found]) => found === code)?.[1] ?? '';
  return inTwoParts(
    [cell],
    () => [value(classCode), value(markCode)],
    (classPart, itemPart) => [
      withSubfield(
        withSubfield(cell.get(), syntax, classCode, classPart),
        syntax,
        markCode,
        itemPart,
        classCode,
      ),
    ],
  );
}
