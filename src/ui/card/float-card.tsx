import { createRef, type VNode } from 'preact';
import type { Language } from '../../locales/language';
import lookUpCss from '../lookup/lookup.css?inline';
import { mountInShadow } from '../shadow';
import { LanguageContext } from '../text';
import cardCss from './card.css?inline';
import { placeNear, selectionBox } from './position';

/** Each showing is a fresh injection, so an earlier card hears of it through the page. */
const OPENING = 'malaga-card-opening';
const MIN_WINDOW_SIDE = 320;

function hasRoom(): boolean {
  const isWebPage = document.contentType.includes('html') || document.contentType === 'text/plain';
  const canFloat = 'showPopover' in HTMLElement.prototype;
  return isWebPage && canFloat && Math.min(innerWidth, innerHeight) >= MIN_WINDOW_SIDE;
}

interface Options {
  name: string;
  language: Language;
  css?: string;
  anchor?: DOMRect;
}

/** Shows a card by the anchor, or else the selection. False when this frame cannot hold it (a PDF, a small frame). */
export function floatCard(
  { name, language, css = '', anchor: given }: Options,
  content: (close: () => void) => VNode,
): boolean {
  if (!hasRoom()) return false;
  const anchor = given ?? selectionBox();
  document.dispatchEvent(new Event(OPENING));

  const focusedBefore = document.activeElement;
  const selected = getSelection()?.anchorNode;
  const beside = (selected instanceof Element ? selected : selected?.parentElement) ?? document.body;
  const card = createRef<HTMLDivElement>();
  const listening = new AbortController();

  const { host, unmount } = mountInShadow(
    { tagName: 'malaga-card', css: lookUpCss + cardCss + css, beside },
    <LanguageContext.Provider value={language}>
      <div
        ref={card}
        class="card"
        popover="manual"
        role="dialog"
        aria-label={name}
        lang={language}
        tabIndex={-1}
      >
        {content(close)}
      </div>
    </LanguageContext.Provider>,
  );

  function close(): void {
    const hadFocus = document.activeElement === host;
    listening.abort();
    unmount();
    if (hadFocus && focusedBefore instanceof HTMLElement) focusedBefore.focus({ preventScroll: true });
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // The page's own dialog, under the card, must stay open.
    event.preventDefault();
    event.stopImmediatePropagation();
    close();
  }

  const options = { capture: true, signal: listening.signal };
  document.addEventListener(OPENING, close, options);
  window.addEventListener('keydown', closeOnEscape, options);
  window.addEventListener('pointerdown', (event) => event.target !== host && close(), options);

  // A modal dialog keeps focus and clicks from everything outside it.
  (beside.closest('dialog, [role="dialog"], [aria-modal="true"]') ?? document.documentElement).append(host);
  if (!card.current) return false;
  card.current.showPopover();
  placeNear(card.current, anchor);
  card.current.focus({ preventScroll: true });
  return true;
}
