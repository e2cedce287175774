// How soon the button follows its form, and what watching a busy page costs it.
import { ALMA, systemPage } from '../../tests/browser/site-fixtures';
import { percentile, repeat, type Measure } from '../measure';

const FORMS = 30;
const BUSY_MS = 6000;
const TABLE = `<table id="busy">${'<tr><td><b>Título</b></td><td><a>Autor</a></td></tr>'.repeat(1000)}</table>`;

// Strings, since the page cannot run the helpers that the TypeScript loader adds to functions.
const TIME_BUTTON = `new Promise((resolve) => {
  document.querySelector('.marcEditor')?.remove();
  setTimeout(() => {
    const start = performance.now();
    openRecord([['852', '0 ', '$$b CEN']]);
    new MutationObserver(() => document.querySelector('.marcEditor malaga-control') && resolve(performance.now() - start))
      .observe(document.body, { childList: true, subtree: true });
  }, 100 + Math.random() * 50);
})`;
const KEEP_BUSY = `(function churn() {
  const rows = document.querySelector('#busy tbody');
  for (let row = 0; row < 20; row++) rows.append(rows.firstChild.cloneNode(true)), rows.firstChild.remove();
  requestAnimationFrame(churn);
})()`;

export default (async (context) => {
  const page = await context.newPage();
  await context.route(`${ALMA}/**`, (route) =>
    route.fulfill({ contentType: 'text/html; charset=utf-8', body: systemPage('alma-editor') + TABLE }),
  );
  await page.goto(`${ALMA}/rep/yards.jsp`);
  const delays = await repeat(FORMS, () => page.evaluate<number>(TIME_BUTTON));

  await page.evaluate(KEEP_BUSY);
  const session = await context.newCDPSession(page);
  await session.send('Profiler.enable');
  await session.send('Profiler.start');
  await page.waitForTimeout(BUSY_MS);
  const { nodes, samples = [] } = (await session.send('Profiler.stop')).profile;
  const ours = new Set(
    nodes.filter(({ callFrame }) => callFrame.url.startsWith('chrome-extension:')).map(({ id }) => id),
  );
  for (const id of ours)
    for (const child of nodes.find((node) => node.id === id)?.children ?? []) ours.add(child);
  if (ours.size === 0) throw new Error('The profile has no sample of the extension at all.');

  return [
    { name: `Form to button (p95 of ${FORMS})`, value: percentile(delays, 95), unit: 'ms', target: 50 },
    {
      name: 'Watching a busy page of 5,000 elements, share of its time',
      value: (100 * samples.filter((id) => ours.has(id)).length) / samples.length,
      unit: '%',
      target: 1,
    },
  ];
}) satisfies Measure;
