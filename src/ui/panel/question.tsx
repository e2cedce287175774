import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { FillRoutine, FillState } from '../../systems/fill-routine';
import type { Question } from '../../api/fill';
import type { Typed } from '../../fill/types';
import { panelTexts } from '../../locales/ui/panel';
import { workTexts } from '../../locales/ui/work';
import { useText } from '../text';
import { OwnNumberButtons } from '../work-choice';
import { Action } from './action';
import { ClassOffers } from './class-offers';

interface Props {
  question: Question;
  onAnswer: (typed: Typed) => void;
}

const FIELDS = { class: ['class'], entry: ['author', 'title'], about: ['about'], ownNumber: [] } as const;

/** Not a `form`, so that Enter can never submit the catalogue's. */
function QuestionFields({ question, onAnswer }: Props): VNode {
  const text = { ...useText(panelTexts), about: useText(workTexts).about };
  const names = FIELDS[question.ask];
  const [values, setValues] = useState<Typed>(
    Object.fromEntries(names.map((name) => [name, question.known[name] ?? ''])),
  );
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => box.current?.querySelector<HTMLElement>('input, button')?.focus(), []);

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
      {question.ask === 'ownNumber' ? (
        <OwnNumberButtons onAnswer={(ownNumber) => onAnswer({ ownNumber })} />
      ) : (
        <button type="button" onClick={answer}>
          {text.calculate}
        </button>
      )}
      {question.ask === 'about' && (
        <Action quiet label={text.asWork} run={() => onAnswer({ kind: 'work' })} />
      )}
    </div>
  );
}

export function Prompt({
  routine,
  state: { question },
}: {
  routine: FillRoutine;
  state: FillState;
}): VNode | null {
  return question ? (
    <>
      <QuestionFields key={question.ask} question={question} onAnswer={(typed) => void routine.fill(typed)} />
      {question.ask === 'class' && <ClassOffers routine={routine} question={question} />}
    </>
  ) : null;
}
