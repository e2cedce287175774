import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { TableNews as News } from '../../api/following';
import { sendMessage } from '../../extension/messages';
import type { FillRoutine } from '../../systems/fill-routine';
import { Action } from './action';

interface Props {
  routine: FillRoutine;
  news?: News;
  /** With the reasoning it shows whether or not it is new. */
  open: boolean;
}

/** Which table the library's books show. It is told once, and stays for as long as that page does. */
export function TableNews({ routine, news, open }: Props): VNode | null {
  const [isTold, setTold] = useState(false);
  const [step, setStep] = useState<keyof News['progress']>();
  const [share, setShare] = useState(0);
  const { origin } = location;
  const { canReadRest } = routine.consultation;
  useLayoutEffect(() => {
    if (!news?.isNew || !news.kind) return;
    setTold(true);
    sendMessage('told', { origin, kind: news.kind }).catch(console.warn);
  }, [news]);
  if (!news || !(open || isTold || step)) return null;

  const fail = (): void => setStep('failed');
  function readRest(): void {
    setStep('reading');
    routine.consultation.readRest(setShare).then(() => setStep('readWhole'), fail);
  }
  return (
    <div class="table-news">
      <p aria-live="polite">{step ? news.progress[step] : news.verdict}</p>
      <Action quiet label={news.evidence} run={() => sendMessage('showEvidence', origin).catch(fail)} />
      <Action
        quiet
        label={news.keepPrinted}
        run={() => sendMessage('keepPrintedTable', origin).then(() => routine.fill(), fail)}
      />
      {step === 'reading' ? (
        <progress value={share} aria-label={news.readRest} />
      ) : (
        canReadRest && step !== 'readWhole' && <Action quiet label={news.readRest} run={readRest} />
      )}
    </div>
  );
}
