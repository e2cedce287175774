/** The descriptor form in someone else's page: by a selection, a text field, or AtoM's access points. */
import { watchForms } from '../../systems/watch';
import type { DescriptorType } from '../../descriptors/types';
import { descriptorTexts } from '../../locales/descriptors';
import { type Language, translate } from '../../locales/language';
import { floatCard } from '../card/float-card';
import choicesCss from '../choices.css?inline';
import { mountInShadow } from '../shadow';
import { DescriptorForm } from './descriptor-form';

type TextField = HTMLInputElement | HTMLTextAreaElement;

/** A name may be a person's, a family's or a body's, so its type is guessed. */
const ACCESS_POINTS: Record<string, DescriptorType | undefined> = {
  nameAccessPoints: undefined,
  creators: undefined,
  subjectAccessPoints: 'subject',
  genreAccessPoints: 'subject',
  placeAccessPoints: 'place',
};

function open(
  language: Language,
  start: { text: string; type?: DescriptorType },
  field?: TextField,
  range?: [number, number],
): boolean {
  const text = translate(descriptorTexts, language);
  // The field keeps the focus afterwards, because AtoM clears it on blur.
  const put = (descriptor: string): void => {
    if (!field) return;
    field.focus();
    field.setRangeText(descriptor, ...(range ?? [0, field.value.length]), 'end');
    for (const event of [
      new InputEvent('input', { bubbles: true }),
      new KeyboardEvent('keyup', { bubbles: true }),
      new Event('change', { bubbles: true }),
    ])
      field.dispatchEvent(event);
  };
  return floatCard(
    { name: text.descriptors, language, css: choicesCss, anchor: field?.getBoundingClientRect() },
    (close) => (
      <>
        <div class="card-head">
          <h2 class="eyebrow">{text.descriptors}</h2>
          <button type="button" class="quiet" onClick={close}>
            {text.close}
          </button>
        </div>
        <DescriptorForm
          start={start}
          onUse={field && !field.readOnly ? (descriptor) => (close(), put(descriptor)) : undefined}
        />
      </>
    ),
  );
}

/** False when this frame cannot hold the card. */
export function showDescriptorCard(selection: string, language: Language): boolean {
  const field = document.activeElement;
  const isText =
    field instanceof HTMLTextAreaElement ||
    (field instanceof HTMLInputElement && ['text', 'search'].includes(field.type));
  if (!isText) return open(language, { text: selection });
  const [from, to] = [field.selectionStart ?? 0, field.selectionEnd ?? 0];
  const isAccessPoint = Object.hasOwn(ACCESS_POINTS, field.id);
  const range: [number, number] | undefined = from < to && !isAccessPoint ? [from, to] : undefined;
  const type = isAccessPoint ? ACCESS_POINTS[field.id] : undefined;
  return open(language, { text: field.value.slice(...(range ?? [0])), type }, field, range);
}

export function watchAccessPoints(language: Language): void {
  const served = new WeakSet<Element>();
  const scan = (): boolean => {
    for (const [id, type] of Object.entries(ACCESS_POINTS)) {
      const field = document.querySelector<HTMLInputElement>(`#editForm input#${id}.form-autocomplete`);
      if (!field || served.has(field)) continue;
      served.add(field);
      let typed = '';
      field.addEventListener('input', () => (typed = field.value));
      const { host } = mountInShadow(
        { tagName: 'malaga-descriptor', css: '', beside: field },
        <button
          type="button"
          class="quiet"
          onClick={(event) => event.isTrusted && open(language, { text: field.value || typed, type }, field)}
        >
          {descriptorTexts.formulate[language]}
        </button>,
      );
      (field.closest('.yui-ac') ?? field).after(host);
    }
    return false;
  };
  scan();
  if (document.querySelector('form#editForm')) watchForms(scan);
}
