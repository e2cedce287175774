/** What has been decided in the audit. It outlasts the list, so that a newer export finds it. */
import { CHOICES, type Decision, type Decisions, type Patch, patched } from '../collection/review/decisions';
import { stored } from './stored';

const KEY = 'review';

const areText = (...fields: unknown[]): boolean => fields.every((field) => typeof field === 'string');

function isDecision(found: unknown): found is Decision {
  const { choice, marking, offers = [] } = Object(found) as Decision;
  const isWhole =
    choice === 'accepted'
      ? areText(marking?.mark, marking?.language ?? '', marking?.edition ?? '')
      : !marking;
  return (
    CHOICES.includes(choice) &&
    isWhole &&
    Array.isArray(offers) &&
    offers.every((offer) => areText(offer?.origin, offer?.itemId, offer?.from, offer?.to))
  );
}

export const reviewDecisions = stored<Decisions>({
  key: KEY,
  version: 1,
  parse: (found) =>
    Object.fromEntries(Object.entries(Object(found) as object).filter(([, one]) => isDecision(one))),
});

/** Under a lock, since the workspace may be open twice. */
export async function saveDecisions(patch: Patch): Promise<void> {
  if (Object.keys(patch).length === 0) return;
  await navigator.locks.request(KEY, async () =>
    reviewDecisions.write(patched(await reviewDecisions.read(), patch)),
  );
}
