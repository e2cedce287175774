import browser from 'webextension-polyfill';
import { suggestClasses } from '../api/classify';
import { suggestionTexts } from '../fill/suggest-class';
import { otherTabNotice } from '../locales/fill-notices';
import { forgetFill, rememberFill, unsavedRivals } from './last-fill';
import { learnFromSample, learntOf } from './learnt-store';
import { decideWithList } from './list-check';
import { onMessage, sendMessage } from './messages';
import { loadSchedule } from './schedule';
import { currentSettings, damageNotice, rememberOwnNumber } from './settings-store';
import { rememberViewed, withViewed } from './viewed';

export function registerFillService(): void {
  onMessage('decideFill', async ({ data, sender }) => {
    const [loaded, form, sampled] = await Promise.all([
      currentSettings(),
      withViewed(data.form),
      learntOf(data.form.origin ?? ''),
    ]);
    const step = await decideWithList({ ...data, form, learnt: sampled?.learnt }, loaded.settings);
    if (step.next === 'fill' && step.decided.follows && (!sampled || sampled.isOld))
      step.decided.sample = sampled ? 'old' : 'missing';
    if (step.next === 'ask') {
      const texts = suggestionTexts(data, step.question, loaded.settings);
      if (texts.length > 0)
        step.question.suggestions = suggestClasses(await loadSchedule(), texts, { language: data.language });
    }
    if (step.next === 'fill' && !data.form.explains) {
      const { answer, notices } = step.decided;
      const rivalFor = await unsavedRivals(sender.tab?.id, step.decided);
      for (const placement of [answer, ...answer.alternatives]) {
        const rival = rivalFor(placement);
        if (rival)
          notices.unshift({
            text: otherTabNotice(placement.mark, rival.title ?? rival.author ?? '', data.language),
            onlyFor: placement.callNumber,
          });
      }
    }
    const damage = damageNotice(loaded, data.language);
    if (damage && step.next === 'fill') step.decided.notices.unshift({ text: damage });
    return step;
  });
  onMessage('sampled', ({ data }) => learnFromSample(data.origin, data.items));
  onMessage('viewed', ({ data }) => rememberViewed(data));
  onMessage('rememberOwnNumber', ({ data }) => rememberOwnNumber(data.class, data.ownNumber));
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
