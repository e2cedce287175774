export type TextField = HTMLInputElement | HTMLTextAreaElement;

export const TEXT_FIELDS = 'textarea, input:is(:not([type]), [type=text])';

export function all<Found extends Element = HTMLElement>(
  selector: string,
  scope: ParentNode = document,
): Found[] {
  return [...scope.querySelectorAll<Found>(selector)];
}

export function fieldAt(selector: string, scope: ParentNode | null = document): TextField | undefined {
  return scope?.querySelector<TextField>(selector) ?? undefined;
}

/** A control's value or another element's text; undefined when there is no such element. */
export function textOf(element: Element | null | undefined): string | undefined {
  if (!element) return undefined;
  const text = element.matches('input, textarea, select')
    ? (element as TextField).value
    : element.textContent;
  return text.replace(/\s+/g, ' ').trim();
}

export function textAt(selector: string, scope: ParentNode | null = document): string | undefined {
  return textOf(scope?.querySelector(selector));
}
