import { sendMessage } from '../extension/messages';
import type { Decided, Typed } from '../fill/types';
import type { Language } from '../locales/language';
import type { Placement } from '../notation/types';
import type { CatalogueForm } from './adapter';
import { Consultation, type Outcome } from './consultation';
import { writeField, type WriteProblem } from './write-field';

export interface FillState extends Outcome {
  phase: 'idle' | 'working' | 'asking' | 'checked' | 'unchecked' | 'failed';
  /** The answer, or the alternative that the cataloguer chose. */
  chosen?: Placement;
  problem?: WriteProblem | 'field-changed' | 'extension-gone';
  canUndo?: boolean;
  undone?: boolean;
}

/** One field's fills: consult, write, say what happened, undo. */
export class FillRoutine {
  state: FillState = { phase: 'idle' };
  onChange?: (state: FillState) => void;

  private readonly consultation: Consultation;
  private typed: Typed = {};
  /** The field before the first fill, and after the latest. */
  private change?: { before: string; after: string };
  private latestRun = 0;

  constructor(
    private readonly form: CatalogueForm,
    language: Language,
  ) {
    this.consultation = new Consultation(form, language);
  }

  /** Reads ahead, because the shelf can take seconds. Failures wait for the click. */
  prepare(): void {
    if (!this.isUntouched()) this.consultation.consult(this.form.facts(), this.typed).catch(() => undefined);
  }

  /** The cataloguer typed in the field, so the last answer no longer describes it. */
  noticeEdit(): void {
    if (!this.change || this.isUntouched()) return;
    this.change = undefined;
    this.typed = { ...this.typed, class: undefined, ownNumber: undefined };
    if (this.state.phase !== 'working') this.show({ phase: 'idle' });
  }

  async fill(typed: Typed = {}): Promise<void> {
    this.noticeEdit();
    this.typed = { ...this.typed, ...(typed.class && { ownNumber: undefined }), ...typed };
    const asked = this.state.question?.known.class ?? this.state.decided?.reading.class;
    if (asked && typed.ownNumber !== undefined)
      sendMessage('rememberOwnNumber', { class: asked, ownNumber: typed.ownNumber }).catch(() => undefined);
    const run = ++this.latestRun;
    // A second click works from the field as it first was, and so arrives at the same place.
    const facts = { ...this.form.facts(), field: this.change?.before ?? this.form.field.value };
    const { chosen, decided } = this.state;
    const alternative = chosen?.callNumber === decided?.answer.callNumber ? undefined : chosen;
    this.show({ ...this.state, phase: 'working', problem: undefined, undone: false });
    try {
      for (let pass = 1, stale = true; stale; pass++) {
        const expected = this.form.field.value;
        const outcome = await this.consultation.consult(facts, this.typed);
        if (run !== this.latestRun) return;
        if (this.form.field.value !== expected)
          return this.show({ phase: 'failed', problem: 'field-changed' });
        // An early read fills the field at once, and a fresh one then confirms or corrects it.
        stale = outcome.stale = pass === 1 && Boolean(outcome.stale);
        if (stale) this.consultation.forgetShelves();
        if (outcome.decided) this.apply(outcome, outcome.decided, alternative);
        else this.show({ ...outcome, phase: 'asking', canUndo: this.state.canUndo });
      }
    } catch {
      this.show({ phase: 'failed', problem: 'extension-gone', canUndo: this.state.canUndo });
    }
  }

  choose(placement: Placement): void {
    if (!this.state.decided) return;
    this.latestRun++;
    this.apply({ ...this.state, stale: false }, this.state.decided, placement);
  }

  undo(): void {
    this.latestRun++;
    const problem = this.change && writeField(this.form.field, this.change.before, Infinity);
    this.change = undefined;
    this.typed = { ...this.typed, class: undefined, ownNumber: undefined };
    this.show(problem ? { phase: 'failed', problem } : { phase: 'idle', undone: true });
    sendMessage('filled', undefined).catch(() => undefined);
  }

  private apply(outcome: Outcome, decided: Decided, wanted: Placement | undefined): void {
    const { answer, author, title, alreadyThere } = decided;
    const { field, longest } = this.form;
    const chosen = answer.alternatives.find(({ callNumber }) => callNumber === wanted?.callNumber) ?? answer;
    const before = this.change?.before ?? field.value;
    const after = chosen === answer && alreadyThere ? before : chosen.callNumber;
    const problem = field.value === after ? undefined : writeField(field, after, longest);
    this.change = { before, after: field.value };
    const settled = answer.shelfChecked ? 'checked' : 'unchecked';
    const phase = outcome.stale ? 'working' : problem ? 'failed' : settled;
    this.show({ ...outcome, phase, chosen, problem, canUndo: field.value !== before });
    sendMessage('filled', { answer, author, title, chosen }).catch(() => undefined);
  }

  private isUntouched(): boolean {
    return this.change?.after === this.form.field.value;
  }

  private show(state: FillState): void {
    this.state = state;
    this.onChange?.(state);
  }
}
