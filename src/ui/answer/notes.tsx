import type { VNode } from 'preact';
import { answerTexts } from '../../locales/ui/answer';
import type { ExplainedAnswer } from '../../notation/types';
import { useText } from '../text';
import { Section } from './section';

export function Steps({ answer }: { answer: ExplainedAnswer }): VNode {
  const text = useText(answerTexts);
  return (
    <Section title={text.steps}>
      <ol class="steps">
        {answer.steps.map((step) => (
          <li>
            <span class="rule">{step.rule}</span> <span>{step.text}</span>
          </li>
        ))}
      </ol>
    </Section>
  );
}

export function Warnings({ answer }: { answer: ExplainedAnswer }): VNode | null {
  const text = useText(answerTexts);
  if (answer.warnings.length === 0) return null;
  return (
    <ul
      class={answer.warnings.every(({ quiet }) => quiet) ? 'warnings notice remark' : 'warnings notice'}
      aria-label={text.warnings}
    >
      {answer.warnings.map((warning) => (
        <li>{warning.text}</li>
      ))}
    </ul>
  );
}
