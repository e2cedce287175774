import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { findingNames } from '../../../locales/findings';
import { reviewTexts } from '../../../locales/ui/review';
import { useText } from '../../text';
import type { Desk } from '../desk';
import type { ReviewSummary } from '../jobs/audit';
import type { CaseCard } from '../jobs/case-card';
import { CaseView } from './case';
import type { Reviewing } from './use-review';

interface Props {
  kind: ReviewSummary['kinds'][number];
  /** The others open folded. */
  matters: boolean;
  review: Reviewing;
  desk: Desk;
}

const [FEW, MORE] = [5, 20];

/** The cases of one kind. It always shows the next few that are undecided. */
export function Kind({ kind: { code, cases, pending }, matters, review, desk }: Props): VNode {
  const [text, names] = [useText(reviewTexts), useText(findingNames)];
  const [isOpen, setOpen] = useState(matters && pending > 0);
  const [wanted, setWanted] = useState(FEW);
  const [cards, setCards] = useState<CaseCard[]>([]);
  const count = wanted + (pending > 0 ? cases - pending : 0);
  useEffect(() => {
    if (isOpen) desk.run(async () => setCards(await desk.client.call('cases', code, count)));
  }, [isOpen, count, review.summary]);

  return (
    <details
      class="card-section kind"
      open={isOpen}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>
        <h2>{names[code]}</h2> <span class="muted">{text.progress(pending, cases)}</span>
      </summary>
      {isOpen && (
        <div class="stack">
          <div class="row">
            <button type="button" disabled={pending === 0} onClick={() => review.decide(code, 'accepted')}>
              {text.acceptAll}
            </button>
            <button type="button" disabled={pending === 0} onClick={() => review.decide(code, 'dismissed')}>
              {text.dismissAll}
            </button>
          </div>
          <div>
            {cards.map((card) => (
              <CaseView
                key={card.id}
                card={card}
                isShared={code === 'clash' || code === 'edition'}
                review={review}
              />
            ))}
          </div>
          {cases > count && (
            <div>
              <button type="button" onClick={() => setWanted(wanted + MORE)}>
                {text.more(cases - count)}
              </button>
            </div>
          )}
        </div>
      )}
    </details>
  );
}
