import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Choice } from '../../../collection/review/decisions';
import { reviewTexts } from '../../../locales/ui/review';
import { Alert } from '../../page';
import { useText } from '../../text';
import type { CaseCard, Spine } from '../jobs/case-card';
import type { Reviewing } from './use-review';

function Shelf({ title, spines }: { title: string; spines: Spine[] }): VNode {
  return (
    <div>
      <p class="eyebrow">{title}</p>
      <ul class="spines">
        {spines.map(({ callNumber, author, title: bookTitle, role }) => (
          <li class={role} aria-current={role === 'moved' || undefined}>
            <span class="notation">{callNumber}</span>
            <span class={role ? undefined : 'clip'}>{[bookTitle, author].filter(Boolean).join(' · ')}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}

interface EditorProps {
  card: CaseCard;
  review: Reviewing;
  onClose(isAccepted: boolean): void;
}

function MarkEditor({ card, review, onClose }: EditorProps): VNode {
  const text = useText(reviewTexts);
  const [problem, setProblem] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  function submit(event: Event): void {
    event.preventDefault();
    review.acceptEdited(card.id, input.current?.value ?? '', (found) =>
      found ? setProblem(found) : onClose(true),
    );
  }
  return (
    <form class="stack" onSubmit={submit} onKeyDown={({ key }) => key === 'Escape' && onClose(false)}>
      <div class="row">
        <label class="row">
          {text.newMark}
          <input ref={input} type="text" class="notation" defaultValue={card.marking} spellcheck={false} />
        </label>
        <button type="submit" class="primary">
          {text.accept}
        </button>
        <button type="button" onClick={() => onClose(false)}>
          {text.cancel}
        </button>
      </div>
      <Alert message={problem} />
    </form>
  );
}

/** The next or the previous case in sight, of any kind. */
function caseBeside(own: HTMLElement | null, step: 1 | -1, selector = '.finding'): HTMLElement | undefined {
  const all = [...document.querySelectorAll<HTMLElement>('.finding')];
  const onward = step > 0 ? all : all.reverse();
  return onward.slice(onward.findIndex((one) => one === own) + 1).find((one) => one.matches(selector));
}

interface Props {
  card: CaseCard;
  /** The finding is that two rows share a call number, so they may be one book. */
  isShared: boolean;
  review: Reviewing;
}

export function CaseView({ card, isShared, review }: Props): VNode {
  const text = useText(reviewTexts);
  const [isEditing, setEditing] = useState(false);
  const own = useRef<HTMLElement>(null);
  const { id, choice, from, to } = card;

  const moveOn = (): void => (caseBeside(own.current, 1, ':not(.decided)') ?? own.current)?.focus();
  function decide(chosen: Choice): void {
    review.decide(id, chosen);
    moveOn();
  }
  function takeBack(): void {
    review.decide(id);
    own.current?.focus();
  }
  function closeEditor(isAccepted: boolean): void {
    setEditing(false);
    if (isAccepted) moveOn();
    else own.current?.focus();
  }
  const actions = [
    { key: 'A', name: text.accept, isOffered: to !== undefined, act: () => decide('accepted') },
    { key: 'E', name: text.edit, isOffered: true, act: () => setEditing(true) },
    { key: 'M', name: text.sameBook, isOffered: isShared, act: () => decide('same-book') },
    { key: 'D', name: text.dismiss, isOffered: true, act: () => decide('dismissed') },
  ].filter(({ isOffered }) => isOffered && !choice);

  function onKeyDown(event: KeyboardEvent): void {
    if (isEditing || event.ctrlKey || event.metaKey || event.altKey) return;
    const step = ({ ArrowDown: 1, ArrowUp: -1 } as const)[event.key];
    // A key that is held down must not decide a run of cases unseen.
    const action = event.repeat ? undefined : actions.find(({ key }) => key === event.key.toUpperCase());
    if (step || action) event.preventDefault();
    if (step) caseBeside(own.current, step)?.focus();
    action?.act();
  }

  const warnings = card.warnings.map((warning) => <p class="warned">{warning}</p>);
  return (
    <article
      ref={own}
      class={choice ? 'finding decided' : 'finding'}
      aria-label={`${from} ${card.title ?? ''}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {choice ? (
        <>
          <div class="outcome">
            <b class={choice === 'accepted' ? 'done' : 'muted'}>{text[choice]}</b>
            <span class="notation">{choice === 'accepted' ? `${from} → ${to}` : from}</span>
            <span class="clip muted">{card.title}</span>
            <button type="button" class="quiet" onClick={takeBack}>
              {text.undo}
            </button>
          </div>
          {choice === 'accepted' && warnings}
        </>
      ) : (
        <>
          <p>{card.reason}</p>
          <div class="halves">
            <Shelf title={text.now} spines={card.now} />
            {card.then ? (
              <Shelf title={text.then} spines={card.then} />
            ) : (
              <p class="muted">{text.noProposal}</p>
            )}
          </div>
          {warnings}
          {isEditing ? (
            <MarkEditor card={card} review={review} onClose={closeEditor} />
          ) : (
            <div class="row">
              {actions.map(({ key, name, act }) => (
                <button
                  type="button"
                  class={key === 'A' ? 'primary' : undefined}
                  aria-keyshortcuts={key}
                  onClick={act}
                >
                  {name}
                </button>
              ))}
              <span class="muted clip">{text.where(card.copies, card.rows, card.sheet)}</span>
            </div>
          )}
        </>
      )}
    </article>
  );
}
