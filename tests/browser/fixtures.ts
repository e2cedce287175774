import { test as base, type BrowserContext, type Page, type Worker } from '@playwright/test';
import { launchWithExtension, serviceWorkerOf } from './launch';

interface TestFixtures {
  serviceWorker: Worker;
  extensionId: string;
}

interface WorkerFixtures {
  /** `test.use({ uiLocale: 'en-GB' })`, at the top of a file, starts a browser in that language. */
  uiLocale: string;
  extensionBrowser: BrowserContext;
}

async function forgetEverything(context: BrowserContext) {
  for (const page of context.pages().slice(1)) await page.close();
  await context.unrouteAll({ behavior: 'ignoreErrors' });
  await context.clearCookies();
  await context.clearPermissions();
  const worker = await serviceWorkerOf(context);
  await worker.evaluate(async () => {
    await Promise.all(['local', 'session', 'sync'].map((area) => chrome.storage[area].clear()));
    await new Promise((resolve) => (indexedDB.deleteDatabase('malaga').onsuccess = resolve));
  });
}

/** One browser serves all of a worker's tests; each test starts with no pages, cookies or storage. */
export const test = base.extend<TestFixtures, WorkerFixtures>({
  uiLocale: ['es-PE', { scope: 'worker', option: true }],
  extensionBrowser: [
    async ({ uiLocale, headless }, use) => {
      const context = await launchWithExtension({ locale: uiLocale, headless });
      await use(context);
      await context.close();
    },
    { scope: 'worker' },
  ],
  context: async ({ extensionBrowser }, use) => {
    await use(extensionBrowser);
    await forgetEverything(extensionBrowser);
  },
  serviceWorker: async ({ context }, use) => use(await serviceWorkerOf(context)),
  extensionId: async ({ serviceWorker }, use) => use(new URL(serviceWorker.url()).host),
});

/** Stores a library's settings as the options page would. */
export async function storeSettings(worker: Worker, value: object): Promise<void> {
  await worker.evaluate((settings) => chrome.storage.local.set({ settings }), { version: 1, value });
}

/**
 * Debian's Chromium has no translations, and Playwright's locale reaches only pages. So the background worker is in
 * English, and so is a tab that the extension opens whenever it starts before Playwright has reached it.
 * A language that the test has chosen stays.
 */
export const storeSpanish = (worker: Worker): Promise<void> =>
  worker.evaluate(async () => {
    const chosen = await chrome.storage.local.get('language');
    await chrome.storage.local.set({ language: { version: 1, value: 'es' }, ...chosen });
  });

/** The options, with every setting in sight. */
export async function openAdvanced(page: Page, extensionId: string): Promise<void> {
  await page.goto(`chrome-extension://${extensionId}/options.html`);
  await page.getByText('Avanzado', { exact: true }).click();
}

/** A `crowd` has a table of its own, which a test of something else must not learn. */
export const keepPrintedTable = (worker: Worker): Promise<void> =>
  storeSettings(worker, { style: { table: 'pucp-1964' } });

export { expect } from '@playwright/test';
