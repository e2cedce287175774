import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Surname } from '../../fill/surname-symbol';
import { lookUpTexts } from '../../locales/ui/lookup';
import type { ExplainedAnswer, Placement } from '../../notation/types';
import { reasonFor, Remember } from '../answer/remember';
import { TextField } from '../fields';
import { useText } from '../text';

interface Props {
  surname: Surname;
  answer: ExplainedAnswer;
  chosen?: Placement;
}

/** The symbol that the library gives this surname, typed or chosen among the alternatives, and the offer to keep it. */
export function Correction({ surname, answer, chosen }: Props): VNode {
  const text = useText(lookUpTexts);
  const [typed, setTyped] = useState('');
  const reason = reasonFor(answer, chosen);
  const change = typed ? { used: typed } : reason && { used: chosen?.callNumber, reason };
  return (
    <div class="correction">
      <details>
        <summary>{text.correct}</summary>
        <TextField
          label={text.ownSymbol(surname.written)}
          hint={text.ownSymbolHint(surname.symbol)}
          value={typed}
          onChange={(value, event) => event.isTrusted && setTyped(value)}
        />
      </details>
      <Remember surname={surname} {...change} />
    </div>
  );
}
