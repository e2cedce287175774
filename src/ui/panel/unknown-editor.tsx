import type { Language } from '../../locales/language';
import { almaTexts } from '../../locales/ui/alma';
import { showsUnknownEditor } from '../../systems/alma/editors';
import { pickedForm } from '../../systems/any-form/picked';
import type { PageSettings } from '../../systems/page-settings';
import { mountInShadow, type ShadowMount } from '../shadow';

const CSS = '.notice { position: fixed; z-index: 2147483647; inset: auto 12px 12px auto; max-width: 380px; }';

let note: ShadowMount | undefined;
let isDismissed = false;

function removeNote(): void {
  note?.unmount();
  note = undefined;
}

function dismiss(): void {
  isDismissed = true;
  removeNote();
}

/** Says so while an editor of Alma is on screen in which neither our selectors nor the user's find anything. */
export function noteUnknownEditor(settings: PageSettings, language: Language): void {
  if (isDismissed || !showsUnknownEditor() || pickedForm.find(settings).length > 0) return removeNote();
  note ??= mountInShadow(
    { tagName: 'malaga-note', css: CSS, beside: document.body },
    <p class="notice" role="status" lang={language}>
      {almaTexts.unknownEditor[language]}{' '}
      <button type="button" onClick={dismiss}>
        {almaTexts.dismiss[language]}
      </button>
    </p>,
  );
  if (!note.host.isConnected) document.body.append(note.host);
}
