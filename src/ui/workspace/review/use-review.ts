import { useEffect, useState } from 'preact/hooks';
import type { FindingCode } from '../../../collection/audit/fault';
import type { Choice, Patch } from '../../../collection/review/decisions';
import { unqueueLabels } from '../../../extension/label-queue';
import { reviewDecisions, saveDecisions } from '../../../extension/review-store';
import { useLanguage } from '../../text';
import type { Desk } from '../desk';
import type { Decided, ReviewSummary } from '../jobs/audit';

export interface Reviewing {
  /** A new one after every decision. */
  summary?: ReviewSummary;
  /** Of one case or of a whole kind. With no choice, the decision is taken back. */
  decide(target: number | FindingCode, choice?: Choice): void;
  /** `onProblem` hears why the mark cannot be used, or nothing if it was accepted. */
  acceptEdited(id: number, typed: string, onProblem: (problem?: string) => void): void;
  undoLast?: () => void;
}

/** The worker judges and the page stores, since a worker cannot reach the extension's storage. */
export function useReview({ client, run, settings }: Desk): Reviewing {
  const language = useLanguage();
  const [summary, setSummary] = useState<ReviewSummary>();
  const [undoings, setUndoings] = useState<Patch[]>([]);
  useEffect(
    () =>
      run(async () => {
        const audited = await client.call('audit', await reviewDecisions.read());
        await saveDecisions(audited.patch);
        setUndoings([]);
        setSummary(audited.summary);
      }),
    [settings, language],
  );

  async function keep({ patch, staleLabels, summary: next }: Decided): Promise<void> {
    await saveDecisions(patch);
    if (staleLabels.length > 0) await unqueueLabels(staleLabels);
    setSummary(next);
  }
  async function keepUndoably(decided: Decided): Promise<void> {
    if (Object.keys(decided.patch).length > 0) setUndoings((known) => [...known, decided.undoing]);
    await keep(decided);
  }
  const last = undoings.at(-1);
  return {
    summary,
    decide: (target, choice) => run(async () => keepUndoably(await client.call('decide', target, choice))),
    acceptEdited: (id, typed, onProblem) =>
      run(async () => {
        const outcome = await client.call('acceptEdited', id, typed);
        if ('problem' in outcome) return onProblem(outcome.problem);
        await keepUndoably(outcome);
        onProblem();
      }),
    undoLast:
      last &&
      (() => {
        setUndoings((known) => known.filter((one) => one !== last));
        run(async () => keep(await client.call('applyDecisions', last)));
      }),
  };
}
