import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Question, Typed } from '../../fill/types';
import { panelTexts } from '../../locales/ui/panel';
import { useText } from '../text';

interface Props {
  question: Question;
  onAnswer: (typed: Typed) => void;
}

/** Not a `form`, so that Enter can never submit the catalogue's. */
export function QuestionFields({ question, onAnswer }: Props): VNode {
  const text = useText(panelTexts);
  const names: (keyof Typed)[] = question.ask === 'class' ? ['class'] : ['author', 'title'];
  const [values, setValues] = useState<Typed>(
    Object.fromEntries(names.map((name) => [name, question.known[name] ?? ''])),
  );
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => box.current?.querySelector('input')?.focus(), []);

  const answer = (event: Event): void => {
    event.preventDefault();
    if (event.isTrusted) onAnswer(values);
  };
  return (
    <div class="question" ref={box}>
      {names.map((name) => (
        <label>
          <span class="eyebrow">{text[name]}</span>
          <input
            type="text"
            value={values[name]}
            onInput={({ currentTarget }) => setValues({ ...values, [name]: currentTarget.value })}
            onKeyDown={(event) => event.key === 'Enter' && answer(event)}
          />
        </label>
      ))}
      <button type="button" onClick={answer}>
        {text.calculate}
      </button>
    </div>
  );
}
