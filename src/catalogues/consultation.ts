import { sendMessage } from '../extension/messages';
import type { Decided, FillInput, FormFacts, Question, ShelfQuery, Typed } from '../fill/types';
import type { Language } from '../locales/language';
import type { MarcRecord } from '../records/marc';
import type { CatalogueForm } from './adapter';
import { type Failure, failureOf } from './request';

export interface Outcome {
  decided?: Decided;
  question?: Question;
  recordFailure?: Failure;
  shelfFailure?: Failure;
  /** The shelf was read long enough ago for a colleague to have added to it. */
  stale?: boolean;
}

type Reading = Awaited<ReturnType<CatalogueForm['readShelf']>>;

const FRESH_MS = 3000;
const RECORDS_AT_ONCE = 4;

/** Fetches what the background asks for, and keeps it, so that work begun before the click is not repeated. */
export class Consultation {
  private readonly records = new Map<string, Promise<MarcRecord>>();
  private readonly shelves = new Map<string, Promise<{ reading: Reading; at: number }>>();

  constructor(
    private readonly form: CatalogueForm,
    private readonly language: Language,
  ) {}

  forgetShelves(): void {
    this.shelves.clear();
  }

  async consult(facts: FormFacts, typed: Typed): Promise<Outcome> {
    const outcome: Outcome = {};
    const input: FillInput = { form: facts, typed, language: this.language };
    try {
      if (facts.recordId) input.record = await this.record(facts.recordId);
    } catch (error) {
      outcome.recordFailure = failureOf(error);
    }
    for (;;) {
      const step = await sendMessage('decideFill', input);
      if (step.next === 'ask') return { ...outcome, question: step.question };
      if (step.next === 'fill') return { ...outcome, decided: step.decided };
      if (step.next === 'records') input.shelfRecords = await this.readRecords(step.recordIds);
      else {
        const { reading, at } = await this.shelf(step.query);
        input.shelf = { ...reading, query: step.query };
        outcome.shelfFailure = reading.failure;
        outcome.stale ||= performance.now() - at > FRESH_MS;
      }
    }
  }

  private record(id: string): Promise<MarcRecord> {
    const known = this.records.get(id);
    if (known) return known;
    const reading = this.form.readRecord(id);
    this.records.set(id, reading);
    reading.catch(() => this.records.delete(id));
    return reading;
  }

  /** A record that cannot be read stays another author's, which is safe. */
  private async readRecords(ids: string[]): Promise<Record<string, MarcRecord>> {
    const records: Record<string, MarcRecord> = {};
    const waiting = [...ids];
    const work = async (): Promise<void> => {
      for (let id = waiting.shift(); id !== undefined; id = waiting.shift())
        records[id] = await this.record(id);
    };
    await Promise.allSettled(Array.from({ length: RECORDS_AT_ONCE }, work));
    return records;
  }

  private shelf(query: ShelfQuery): Promise<{ reading: Reading; at: number }> {
    const key = JSON.stringify(query);
    const reading =
      this.shelves.get(key) ??
      this.form.readShelf(query).then((read) => {
        if (read.failure) this.shelves.delete(key);
        return { reading: read, at: performance.now() };
      });
    this.shelves.set(key, reading);
    return reading;
  }
}
