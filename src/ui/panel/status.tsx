import type { VNode } from 'preact';
import type { FillState } from '../../systems/fill-routine';
import type { Failure } from '../../systems/request';
import { answerTexts } from '../../locales/ui/answer';
import { failureTexts, panelTexts, problemTexts } from '../../locales/ui/panel';
import { workTexts } from '../../locales/ui/work';
import { useText } from '../text';

/** The one line that says what happened. */
export function Status({ state }: { state: FillState }): VNode {
  const [text, failures, problems] = [useText(panelTexts), useText(failureTexts), useText(problemTexts)];
  const { askOwnNumber } = useText(workTexts);
  const { phase, decided, chosen, question, problem, recordFailure, shelfFailure } = state;
  const cause = ({ cause: code, status }: Failure): string =>
    failures[code] + (code === 'server' ? ` (${status})` : '');
  const outcome =
    decided &&
    chosen &&
    (chosen === decided.answer ? decided.answer.summary.text : text.alternative(chosen.mark));
  const { compared } = useText(answerTexts);
  const saysCount = chosen === decided?.answer && decided?.answer.summary.code === 'free';
  const count = phase === 'checked' && !saysCount && `${compared(decided?.answer.compared)}.`;
  const where = state.writtenTag && text.writtenIn(state.writtenTag);

  const sentences = (): unknown[] => {
    if (problem) return [problems[problem](chosen?.callNumber ?? '')];
    if (phase === 'working') return state.stale ? [outcome, text.confirming] : [text.working];
    if (question) {
      const request =
        question.ask === 'ownNumber'
          ? askOwnNumber(question.known.class ?? '')
          : question.ask === 'class'
            ? text.askClass
            : text.askEntry;
      return [recordFailure && text.recordUnread(cause(recordFailure)), question.reason ?? request];
    }
    if (phase === 'unchecked')
      return [text.unchecked, shelfFailure && text.shelfUnread(cause(shelfFailure)), outcome, where];
    return [
      outcome,
      count,
      where,
      state.neighbourFailure && text.neighbourUnread(cause(state.neighbourFailure)),
      state.undone && text.undone,
    ];
  };
  return (
    <span role="status" class={`status ${phase}`}>
      {sentences().filter(Boolean).join(' ')}
    </span>
  );
}
