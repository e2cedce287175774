/** In the editor of an item whose change was accepted in the audit, the button gives that call number. */
import { placeKey } from '../call-number/call-number';
import { hintsOf, readCallNumber } from '../call-number/read';
import { markKey } from '../call-number/symbol';
import type { Decisions, Offer } from '../collection/review/decisions';
import type { FormFacts } from '../fill/types';
import { auditTexts } from '../locales/findings';
import { placementOf } from '../notation/layout';
import type { FillInput, FillStep } from './fill';

/** Nothing once the item has been given some other call number. */
export function offerFor(
  decisions: Decisions,
  { origin, itemId, field, explains }: FormFacts,
): Offer | undefined {
  const isStillDue = ({ from, to }: Offer): boolean =>
    [from, to].some((text) => markKey(text) === markKey(field));
  return Object.values(explains ? {} : decisions)
    .flatMap(({ offers = [] }) => offers)
    .find((offer) => offer.origin === origin && offer.itemId === itemId && isStillDue(offer));
}

/** The list may be older than the catalogue, so the accepted call number is checked against the live shelf too. */
export function withAccepted(
  step: FillStep,
  { to }: Offer,
  { form, shelf, typed, language }: FillInput,
): FillStep {
  if (Object.values(typed).some((value) => value !== undefined)) return step;
  if (step.next === 'shelf' && !step.query.isFurther) {
    const markStarts = [...new Set([...step.query.markStarts, readCallNumber(to).mark.slice(0, 2)])];
    return { ...step, query: { ...step.query, markStarts: markStarts.filter(Boolean) } };
  }
  if (step.next !== 'fill') return step;

  const { decided } = step;
  const classes = [decided.reading.class];
  const accepted = readCallNumber(to, { ...hintsOf(decided), classes });
  const holder = shelf?.items?.find(
    (item) =>
      item.recordId !== form.recordId &&
      placeKey(readCallNumber(item.callNumber, { ...hintsOf(item), classes })) === placeKey(accepted),
  );
  const notices = holder ? [{ text: auditTexts.acceptedIsShared[language](to, holder.title ?? '') }] : [];
  const said = { code: 'kept', values: { mark: accepted.mark }, text: auditTexts.accepted[language] };
  const answer = {
    ...decided.answer,
    ...placementOf(accepted),
    summary: said,
    steps: [{ ...said, rule: 'L3' }],
    warnings: [],
    alternatives: [],
    excerpts: [],
    neighbours: { before: [], after: [] },
  };
  return { ...step, decided: { ...decided, answer, notices, alreadyThere: form.field === to } };
}
