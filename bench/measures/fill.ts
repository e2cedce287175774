// Click to filled field, on the practice catalogue, with the server's own time taken out.
import type { BrowserContext } from '@playwright/test';
import { keepPrintedTable } from '../../tests/browser/fixtures';
import { julioOnShelf, marta, shelfRequests } from '../../tests/browser/koha-books';
import { KohaEditor, signIn } from '../../tests/browser/koha-editor';
import { serviceWorkerOf } from '../../tests/browser/launch';
import { crowd } from '../../tests/practice/crowd';
import { startPractice, type Practice } from '../../tests/practice/server';
import { percentile, repeat, type Measure, type Row } from '../measure';
import { openAndLetItRead, timeFill, type FillTimes } from '../time-fill';

const clicks = 40;
const classSize = 1000;

/** The time from click to fill during which the server had no request in hand. */
function ownTime({ clicked, filled }: FillTimes, { requests }: Practice): number {
  let own = filled - clicked;
  let counted = clicked;
  for (const { receivedAt, answeredAt = filled } of requests) {
    const end = Math.min(answeredAt, filled);
    own -= Math.max(0, end - Math.max(receivedAt, counted));
    counted = Math.max(counted, end);
  }
  return own;
}

async function measureClass(context: BrowserContext, label: string, starts?: string[]): Promise<Row[]> {
  const practice = await startPractice();
  try {
    for (const book of [...crowd('330.1', classSize - 1, starts), julioOnShelf]) practice.library.add(book);
    const url = practice.origin + practice.koha.editorPath(practice.library.add(marta));
    await signIn(context, practice);
    await keepPrintedTable(await serviceWorkerOf(context));
    const page = await context.newPage();

    async function click(afterClick?: () => void): Promise<number> {
      const times = await timeFill(page, afterClick);
      await new KohaEditor(page).expectFilled('330.1 R747');
      return ownTime(times, practice);
    }

    const early = await repeat(clicks, async () => {
      await openAndLetItRead(page, url, 250);
      return click();
    });
    const waiting = await repeat(clicks, async () => {
      const release = practice.faults.hold(shelfRequests);
      await page.goto(url);
      return click(release);
    });
    return Object.entries({ 'after the early read': early, 'before the shelf arrives': waiting }).map(
      ([when, samples]) => ({
        name: `Click to fill, ${label}, ${when} (p95 of ${clicks})`,
        value: percentile(samples, 95),
        unit: 'ms',
      }),
    );
  } finally {
    await practice.close();
  }
}

export default (async (context) => [
  ...(await measureClass(context, '1,000 items')).map((row) => ({ ...row, target: 100 })),
  // The worst case: nothing can be left unread.
  ...(await measureClass(context, '1,000 all under R7', ['R7'])).map((row) => ({ ...row, target: 100 })),
]) satisfies Measure;
