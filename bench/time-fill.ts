import { expect, type Page, type Request } from '@playwright/test';
import { KohaEditor } from '../tests/browser/koha-editor';

/** Milliseconds since the epoch, by the page's clock. */
export interface FillTimes {
  clicked: number;
  filled: number;
  /** When the shelf, as it is now, had confirmed the mark. */
  checked: number;
}

const patience = 120_000;

/** Clicks "Málaga". The times are taken in the page, so the driver's own delays are left out. */
export async function timeFill(page: Page, afterClick?: () => void): Promise<FillTimes> {
  const editor = new KohaEditor(page);
  await editor.expectState('idle');
  const times = await editor.field.evaluateHandle((field) => {
    const times = { clicked: NaN, filled: NaN, checked: NaN };
    const control = document.querySelector('malaga-control') as HTMLElement;
    control.addEventListener(
      'click',
      (event) => (times.clicked = performance.timeOrigin + event.timeStamp),
      true,
    );
    field.addEventListener('input', () => (times.filled ||= performance.timeOrigin + performance.now()));
    new MutationObserver(() => {
      if (control.dataset.state === 'checked') times.checked ||= performance.timeOrigin + performance.now();
    }).observe(control, { attributes: true });
    return times;
  });
  await editor.button.click();
  afterClick?.();
  await page.waitForFunction((seen) => seen.checked, times, { timeout: patience, polling: 50 });
  const result = await times.jsonValue();
  if (!result.filled) throw new Error('The click wrote nothing in the field.');
  return result;
}

/** Opens the form and waits until the extension has asked for the shelf and every answer is in. */
export async function openAndLetItRead(page: Page, url: string, quietMs: number): Promise<void> {
  const pending = new Set<Request>();
  let lastAnswer = Infinity;
  const started = (request: Request): unknown => request.resourceType() === 'fetch' && pending.add(request);
  const ended = (request: Request): unknown => pending.delete(request) && (lastAnswer = Date.now());
  page.on('request', started).on('requestfinished', ended).on('requestfailed', ended);
  await page.goto(url);
  await expect
    .poll(() => pending.size === 0 && Date.now() - lastAnswer > quietMs, {
      timeout: patience,
      intervals: [50],
    })
    .toBe(true);
  page.off('request', started).off('requestfinished', ended).off('requestfailed', ended);
}
