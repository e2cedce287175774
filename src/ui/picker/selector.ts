import { finder } from '@medv/finder';

const looksGenerated = (name: string): boolean =>
  /\d{3}|^:|[a-f\d]{8}|^(?:mat|ng|gwt|ember|react|mui)-/i.test(name);

/** A field's name outlasts a redesign, so it comes before its place in the page. */
export function selectorFor(element: Element): string {
  const name = element.getAttribute('name');
  const byName = name && `${element.localName}[name="${CSS.escape(name)}"]`;
  if (byName && document.querySelectorAll(byName).length === 1 && !/\d{5}/.test(name)) return byName;
  return finder(element, {
    idName: (id) => !looksGenerated(id),
    className: (className) =>
      !looksGenerated(className) && !/focus|hover|active|dirty|touched|valid/.test(className),
  });
}
