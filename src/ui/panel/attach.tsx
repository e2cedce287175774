import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { CatalogueForm } from '../../catalogues/adapter';
import { FillRoutine } from '../../catalogues/fill-routine';
import { onMessage } from '../../extension/messages';
import type { Language } from '../../locales/language';
import { mountInShadow } from '../shadow';
import { LanguageContext } from '../text';
import { Panel } from './panel';
import css from './panel.css?inline';

const TYPING_PAUSE_MS = 600;

/** Puts the Málaga control beside a form's field. */
export function attachPanel(form: CatalogueForm, language: Language): void {
  const { field } = form;
  const routine = new FillRoutine(form, language);

  function Control(): VNode {
    const [state, setState] = useState(routine.state);
    useLayoutEffect(() => {
      routine.onChange = (next) => {
        host.dataset.state = next.phase;
        alignWithField(host, field);
        setState(next);
      };
    }, []);
    return (
      <LanguageContext.Provider value={language}>
        <Panel routine={routine} state={state} />
      </LanguageContext.Provider>
    );
  }

  const { host } = mountInShadow({ tagName: 'malaga-control', css, beside: field }, <Control />);
  host.dataset.state = 'idle';
  host.lang = language;
  form.place(host);
  // The page's shortcuts and its Enter handling must not see what is typed in the panel.
  for (const type of ['keydown', 'keypress', 'keyup'])
    host.addEventListener(type, (event) => event.stopPropagation());

  let pause: ReturnType<typeof setTimeout> | undefined;
  field.addEventListener('input', ({ isTrusted }) => {
    if (!isTrusted) return;
    routine.noticeEdit();
    clearTimeout(pause);
    pause = setTimeout(() => routine.prepare(), TYPING_PAUSE_MS);
  });
  // The browser's command can be remapped; the key itself covers a browser that gave it to another extension.
  onMessage('fill', () => void routine.fill());
  window.addEventListener(
    'keydown',
    (event) => {
      if (!event.isTrusted || event.code !== 'KeyM' || !event.altKey || !event.shiftKey || event.ctrlKey)
        return;
      event.preventDefault();
      void routine.fill();
    },
    { capture: true },
  );
  routine.prepare();
}

function alignWithField(host: HTMLElement, field: Element): void {
  const line = host.parentElement;
  if (!line) return;
  if (getComputedStyle(line).display.endsWith('flex')) line.style.flexWrap = 'wrap';
  const indent = field.getBoundingClientRect().left - line.getBoundingClientRect().left;
  host.style.setProperty('--indent', `${Math.max(0, Math.min(indent, line.clientWidth - 420))}px`);
}
