import browser from 'webextension-polyfill';
import { decideFill } from '../fill/decide';
import { forgetFill, rememberFill } from './last-fill';
import { onMessage, sendMessage } from './messages';

export function registerFillService(): void {
  onMessage('decideFill', ({ data }) => decideFill(data));
  onMessage('filled', async ({ data, sender }) => {
    const tabId = sender.tab?.id;
    if (tabId !== undefined) await (data ? rememberFill(tabId, data) : forgetFill(tabId));
  });
  browser.commands.onCommand.addListener((command, tab) => {
    // A page with no cataloguing form has nobody listening.
    if (command === 'fill' && tab?.id !== undefined)
      sendMessage('fill', undefined, tab.id).catch(() => undefined);
  });
}
