import { defineContentScript } from 'wxt/utils/define-content-script';
import { almaAdapters } from '../src/systems/alma/adapters';
import { noteUnknownEditor } from '../src/ui/panel/unknown-editor';
import { servePage } from '../src/ui/panel/serve-page';

export default defineContentScript({
  matches: ['*://*.alma.exlibrisgroup.com/*'],
  allFrames: true,
  runAt: 'document_end',
  main: () => servePage(almaAdapters, noteUnknownEditor),
});
