import type { Decided } from '../api/fill';
import type { Sought } from '../collection/own-classes';
import type { ClassOffer } from '../extension/class-offer';
import { sendMessage } from '../extension/messages';
import type { Fill } from '../extension/open-fills';
import type { Surname } from '../fill/surname-symbol';
import type { FormFacts, Typed } from '../fill/types';
import type { Language } from '../locales/language';
import type { Placement } from '../notation/types';
import type { SystemForm } from './adapter';
import { Consultation, type Outcome } from './consultation';
import { FillLabel } from './fill-label';
import { offerOwnClasses } from './own-classes';
import type { WriteProblem } from './slots';

export interface FillState extends Outcome {
  phase: 'idle' | 'working' | 'asking' | 'checked' | 'unchecked' | 'failed';
  /** The answer, or the alternative that the cataloguer chose. */
  chosen?: Placement;
  problem?: WriteProblem | 'field-changed' | 'extension-gone';
  /** The MARC field that holds the fill, where there was a choice of them. */
  writtenTag?: string;
  canUndo?: boolean;
  undone?: boolean;
  /** What she has typed over a fill, and the surname that it was for. */
  corrected?: { surname?: Surname; used: string };
}

/** The form before the first fill, and what it read after the latest. */
interface Change {
  before: Pick<FormFacts, 'field' | 'knownClass'>;
  restore: () => Promise<WriteProblem | undefined>;
  after: string;
}

const ignore = (): void => undefined;

/** One field's fills: consult, write, say what happened, undo. */
export class FillRoutine {
  state: FillState = { phase: 'idle' };
  onChange?: (state: FillState) => void;

  readonly consultation: Consultation;
  private readonly label: FillLabel;
  private typed: Typed = {};
  private change?: Change;
  private latestRun = 0;

  constructor(
    private readonly form: SystemForm,
    language: Language,
  ) {
    this.consultation = new Consultation(form, language);
    this.label = new FillLabel(form);
  }

  /** Reads ahead, because the shelf can take seconds. Failures wait for the click. */
  prepare(): void {
    if (this.form.readShelf && !this.isUntouched())
      this.consultation.consult(this.facts(), this.typed).catch(ignore);
  }

  /** The field changed under us, so the last answer no longer describes it. */
  noticeEdit(): void {
    const { phase, decided, corrected } = this.state;
    if (this.change ? this.isUntouched() : !corrected) return;
    if (this.change) this.forgetFill();
    const used = this.form.slot.read();
    // An emptied field may be for another book, unless the page names its record.
    const surname = used || this.form.facts().recordId ? (decided ?? corrected)?.surname : undefined;
    if (phase !== 'working') this.show({ phase: 'idle', corrected: { surname, used } });
  }

  async fill(typed: Typed = {}): Promise<void> {
    this.noticeEdit();
    this.keepTyped(typed);
    // A second click is how one asks whether the mark is still free.
    if (this.change && Object.keys(typed).length === 0) this.consultation.forgetShelves();
    const { chosen, decided } = this.state;
    const alternative = chosen?.callNumber === decided?.answer.callNumber ? undefined : chosen;
    const facts = this.facts();
    this.show({ ...this.state, phase: 'working', problem: undefined, undone: false, corrected: undefined });
    try {
      await this.fillUntilSure(facts, alternative);
    } catch {
      this.show({ phase: 'failed', problem: 'extension-gone', canUndo: this.state.canUndo });
    }
  }

  /** Far neighbours cost requests, so they are read only to be shown. */
  async findNeighbours(): Promise<void> {
    const { decided } = this.state;
    if (decided?.lacks !== 'neighbours') return;
    const facts = { ...this.facts(), isThorough: true };
    const answer = (await this.consultation.consult(facts, this.typed).catch(ignore))?.decided?.answer;
    if (this.state.decided !== decided || answer?.callNumber !== decided.answer.callNumber) return;
    // The ones already shown stay if a reading fails, since the others could not be vouched for.
    if (answer.shelfChecked) decided.answer.neighbours = answer.neighbours;
    this.show({ ...this.state });
  }

  offerClasses(sought: Sought): Promise<ClassOffer> {
    return offerOwnClasses(this.form, sought);
  }

  /** The page showed the wrong book, or none that can be trusted. */
  askForBook(): void {
    const { decided, canUndo } = this.state;
    this.show({
      phase: 'asking',
      canUndo,
      question: { ask: 'entry', known: { author: decided?.author, title: decided?.title } },
    });
  }

  async choose(placement: Placement): Promise<void> {
    if (!this.state.decided) return;
    this.latestRun++;
    await this.apply({ ...this.state, stale: false }, this.state.decided, placement);
  }

  async undo(): Promise<void> {
    this.latestRun++;
    const problem = await this.change?.restore();
    if (!problem) this.label.undone();
    this.forgetFill();
    this.show(problem ? { phase: 'failed', problem } : { phase: 'idle', undone: true });
    this.report(undefined);
  }

  /** Whether a class is an author's own is asked once, and holds for its later books too. */
  private keepTyped(typed: Typed): void {
    this.typed = { ...this.typed, ...(typed.class && { ownNumber: undefined }), ...typed };
    const { decided, question } = this.state;
    const asked = question?.known.class ?? decided?.reading.class;
    if (asked && typed.ownNumber !== undefined && !this.form.practice)
      sendMessage('rememberOwnNumber', { class: asked, ownNumber: typed.ownNumber }).catch(ignore);
  }

  /** Stops if a later click, choice or undo overtakes it. */
  private async fillUntilSure(facts: FormFacts, alternative: Placement | undefined): Promise<void> {
    const run = ++this.latestRun;
    for (let pass = 1, stale = true; stale; pass++) {
      const expected = this.form.slot.read();
      const outcome = await this.consultation.consultToFill(facts, this.typed);
      if (run !== this.latestRun) return;
      if (this.form.slot.read() !== expected) return this.show({ phase: 'failed', problem: 'field-changed' });
      // An early read fills the field at once, and a fresh one then confirms or corrects it.
      const isOld = pass === 1 && Boolean(outcome.stale);
      if (isOld) this.consultation.forgetShelves();
      // So too an empty class gets its mark at once, and its tick when it has proved to be no slip.
      const maySlip = outcome.decided?.lacks === 'slips';
      facts.isThorough ||= maySlip;
      stale = outcome.stale = isOld || maySlip;
      if (outcome.decided) await this.apply(outcome, outcome.decided, alternative);
      else this.show({ ...outcome, phase: 'asking', canUndo: this.state.canUndo });
    }
  }

  /** A second click works from the field as it first was, and so arrives at the same place. */
  private facts(): FormFacts {
    const { slot, explains } = this.form;
    const field = this.change?.before ?? { field: slot.read(), knownClass: slot.knownClass?.() };
    return { ...this.form.facts(), ...field, origin: location.origin, explains, isThorough: explains };
  }

  private async apply(outcome: Outcome, decided: Decided, wanted: Placement | undefined): Promise<void> {
    const { answer, author, title, alreadyThere } = decided;
    const { slot, explains } = this.form;
    const chosen = answer.alternatives.find(({ callNumber }) => callNumber === wanted?.callNumber) ?? answer;
    const settled = answer.shelfChecked ? 'checked' : 'unchecked';
    if (explains) return this.show({ ...outcome, phase: settled, chosen });

    const { before, restore } = this.change ?? {
      before: { field: slot.read(), knownClass: slot.knownClass?.() },
      restore: slot.remember(),
    };
    this.label.noticeReuse();
    const problem = await (chosen === answer && alreadyThere
      ? restore()
      : slot.write(chosen, decided.reading.scheme));
    this.change = { before, restore, after: slot.read() };
    if (!problem)
      this.label.filled(chosen === answer && alreadyThere ? slot.read() : chosen.callNumber, title);
    const phase = outcome.stale ? 'working' : problem ? 'failed' : settled;
    this.show({
      ...outcome,
      phase,
      chosen,
      problem,
      writtenTag: slot.writtenTag?.(),
      canUndo: slot.read() !== before.field,
    });
    this.report({ answer, author, title, chosen });
  }

  private report(fill: Fill | undefined): void {
    if (!this.form.practice) sendMessage('filled', fill).catch(ignore);
  }

  /** A form that names no record may be cleared for the next book, so nothing typed for this one is kept. */
  private forgetFill(): void {
    this.change = undefined;
    this.typed = this.form.facts().recordId ? { ...this.typed, class: undefined, ownNumber: undefined } : {};
  }

  private isUntouched(): boolean {
    return this.change?.after === this.form.slot.read();
  }

  private show(state: FillState): void {
    this.state = state;
    this.onChange?.(state);
  }
}
