import { defineContentScript } from 'wxt/utils/define-content-script';
import { kohaAdapters } from '../src/systems/koha/adapters';
import { servePage } from '../src/ui/panel/serve-page';

// Every page of Koha loads this, so it carries no other system.
export default defineContentScript({
  matches: ['*://*/cgi-bin/koha/*', '*://*/*/cgi-bin/koha/*'],
  allFrames: true,
  runAt: 'document_end',
  main: () => servePage(kohaAdapters),
});
