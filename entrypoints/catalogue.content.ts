import { defineContentScript } from 'wxt/utils/define-content-script';
import { servePage } from '../src/ui/panel/serve-page';

// Every page of Koha and Alma loads this, so it leaves the other systems to site.ts.
export default defineContentScript({
  matches: ['*://*/cgi-bin/koha/*', '*://*/*/cgi-bin/koha/*', '*://*.alma.exlibrisgroup.com/*'],
  allFrames: true,
  runAt: 'document_end',
  main: () => servePage([]),
});
