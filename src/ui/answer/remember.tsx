import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { SurnameOffer } from '../../api/following';
import { sendMessage } from '../../extension/messages';
import type { Change } from '../../fill/surname-symbol';
import type { ExplainedAnswer, Placement } from '../../notation/types';
import { useLanguage } from '../text';

export const reasonFor = ({ alternatives }: ExplainedAnswer, chosen?: Placement): string | undefined =>
  alternatives.find(({ callNumber }) => callNumber === chosen?.callNumber)?.reason.code;

/** Offers to keep the cataloguer's own symbol for a surname, where that is what she has changed. */
export function Remember({
  surname,
  used,
  reason,
  onDone,
}: Partial<Change> & { onDone?: () => void }): VNode {
  const language = useLanguage();
  const [{ offer, result }, setState] = useState<{ offer?: SurnameOffer; result?: string }>({});
  useLayoutEffect(() => {
    let isCurrent = true;
    setState({});
    if (surname && used)
      sendMessage('offerToRemember', { surname, used, reason, language }).then(
        (found) => isCurrent && setState({ offer: found }),
        console.warn,
      );
    return () => void (isCurrent = false);
  }, [surname?.key, used, reason]);

  const remember = (accepted: SurnameOffer): Promise<void> =>
    sendMessage('rememberSurname', accepted).then(
      () => (setState({ result: accepted.done }), onDone?.()),
      () => setState({ offer, result: accepted.failed }),
    );
  return (
    <p class="remember" aria-live="polite">
      {offer && (
        <button type="button" onClick={({ isTrusted }) => isTrusted && remember(offer)}>
          {offer.label}
        </button>
      )}
      {result}
    </p>
  );
}
