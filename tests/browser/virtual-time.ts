import type { Page } from '@playwright/test';

/** Moves the page's clock on at once. Playwright's own clock does not reach a content script. */
export async function letTimeFly(page: Page, milliseconds: number): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  const passed = new Promise((resolve) => devtools.once('Emulation.virtualTimeBudgetExpired', resolve));
  await devtools.send('Emulation.setVirtualTimePolicy', { policy: 'advance', budget: milliseconds });
  await passed;
  await devtools.send('Emulation.setVirtualTimePolicy', { policy: 'pauseIfNetworkFetchesPending' });
}
