import type { ComponentChildren, VNode } from 'preact';
import { answerTexts } from '../../locales/ui/answer';
import type { Book, ExplainedAnswer, Placement } from '../../notation/types';
import { useText } from '../text';
import { Alternatives } from './alternatives';
import { CopyButton } from './copy-button';
import { Steps, Warnings } from './notes';
import { Section } from './section';
import { Shelf, Support } from './shelf';
import { SpineLabel } from './spine-label';
import { TableRows } from './table-rows';

interface Props {
  answer: ExplainedAnswer;
  /** Names the new book on the shelf. */
  book?: Book;
  /** What is in use: the answer itself, or one of its alternatives. */
  chosen?: Placement;
  onChoose?: (placement: Placement) => void;
  onCopy?: () => void;
  /** Shown after the alternatives. */
  children?: ComponentChildren;
}

export function Reasoning({ answer, book, chosen = answer, onChoose, onCopy, children }: Props): VNode {
  const text = useText(answerTexts);
  const isProposed = chosen.callNumber === answer.callNumber;
  const alternative = answer.alternatives.find(({ callNumber }) => callNumber === chosen.callNumber);

  return (
    <div class="reasoning">
      <div class="result">
        <SpineLabel lines={chosen.lines} />
        <div class="result-text">
          <h2 class="eyebrow">{text.mark}</h2>
          <div class="result-line">
            <p class="result-mark notation">{chosen.mark}</p>
            <CopyButton value={chosen.callNumber} onCopy={onCopy} />
          </div>
          {chosen.callNumber !== chosen.mark && <p class="notation">{chosen.callNumber}</p>}
          {!isProposed && (
            <p>
              {text.alternativeTo(answer.mark)} {alternative?.reason.text}
            </p>
          )}
          <p class={answer.shelfChecked ? 'result-checked' : 'muted'}>
            {answer.shelfChecked ? text.compared(answer.compared) : text.unchecked}
          </p>
        </div>
      </div>
      <Warnings answer={answer} />
      <Alternatives answer={answer} chosen={chosen} onChoose={onChoose} />
      {children}
      <div class="working">
        {answer.excerpts.length > 0 && (
          <Section title={text.table}>
            {answer.excerpts.map((excerpt) => (
              <figure class="excerpt">
                <TableRows rows={excerpt.rows} chosen={excerpt.chosen} />
                <figcaption>{excerpt.table}</figcaption>
              </figure>
            ))}
          </Section>
        )}
        <Steps answer={answer} />
      </div>
      <Support answer={answer} />
      {isProposed && <Shelf answer={answer} book={book} />}
    </div>
  );
}
