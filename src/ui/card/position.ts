const MARGIN = 8;

const clamp = (value: number, max: number): number => Math.max(MARGIN, Math.min(value, max));

/** Where the selected text is. A text field hides its selection, so the field stands for it. */
export function selectionBox(): DOMRect | undefined {
  const focused = document.activeElement;
  if (focused?.matches('input, textarea, iframe')) return focused.getBoundingClientRect();
  const selection = getSelection();
  return selection?.rangeCount ? selection.getRangeAt(0).getBoundingClientRect() : undefined;
}

/** Below the selection, else above it, else beside it; always inside the window. */
export function placeNear(card: HTMLElement, anchor = new DOMRect()): void {
  const maxLeft = document.documentElement.clientWidth - card.offsetWidth - MARGIN;
  const maxTop = innerHeight - card.offsetHeight - MARGIN;
  const below = anchor.bottom + MARGIN;
  const above = anchor.top - MARGIN - card.offsetHeight;
  const clearTop = [below, above].find((top) => top >= MARGIN && top <= maxTop);
  const top = clearTop ?? clamp(anchor.top, maxTop);

  card.style.left = `${clamp(clearTop === undefined ? anchor.right + MARGIN : anchor.left, maxLeft)}px`;
  card.style.top = `${top}px`;
  card.style.maxHeight = `calc(100vh - ${top + MARGIN}px)`;
}
