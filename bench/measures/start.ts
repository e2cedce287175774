// The popup from navigation to its focused box, and a first answer from a background worker that was stopped.
import { serviceWorkerOf } from '../../tests/browser/launch';
import { type Measure, percentile, repeat } from '../measure';

export default (async (context) => {
  const address = new URL('popup.html', (await serviceWorkerOf(context)).url()).href;
  const page = await context.newPage();
  await page.addInitScript(() =>
    addEventListener('focusin', () => (document.body.dataset.ready ??= String(performance.now()))),
  );
  const opening = await repeat(11, async () => {
    await page.goto(address);
    return Number(await page.locator('body[data-ready]').getAttribute('data-ready'));
  });
  const session = await context.newCDPSession(page);
  await session.send('ServiceWorker.enable');
  const waking = await repeat(11, async () => {
    await session.send('ServiceWorker.stopAllWorkers');
    await page.waitForTimeout(300);
    return page.evaluate(async () => {
      const start = performance.now();
      const { res } = await chrome.runtime.sendMessage({
        id: 1,
        type: 'lookUp',
        data: { text: 'Cimak' },
        timestamp: Date.now(),
      });
      if (res.outcome.mark !== 'C525') throw new Error('The answer is wrong.');
      return performance.now() - start;
    });
  });
  return [
    { name: 'Popup usable (median)', value: percentile(opening, 50), unit: 'ms', target: 100 },
    {
      name: 'First answer from a stopped worker (median)',
      value: percentile(waking, 50),
      unit: 'ms',
      target: 100,
    },
  ];
}) satisfies Measure;
