import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Question } from '../../api/fill';
import type { ClassOffer } from '../../extension/class-offer';
import { classOfferTexts } from '../../locales/ui/class-offer';
import type { FillRoutine } from '../../systems/fill-routine';
import { Witnesses } from '../classify/witnesses';
import { useText } from '../text';

/** Her own classes, then the 1926 schedule's. They appear together, so that none moves under the pointer. */
export function ClassOffers({ routine, question }: { routine: FillRoutine; question: Question }): VNode {
  const text = useText(classOfferTexts);
  const {
    known: { author, title },
    suggestions = [],
  } = question;
  const [offer, setOffer] = useState<ClassOffer>();
  useEffect(() => {
    let isCurrent = true;
    setOffer(undefined);
    void routine
      .offerClasses({ author, title })
      .catch(() => ({ classes: [], isPartial: true }))
      .then((found) => isCurrent && setOffer(found));
    return () => void (isCurrent = false);
  }, [author, title]);
  if (!offer) return <p class="muted">{text.searching}</p>;

  const pick = (picked: string) => (event: Event) => event.isTrusted && void routine.fill({ class: picked });
  return (
    <>
      {offer.isPartial && <p class="muted">{text.partial}</p>}
      {offer.classes.length > 0 && (
        <div class="offers" role="group" aria-label={text.own}>
          <span class="eyebrow">{text.own}</span>
          {offer.classes.map((own) => (
            <button type="button" onClick={pick(own.class)}>
              <b>{own.class}</b>{' '}
              <span>
                <Witnesses books={own.books} />
              </span>
            </button>
          ))}
        </div>
      )}
      {suggestions.length > 0 && (
        <div class="offers" role="group" aria-label={text.schedule}>
          <span class="eyebrow">{text.schedule}</span>
          {suggestions.map(({ notation, caption, weak }) => (
            <button type="button" onClick={pick(notation)}>
              <b>{notation}</b>{' '}
              <span>
                {caption} {weak && <small>{text.weak}</small>}
              </span>
            </button>
          ))}
        </div>
      )}
    </>
  );
}
