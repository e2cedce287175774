import { createRef } from 'preact';
import type { CardContent } from '../../extension/messages';
import { cardTexts } from '../../locales/ui/card';
import lookUpCss from '../lookup/lookup.css?inline';
import { mountInShadow } from '../shadow';
import { LanguageContext } from '../text';
import { Card } from './card';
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

/** Shows the card by the selection. False when this frame cannot hold it (a PDF, a small frame). */
export function showCard(content: CardContent): boolean {
  if (!hasRoom()) return false;
  const anchor = selectionBox();
  document.dispatchEvent(new Event(OPENING));

  const focusedBefore = document.activeElement;
  const selected = getSelection()?.anchorNode;
  const beside = (selected instanceof Element ? selected : selected?.parentElement) ?? document.body;
  const card = createRef<HTMLDivElement>();
  const listening = new AbortController();

  const { host, unmount } = mountInShadow(
    { tagName: 'malaga-card', css: lookUpCss + cardCss, beside },
    <LanguageContext.Provider value={content.language}>
      <div
        ref={card}
        class="card"
        popover="manual"
        role="dialog"
        aria-label={cardTexts.name[content.language]}
        lang={content.language}
        tabIndex={-1}
      >
        <Card content={content} onClose={close} />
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
