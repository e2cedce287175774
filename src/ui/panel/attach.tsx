import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { SystemForm } from '../../systems/adapter';
import { FillRoutine } from '../../systems/fill-routine';
import type { Language } from '../../locales/language';
import { panelTexts } from '../../locales/ui/panel';
import { mountInShadow, type ShadowMount } from '../shadow';
import { LanguageContext } from '../text';
import { Explanation } from './explanation';
import { Panel } from './panel';
import css from './panel.css?inline';

export interface Control extends ShadowMount {
  form: SystemForm;
  routine: FillRoutine;
  place(): void;
}

const TYPING_PAUSE_MS = 600;

/** Puts the Málaga control beside a form's field. */
export function attachControl(form: SystemForm, language: Language): Control {
  const { anchor } = form;
  const routine = new FillRoutine(form, language);
  const View = form.explains ? Explanation : Panel;

  let warning: ShadowMount | undefined;
  /** The page shows that place only when it is about to be used. */
  function warnOfManyCopies(isDue: boolean): void {
    warning?.unmount();
    if (!isDue || !form.manyCopies) return;
    const content = (
      <p class="notice" lang={language}>
        {panelTexts.manyCopies[language]}
      </p>
    );
    warning = mountInShadow({ tagName: 'malaga-note', css: '', beside: form.manyCopies }, content);
    form.manyCopies.append(warning.host);
  }

  function Root(): VNode {
    const [state, setState] = useState(routine.state);
    useLayoutEffect(() => {
      routine.onChange = (next) => {
        host.dataset.state = next.phase;
        if (!form.explains) alignWithField(host, anchor);
        warnOfManyCopies(Boolean(next.decided?.numbersCopies));
        setState(next);
      };
    }, []);
    return (
      <LanguageContext.Provider value={language}>
        <View routine={routine} state={state} />
      </LanguageContext.Provider>
    );
  }

  const { host, unmount } = mountInShadow({ tagName: 'malaga-control', css, beside: anchor }, <Root />);
  host.dataset.state = 'idle';
  host.lang = language;
  // Inside a label, every click in the panel would be passed on to the field.
  const place = (): void => (form.place ? form.place(host) : (anchor.closest('label') ?? anchor).after(host));
  place();
  // The page's shortcuts and its Enter handling must not see what is typed in the panel.
  for (const type of ['keydown', 'keypress', 'keyup'])
    host.addEventListener(type, (event) => event.stopPropagation());

  let pause: ReturnType<typeof setTimeout> | undefined;
  const onInput = ({ isTrusted }: Event): void => {
    if (!isTrusted) return;
    routine.noticeEdit();
    clearTimeout(pause);
    pause = setTimeout(() => routine.prepare(), TYPING_PAUSE_MS);
  };
  anchor.addEventListener('input', onInput);
  // A form that is hidden, such as each of a serial's issues, may never be used.
  if (!form.explains && anchor.checkVisibility()) routine.prepare();

  return {
    form,
    routine,
    host,
    place,
    unmount() {
      clearTimeout(pause);
      anchor.removeEventListener('input', onInput);
      warning?.unmount();
      unmount();
    },
  };
}

function alignWithField(host: HTMLElement, field: Element): void {
  const line = host.parentElement;
  if (!line) return;
  if (getComputedStyle(line).display.endsWith('flex')) line.style.flexWrap = 'wrap';
  const indent = field.getBoundingClientRect().left - line.getBoundingClientRect().left;
  host.style.setProperty('--indent', `${Math.max(0, Math.min(indent, line.clientWidth - 420))}px`);
}
