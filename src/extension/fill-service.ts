import browser from 'webextension-polyfill';
import { offerFor, withAccepted } from '../api/accepted';
import { suggestClasses } from '../api/classify';
import { similarQuery, suggestionTexts } from '../fill/suggest-class';
import { otherTabNotice } from '../locales/fill-notices';
import { queueFilledLabel, unqueueLabels } from './label-queue';
import { forgetFill, rememberFill, unsavedRivals } from './open-fills';
import { offerClasses } from './class-offer';
import { lastCatalogue, learntOf, toldOf } from './learnt-store';
import { decideWithList } from './list-check';
import { onMessage, sendMessage } from './messages';
import { reviewDecisions } from './review-store';
import { loadSchedule } from './schedule';
import { currentSettings, damageNotice, rememberOwnNumber } from './settings-store';
import { rememberViewed, withViewed } from './viewed';

/** For the popup and the context menu to follow. */
async function noteCatalogue(origin: string): Promise<void> {
  const isNew = origin !== (await lastCatalogue.read());
  if (isNew && (await learntOf(origin, (await currentSettings()).settings)))
    await lastCatalogue.write(origin);
}

export function registerFillService(): void {
  onMessage('decideFill', async ({ data, sender }) => {
    const { origin = '' } = data.form;
    const [loaded, form] = await Promise.all([currentSettings(), withViewed(data.form)]);
    const sampled = await learntOf(origin, loaded.settings);
    const ruled = await decideWithList({ ...data, form, sample: sampled?.sample }, loaded.settings);
    const offer = form.itemId ? offerFor(await reviewDecisions.read(), form) : undefined;
    const step = offer ? withAccepted(ruled, offer, data) : ruled;
    if (step.next === 'fill' && step.decided.follows && data.canSample) {
      const { decided } = step;
      if (!sampled || sampled.isOld) decided.sample = decided.news ? 'old' : 'missing';
      decided.begun = sampled?.begun;
      if (decided.news) decided.news.isNew = decided.news.kind !== (await toldOf(origin).read());
    }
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
  onMessage('label', ({ data }) =>
    data.callNumber.trim() ? queueFilledLabel(data) : unqueueLabels([data.id]),
  );
  onMessage('similarQuery', ({ data }) => similarQuery(data));
  onMessage('ownClasses', ({ data }) => offerClasses(data.sought, data.items));
  onMessage('viewed', ({ data }) => rememberViewed(data));
  onMessage('rememberOwnNumber', ({ data }) => rememberOwnNumber(data.class, data.ownNumber));
  onMessage('filled', async ({ data, sender }) => {
    const tabId = sender.tab?.id;
    if (data && sender.url) void noteCatalogue(new URL(sender.url).origin);
    if (tabId !== undefined) await (data ? rememberFill(tabId, data) : forgetFill(tabId));
  });
  browser.commands.onCommand.addListener((command, tab) => {
    // A page with no cataloguing form has nobody listening.
    if (command === 'fill' && tab?.id !== undefined)
      sendMessage('fill', undefined, tab.id).catch(() => undefined);
  });
}
