import { defineContentScript } from 'wxt/utils/define-content-script';
import { findItemEditor } from '../src/catalogues/koha/item-editor';
import { currentLanguage } from '../src/extension/language';
import { attachPanel } from '../src/ui/panel/attach';

export default defineContentScript({
  matches: ['*://*/cgi-bin/koha/*', '*://*/*/cgi-bin/koha/*'],
  runAt: 'document_end',
  async main() {
    const form = findItemEditor();
    if (form) attachPanel(form, await currentLanguage());
  },
});
