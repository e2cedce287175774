import { defineContentScript } from 'wxt/utils/define-content-script';
import { serveEditor } from '../src/systems/koha/editor-bridge';

export default defineContentScript({
  matches: ['*://*/cgi-bin/koha/cataloguing/editor.pl*', '*://*/*/cgi-bin/koha/cataloguing/editor.pl*'],
  world: 'MAIN',
  runAt: 'document_start',
  main: serveEditor,
});
